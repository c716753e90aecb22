package dev.jnbe.runtime.link;

import dev.jnbe.runtime.term.Laws;
import dev.jnbe.runtime.value.Entries;

/**
 * What other code needs to know of a declared name.
 *
 * @param tag a constructor's number within its data declaration, from 1
 * @param builtin whether it is the prelude's, or stands in for an operator or projection that has been given rules
 * @param binders the names of a function's parameters with a space between them, or nothing
 * @param counted whether it is a constructor whose class is {@link Counted}
 */
public record Heading(
        String name, Kind kind, int arity, int tag, boolean builtin, String binders, boolean counted, Laws laws) {
    public Heading(String name, Kind kind, int arity, int tag, boolean builtin, String binders) {
        this(name, kind, arity, tag, builtin, binders, false);
    }

    public Heading(String name, Kind kind, int arity, int tag, boolean builtin, String binders, boolean counted) {
        this(name, kind, arity, tag, builtin, binders, counted, Laws.NONE);
    }
    /** Jars store the ordinals, so new ones go last. */
    public enum Kind {
        CONSTRUCTOR,
        /** It has clauses, and may have rules. */
        FUNCTION,
        /** It has no clauses, but has rules or parameters. */
        SYMBOL,
        /** It has neither rules nor parameters, and so no code. */
        INERT,
        /** It is not declared at all. */
        FREE
    }

    public boolean isConstructor() {
        return kind == Kind.CONSTRUCTOR;
    }

    public boolean hasCode() {
        return kind == Kind.FUNCTION || kind == Kind.SYMBOL;
    }

    public boolean isWide() {
        return arity > Entries.MAX_ARGUMENTS;
    }
}
