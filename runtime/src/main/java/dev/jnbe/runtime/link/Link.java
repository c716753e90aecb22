package dev.jnbe.runtime.link;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.call.Gather;
import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.domain.Scalars;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A static value of compiled code, described by a term. A class asks for its links when it is loaded.
 *
 * @param known the symbol or value that the term names, or the frame of a literal's heads, where that is at hand. Jars do
 *     not store it, but elsewhere one name may stand for several things.
 */
public record Link(Kind kind, Flat term, @Nullable Value known) {
    public Link(Kind kind, Flat term) {
        this(kind, term, null);
    }
    /** Jars store the ordinals, so new ones go last. */
    public enum Kind {
        /** The symbol that is the term's head. */
        SYMBOL,
        /** That symbol's {@link Constant}. */
        CONSTANT,
        /** That symbol as a {@link Gather}. */
        FUNCTION,
        /** An integer or a string. */
        SCALAR,
        /** The {@link Shape} of the term, which is a case. */
        SHAPE,
        LITERAL,
        /** The name of the term's head, where it is too long for a class file. */
        TEXT,
        /** Any value. Only code that is compiled while a program runs has these. */
        VALUE
    }

    /** Evaluates nothing and loads no class, so it is safe in a static initialiser. */
    public Value resolve(Linkage linkage) {
        return switch (kind) {
            case SYMBOL -> symbol(linkage);
            case CONSTANT -> requireNonNull(symbol(linkage).constant());
            case FUNCTION -> Gather.upgraded(symbol(linkage).function());
            case VALUE -> requireNonNull(known);
            case SCALAR -> Scalars.value(term.scalar(0));
            case SHAPE, LITERAL ->
                new Literal(term, known instanceof Frame heads ? heads.toArray() : linkage.link(term));
            case TEXT -> Symbol.free(term.head(0).name());
        };
    }

    private Symbol symbol(Linkage linkage) {
        return known instanceof Symbol symbol ? symbol : linkage.resolve(term.head(0));
    }
}
