package dev.jnbe.runtime.control;

/** The work needs a large stack, or a thread that its caller can walk away from. It begins again on a {@link Worker}. */
public final class Restart extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Restart() {
        super(null, null, false, false);
    }
}
