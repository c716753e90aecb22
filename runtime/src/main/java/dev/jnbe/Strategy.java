package dev.jnbe;

/** When arguments are evaluated. It changes whether and how soon a result is reached, never the result. */
public enum Strategy {
    /** Call by need: an argument is evaluated at most once, and only if it is needed. */
    LAZY,
    /** Call by value: arguments, fields and {@code let}s may be evaluated first. */
    STRICT
}
