package dev.jnbe.bench.system;

/** Times work inside this JVM. */
public final class Stopwatch {
    private static final int LEAST_WARM_UP_RUNS = 2;

    private Stopwatch() {}

    /** Warms up for a period, and then gives the mean of another, since a median would leave out the collections. */
    public static double warmMillis(Runnable work, long periodMillis) {
        meanMillis(work, LEAST_WARM_UP_RUNS, periodMillis);
        return meanMillis(work, 1, periodMillis);
    }

    private static double meanMillis(Runnable work, int leastRuns, long leastMillis) {
        long start = System.nanoTime();
        int runs = 0;
        for (; runs < leastRuns || System.nanoTime() - start < leastMillis * 1_000_000; runs++) {
            work.run();
        }
        return (System.nanoTime() - start) / 1e6 / runs;
    }
}
