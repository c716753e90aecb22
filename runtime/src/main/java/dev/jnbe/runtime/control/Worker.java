package dev.jnbe.runtime.control;

import org.jspecify.annotations.Nullable;

/** A thread with a very large stack, which does one task. The stack costs memory only as far as it is used. */
final class Worker extends Thread {
    @Nullable
    Run run;

    @Nullable
    Detour<?> detour;

    private final Runnable task;
    private @Nullable Throwable failure;

    private Worker(Runnable task, long stackSize) {
        super(null, null, "jnbe-worker", stackSize);
        this.task = task;
        setDaemon(true);
    }

    /** Makes do with a smaller stack if the system refuses the thread. */
    static Worker start(Runnable task) {
        return start(task, Stacks.size());
    }

    static Worker start(Runnable task, long stackSize) {
        for (long size = stackSize; ; size /= 4) {
            Worker worker = new Worker(task, size);
            try {
                worker.start();
                return worker;
            } catch (OutOfMemoryError refused) {
                if (size <= Stacks.SMALLEST) {
                    throw refused;
                }
            }
        }
    }

    @Override
    public void run() {
        try {
            task.run();
        } catch (Throwable thrown) {
            failure = thrown;
        }
    }

    /** Throws what the task threw, even a checked exception, as other languages do. Call it after the thread's end. */
    void rethrow() {
        if (failure != null) {
            Worker.<RuntimeException>throwUnchecked(failure);
        }
    }

    @SuppressWarnings("unchecked")
    static <T extends Throwable> void throwUnchecked(Throwable thrown) throws T {
        throw (T) thrown;
    }
}
