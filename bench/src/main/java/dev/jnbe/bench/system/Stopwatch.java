package dev.jnbe.bench.system;

/** Times work inside this JVM. */
public final class Stopwatch {
    private Stopwatch() {}

    public static double millis(Runnable work) {
        return meanMillis(work, 0);
    }

    /**
     * For work that has run once: warms up for a period, and gives the mean of another, since a median would leave out
     * the collections. Each period has at least one run.
     */
    public static double warmMillis(Runnable work, long periodMillis) {
        meanMillis(work, periodMillis);
        return meanMillis(work, periodMillis);
    }

    private static double meanMillis(Runnable work, long leastMillis) {
        long start = System.nanoTime();
        int runs = 0;
        do {
            work.run();
            runs++;
        } while (System.nanoTime() - start < leastMillis * 1_000_000);
        return (System.nanoTime() - start) / 1e6 / runs;
    }
}
