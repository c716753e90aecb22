package dev.jnbe.lean.kernel;

/** A number or a level would not fit in memory. The declaration may be right or wrong. */
public final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Arithmetic needs several times the room of its result. */
    private static final long MAX_BITS = Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 4);

    TooLarge(String problem) {
        super(problem, null, false, false);
    }

    /** Gives up before a number of so many bits is made. */
    public static void unlessFits(double bits) {
        if (bits > MAX_BITS) {
            throw new TooLarge("a number of more than " + MAX_BITS + " bits is too large for memory");
        }
    }
}
