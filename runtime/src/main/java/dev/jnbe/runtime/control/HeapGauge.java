package dev.jnbe.runtime.control;

import java.lang.ref.WeakReference;

/**
 * Tells when the heap is as good as full. The JVM goes on collecting for as long as that frees anything, which takes
 * minutes on a large heap. This gives up when a slow collection that freed little is followed by a full one that leaves
 * the heap full. It is read every few milliseconds, by one thread.
 */
final class HeapGauge {
    /** What it needs of the JVM. */
    interface Heap {
        /** The share of the largest heap that is in use. */
        double used();

        /** Whether there has been a collection since the last call. */
        boolean wasCollected();

        void collect();
    }

    private static final double CROWDED = 0.7;
    private static final double FULL = 0.92;
    private static final double LITTLE = 0.05;

    private final Heap heap;
    private long lastReading;

    /** Since the last collection that was seen, the time in pauses less the time outside them. */
    private long excess;

    private double lastUsed;
    private boolean suspicious;

    HeapGauge() {
        this(new JvmHeap(), System.nanoTime());
    }

    HeapGauge(Heap heap, long now) {
        this.heap = heap;
        this.lastReading = now;
    }

    boolean isExhausted(long now) {
        double used = heap.used();
        // A pause shows as a late reading.
        excess += now - lastReading - 2 * Math.min(now - lastReading, Watchdog.PERIOD_NANOS);
        if (heap.wasCollected()) {
            // A host whose full heap is collected quickly is in no trouble.
            suspicious = excess > 0 && (used > FULL || (used > CROWDED && lastUsed - used < LITTLE));
            excess = 0;
        }
        lastReading = now;
        lastUsed = used;
        if (!suspicious || used <= FULL) {
            return false;
        }
        // What was seen may have been a young collection, which leaves old garbage. A full one is due anyway.
        suspicious = false;
        heap.collect();
        lastUsed = heap.used();
        return heap.wasCollected() && lastUsed > FULL;
    }

    private static final class JvmHeap implements Heap {
        private WeakReference<Object> canary = new WeakReference<>(new Object());

        @Override
        public double used() {
            Runtime jvm = Runtime.getRuntime();
            return (double) (jvm.totalMemory() - jvm.freeMemory()) / (double) jvm.maxMemory();
        }

        @Override
        public boolean wasCollected() {
            if (!canary.refersTo(null)) {
                return false;
            }
            canary = new WeakReference<>(new Object());
            return true;
        }

        @Override
        public void collect() {
            System.gc();
        }
    }
}
