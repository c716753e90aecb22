package dev.jnbe.lean;

/** How a check has ended. */
public enum Verdict {
    /** Every safe declaration is well typed, and uses only axioms that are allowed. */
    ACCEPTED,
    /** A line or a declaration is wrong, or a declaration that was to be shown is missing. */
    REJECTED,
    /** The export cannot be read, or has another version of the format. It may be right or wrong. */
    UNREADABLE,
    /** Time, memory or stack has run out, or the thread was interrupted. The export may be right or wrong. */
    LIMIT_REACHED
}
