package dev.jnbe.cli;

import java.lang.ref.Reference;
import java.util.concurrent.locks.LockSupport;

/**
 * Makes the young space large if collecting it takes much of the time. Under the launcher's options it grows with the
 * live data, but a deep stack is not data, and each collection scans all of it. So this holds some data until the
 * heap has grown.
 */
final class HeapGrowth extends Thread {
    private static final long PERIOD_NANOS = 10_000_000;

    /** It acts when pauses have taken this much more than a fifth of the time. */
    private static final long MAX_EXCESS_NANOS = 100_000_000;

    private static final int TOLERATED_SHARE = 5;

    /** The heap becomes a hundred times as large as what is live, so this asks for less than half of the most. */
    private static final int BALLAST_SHARE = 256;

    private static final int MAX_BALLAST = 32 << 20;

    HeapGrowth() {
        super("jnbe-heap");
        setDaemon(true);
    }

    @Override
    public void run() {
        try {
            Runtime runtime = Runtime.getRuntime();
            awaitLongPauses();
            long small = runtime.totalMemory();
            if (small < runtime.maxMemory() / 4) {
                byte[] ballast = new byte[(int) Math.min(MAX_BALLAST, runtime.maxMemory() / BALLAST_SHARE)];
                try {
                    while (runtime.totalMemory() < Math.min(runtime.maxMemory() / 4, 4 * small)) {
                        LockSupport.parkNanos(PERIOD_NANOS);
                    }
                } finally {
                    Reference.reachabilityFence(ballast);
                }
            }
        } catch (OutOfMemoryError ignored) {
            // The heap cannot grow, and the query is about to say so.
        }
    }

    /** A pause shows as sleeping too long. The management beans would say it exactly, but are slow to load. */
    private static void awaitLongPauses() {
        long excess = 0;
        while (excess < MAX_EXCESS_NANOS) {
            long start = System.nanoTime();
            LockSupport.parkNanos(PERIOD_NANOS);
            long slept = System.nanoTime() - start;
            excess = Math.max(0, excess + slept - PERIOD_NANOS - slept / TOLERATED_SHARE);
        }
    }
}
