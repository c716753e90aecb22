package dev.jnbe.runtime.term;

/** The equations that a binary symbol obeys. Jars store the ordinals, so new ones go last. */
public enum Laws {
    NONE,
    COMMUTATIVE,
    /** It is commutative too. */
    ASSOCIATIVE
}
