package dev.jnbe.compiler.optimise;

/** The passes that only make code faster, or share work. Tests switch each of them off. */
public enum Optimisation {
    PARTIAL_EVALUATION,
    LITERALS,
    INLINING,
    SPECIALISATION,
    SHARING,
    STRICTNESS,
    EAGERNESS,
    SPECULATION,
    STRICT_ARGUMENTS,
    UNBOXING,
    RUNS,
    NUMERALS
}
