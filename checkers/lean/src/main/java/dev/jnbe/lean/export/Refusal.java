package dev.jnbe.lean.export;

/** Why the current line of an export cannot be read. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Whether the export may be right, but is of another version. */
    public final boolean unsupported;

    Refusal(String problem) {
        this(problem, false);
    }

    Refusal(String problem, boolean unsupported) {
        super(problem, null, false, false);
        this.unsupported = unsupported;
    }
}
