package dev.jnbe.script;

/** What a script may use, besides constructors, definitions and first-order linear rules. */
enum Feature {
    ETA,
    LAMBDA_PATTERNS,
    REPEATED_VARIABLES,
    /** A symbol's rule may take fewer arguments than an earlier one. */
    COMPETING_ARITIES,
    /** The program's constructors, integers, free variables, and values that are made of earlier values. */
    HOST_VALUES,
    HOLES,
    /** Marks, lazy definitions, {@code unfold} and {@code blockers}. */
    SEARCH,
    OPERATIONS,
    /** Integers are unary numbers, and strings are lists. */
    VIEWS,
    /** Proofs are irrelevant, and records have η. */
    EQUALITIES
}
