package dev.jnbe.runtime.control;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * Tells when the heap is as good as full. The JVM goes on collecting for as long as that frees anything, which takes
 * minutes on a large heap. This gives up when a slow collection that freed little is followed by a full one that leaves
 * the heap full. It is read every few milliseconds, by one thread.
 */
final class HeapGauge {
    /** What it needs of the JVM. */
    interface Heap {
        /** The share that is in use, of what the heap can hold. */
        double used();

        /** Whether there has been a collection since the last {@link #watch}. */
        boolean wasCollected();

        /** Asks for a full collection, and returns the share that it freed: all, if the JVM has ignored that. */
        double collect();

        /** The only method that allocates, which on a full heap would wait for the JVM's own verdict. */
        void watch();
    }

    private static final double CROWDED = 0.7;
    private static final double FULL = 0.91;
    private static final double LITTLE = 0.03;

    private final Heap heap;
    private long lastReading;

    /** Since the last collection that was seen, the time in pauses less the time outside them. */
    private long excess;

    private double lastUsed;
    private boolean suspicious;
    private boolean gaveUp;

    HeapGauge() {
        this(new JvmHeap(), System.nanoTime());
    }

    HeapGauge(Heap heap, long now) {
        this.heap = heap;
        this.lastReading = now;
    }

    boolean isExhausted(long now) {
        double used = heap.used();
        if (gaveUp && used > FULL - LITTLE) {
            // What was stopped has not let go yet, and later runs are not to blame.
            return false;
        }
        gaveUp = false;
        // A pause shows as a late reading.
        excess += now - lastReading - 2 * Math.min(now - lastReading, Watchdog.PERIOD_NANOS);
        if (heap.wasCollected()) {
            // A host whose full heap is collected quickly is in no trouble.
            suspicious = excess > 0 && (used > FULL || (used > CROWDED && lastUsed - used < LITTLE));
            excess = 0;
        }
        lastReading = now;
        lastUsed = used;
        if (suspicious && used > FULL) {
            // What was seen may have been a young collection, which leaves old garbage. A full one is due anyway.
            suspicious = heap.collect() < LITTLE;
            lastUsed = heap.used();
            if (suspicious && lastUsed > FULL - LITTLE) {
                gaveUp = true;
                return true;
            }
        }
        heap.watch();
        return false;
    }

    private static final class JvmHeap implements Heap {
        private WeakReference<Object> canary = new WeakReference<>(new Object());

        /** Let go of before a full collection, to prove that it took place. */
        private @Nullable Object held = new Object();

        private WeakReference<Object> proof = new WeakReference<>(held);

        @Override
        public double used() {
            Runtime jvm = Runtime.getRuntime();
            double size = (double) jvm.totalMemory();
            double most = (double) jvm.maxMemory();
            // A young space that is never empty cannot grow, so a heap may be stuck short of its limit. One that can
            // grow does so in the full collection.
            return (size - (double) jvm.freeMemory()) / (size > CROWDED * most ? size : most);
        }

        @Override
        public boolean wasCollected() {
            return canary.refersTo(null);
        }

        @Override
        public double collect() {
            Runtime jvm = Runtime.getRuntime();
            long before = jvm.totalMemory() - jvm.freeMemory();
            held = null;
            System.gc();
            long freed = before - (jvm.totalMemory() - jvm.freeMemory());
            return proof.refersTo(null) ? (double) freed / (double) jvm.maxMemory() : 1;
        }

        @Override
        public void watch() {
            if (held == null) {
                held = new Object();
                proof = new WeakReference<>(held);
            }
            if (wasCollected()) {
                canary = new WeakReference<>(new Object());
            }
        }
    }
}
