package dev.jnbe.runtime.control;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A daemon thread that looks at the clock, interrupts and the heap for all runs. It ends when there are none. */
final class Watchdog extends Thread {
    static final long PERIOD_NANOS = 5_000_000;

    private static final int IDLE_PERIODS = 200;
    private static final List<Run> RUNS = new ArrayList<>();
    private static boolean started;
    private static int idle;

    private @Nullable HeapGauge gauge;

    private Watchdog() {
        super(null, null, "jnbe-watchdog", 0, false);
        setDaemon(true);
        setContextClassLoader(null);
    }

    static synchronized void watch(Run run) {
        RUNS.add(run);
        idle = 0;
        if (!started) {
            new Watchdog().start();
            started = true;
        }
    }

    static synchronized void forget(Run run) {
        RUNS.remove(run);
    }

    private static synchronized boolean inspectAll(boolean heapIsExhausted) {
        try {
            // An iterator would have to wait for memory when the heap is full.
            for (int i = 0; i < RUNS.size(); i++) {
                Run run = RUNS.get(i);
                if (heapIsExhausted) {
                    run.starve();
                }
                run.inspect();
            }
        } catch (OutOfMemoryError full) {
            // The run that filled the heap is about to end; the others still need watching.
            return true;
        }
        started = !RUNS.isEmpty() || ++idle < IDLE_PERIODS;
        return started;
    }

    @Override
    public void run() {
        do {
            LockSupport.parkNanos(PERIOD_NANOS);
        } while (inspectAll(heapIsExhausted()));
    }

    private boolean heapIsExhausted() {
        try {
            gauge = gauge == null ? new HeapGauge() : gauge;
            return idle == 0 && gauge.isExhausted(System.nanoTime());
        } catch (OutOfMemoryError full) {
            return false;
        }
    }
}
