package dev.jnbe.dedukti.kernel;

/** Evaluation was broken off, so the signature must not be used again. */
public final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Why. */
    public enum Reason {
        TIME,
        INTERRUPTED,
        /** A rule has matched, but what its {@code {t}} matched is not {@code t}. */
        GUARD
    }

    public final Reason reason;

    /** For a guard, the symbol whose rule it is. */
    public final String symbol;

    Halt(Reason reason, String symbol) {
        super(reason.name(), null, false, false);
        this.reason = reason;
        this.symbol = symbol;
    }
}
