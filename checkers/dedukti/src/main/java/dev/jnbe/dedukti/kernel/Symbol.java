package dev.jnbe.dedukti.kernel;

import dev.jnbe.Core;
import dev.jnbe.Value;

/** A global with its type. Only a {@link Signature} makes one. */
public final class Symbol {
    /** How a symbol may reduce. */
    public enum Kind {
        /** Never; theorems are of this kind too. */
        STATIC,
        /** By rules, which the user claims to keep it injective. */
        INJECTIVE,
        /** By rules. */
        DEFINABLE,
        /**
         * A private symbol without {@code def}, for which Dedukti allows rules. Its first rule makes it definable, and
         * the first reliance on its injectivity makes it static.
         */
        UNDECIDED,
        /** To its body. */
        DEFINITION
    }

    /** What a symbol is called. The kernel only hands it back. */
    public record Name(String module, String text) {}

    public final Name name;
    final Value value;
    final Core core;
    final Value type;
    private Kind kind;

    Symbol(Name name, Kind kind, Value value, Value type) {
        this.name = name;
        this.kind = kind;
        this.value = value;
        this.core = Core.of(value);
        this.type = type;
    }

    boolean isDefinition() {
        return kind == Kind.DEFINITION;
    }

    /** Whether it may be given a rule. */
    boolean claimRules() {
        kind = kind == Kind.UNDECIDED ? Kind.DEFINABLE : kind;
        return kind != Kind.STATIC;
    }

    /** Whether it is injective, and will stay so. */
    boolean claimInjectivity() {
        kind = kind == Kind.UNDECIDED ? Kind.STATIC : kind;
        return kind == Kind.STATIC || kind == Kind.INJECTIVE;
    }
}
