package dev.jnbe.bench.system;

/** Something could not be measured, for a reason that is worth one line. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Failure(String reason) {
        super(reason);
    }
}
