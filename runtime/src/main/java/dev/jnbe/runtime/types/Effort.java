package dev.jnbe.runtime.types;

import dev.jnbe.runtime.term.Flat;

/**
 * Bounds the inference on one term. Each {@code let} can double the size of a type, and occurs checks can take quadratic
 * time; a definition that nobody meant to type must not hold up the writing of a jar.
 */
final class Effort {
    private static final long MAX_COPIED = 250_000;
    private static final long MAX_VISITED = 20_000_000;
    private static final long MORE_PER_NODE = 100;

    private final Unifier unifier;
    private final long maxVisited;
    private long copiesLeft;

    Effort(Flat term, Unifier unifier) {
        this.unifier = unifier;
        this.maxVisited = unifier.effort() + MAX_VISITED + MORE_PER_NODE * term.length();
        this.copiesLeft = MAX_COPIED + MORE_PER_NODE * term.length();
    }

    /** Precedes the instance of a {@code let} that has so many parts. */
    void copy(int parts, int at) {
        copiesLeft -= parts;
        check(at);
    }

    void check(int at) {
        if (copiesLeft < 0 || unifier.effort() > maxVisited) {
            throw new TypeError(at, "the types in this term grow too large to infer");
        }
    }
}
