package dev.jnbe.dedukti.syntax;

/** An error of syntax or of scope. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** An offset in the {@link Source}'s window. */
    public final int place;

    public Refusal(int place, String message) {
        super(message, null, false, false);
        this.place = place;
    }
}
