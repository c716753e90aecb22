package dev.jnbe.runtime.control;

/**
 * A second way to the answer of a long computation. Nobody can tell beforehand which way is the quick one, and bytecode
 * cannot be suspended. So the computation runs on, and now and then one of its polls gives the rival a turn, with twice the
 * steps of the last. Together they take a constant times as long as the better of them.
 */
public abstract class Rival {
    /** Ends the computation, since its rival has the answer. */
    public static final class Won extends Error {
        private static final long serialVersionUID = 1;

        public final boolean answer;

        public Won(boolean answer) {
            super(null, null, false, false);
            this.answer = answer;
        }
    }

    private static final long FIRST_STEPS = 1 << 15;

    /** The computation gets so many times as long as the next turn is expected to take. */
    public static final int USUAL_SHARE = 16;

    /** One that has gone on for so long is less likely to end, and gets a smaller share. */
    private static final long LONG_NANOS = 4_000_000_000L;

    private static final int LATE_SHARE = 6;

    private static final int BYTES_PER_STEP = 384;

    private final long start = System.nanoTime();
    private final int share;
    private long steps;
    private volatile long due = start + Watchdog.PERIOD_NANOS;
    private volatile boolean waiting = true;

    protected Rival() {
        this(FIRST_STEPS, USUAL_SHARE);
    }

    protected Rival(long firstSteps, int share) {
        this.steps = Math.max(FIRST_STEPS, firstSteps);
        this.share = share;
    }

    /** Starts afresh, and throws {@link Won} if it finds the answer. Says whether another turn is worth having. */
    protected abstract boolean tryWithin(long steps);

    /** A turn may keep all that it makes, so the heap sets a limit. */
    public static long mostSteps() {
        return Runtime.getRuntime().maxMemory() / BYTES_PER_STEP;
    }

    final boolean isDue() {
        return waiting && System.nanoTime() - due >= 0;
    }

    final void takeTurn() {
        waiting = false;
        long before = System.nanoTime();
        boolean again = tryWithin(steps);
        long now = System.nanoTime();
        steps *= 2;
        due = now + 2 * (now - before) * (now - start < LONG_NANOS ? share : Math.min(share, LATE_SHARE));
        waiting = again;
    }
}
