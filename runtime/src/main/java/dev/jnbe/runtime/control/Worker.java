package dev.jnbe.runtime.control;

import org.jspecify.annotations.Nullable;

/** A thread with a very large stack, which does one task. The stack costs memory only as far as it is used. */
final class Worker extends Thread {
    private static final long MIN_STACK = 512L << 20;
    private static final long MAX_STACK = 3L << 30;

    @Nullable
    Run run;

    private final Runnable task;
    private @Nullable Throwable failure;

    Worker(Runnable task) {
        super(null, null, "jnbe-worker", stackSize());
        this.task = task;
        setDaemon(true);
    }

    /** In proportion to the heap, so that endless recursion cannot exhaust a small machine. */
    private static long stackSize() {
        return Math.max(MIN_STACK, Math.min(MAX_STACK, Runtime.getRuntime().maxMemory() / 2));
    }

    @Override
    public void run() {
        try {
            task.run();
        } catch (RuntimeException | Error thrown) {
            failure = thrown;
        }
    }

    /** Throws what the task threw. Call it after the thread has ended. */
    void rethrow() {
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
    }
}
