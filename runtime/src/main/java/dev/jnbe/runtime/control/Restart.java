package dev.jnbe.runtime.control;

/** Evaluation is pure, so a run that began in the wrong place is thrown away and begun again. */
public final class Restart extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean compiled;

    private Restart(boolean compiled) {
        super(null, null, false, false);
        this.compiled = compiled;
    }

    /** The interpreted query has proved hot. */
    public static Restart compiled() {
        return new Restart(true);
    }

    /** The run needs a thread that its caller can walk away from. */
    static Restart onWorker() {
        return new Restart(false);
    }

    public boolean wantsCompiling() {
        return compiled;
    }
}
