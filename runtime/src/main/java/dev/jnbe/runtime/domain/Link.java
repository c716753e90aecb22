package dev.jnbe.runtime.domain;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.value.Value;

/** A static value of compiled code, described by a term. A class asks for its links when it is loaded. */
public record Link(Kind kind, Flat term) {
    /** Jars store the ordinals, so new ones go last. */
    public enum Kind {
        /** The symbol that is the term's head. */
        SYMBOL,
        /** That symbol's {@link Constant}. */
        CONSTANT,
        /** That symbol as a {@link Gather}. */
        FUNCTION,
        INTEGER,
        /** The {@link Shape} of the term, which is a case. */
        SHAPE,
        LITERAL,
        /** The name of the term's head, where it is too long for a class file. */
        TEXT
    }

    /** Evaluates nothing and loads no class, so it is safe in a static initialiser. */
    public Value resolve(Linkage linkage) {
        return switch (kind) {
            case SYMBOL -> symbol(linkage);
            case CONSTANT -> requireNonNull(symbol(linkage).constant());
            case FUNCTION -> new Gather(symbol(linkage), Frame.EMPTY, Heat.IGNORED);
            case INTEGER -> Big.of(term.integer(0));
            case SHAPE, LITERAL -> new Literal(term, linkage);
            case TEXT -> Symbol.free(term.head(0).name());
        };
    }

    private Symbol symbol(Linkage linkage) {
        return linkage.resolve(term.head(0));
    }
}
