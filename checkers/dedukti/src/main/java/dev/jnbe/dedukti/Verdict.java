package dev.jnbe.dedukti;

/** How a check has ended, from best to worst. That of several files is the worst of theirs. */
public enum Verdict {
    /** All is well typed, and every assertion holds. */
    ACCEPTED,
    /** An {@code #ASSERT} or {@code #ASSERTNOT} has failed. */
    ASSERTION_FAILED,
    /** A file cannot be read, or has an error of syntax, scope or typing. */
    REJECTED,
    /** Time, memory or stack has run out, or the thread was interrupted. The input may be right or wrong. */
    LIMIT_REACHED;

    Verdict worse(Verdict other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
