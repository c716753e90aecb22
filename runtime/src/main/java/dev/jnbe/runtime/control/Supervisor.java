package dev.jnbe.runtime.control;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs work within a budget, and turns exhausted memory into a {@link Stop}. A hand-off to another thread costs more
 * than a small query, so work starts on the caller's thread and starts again on a {@link Worker} if the stack runs out.
 */
public final class Supervisor {
    private Supervisor() {}

    /** The task must be safe to repeat. Inside another run it simply becomes part of that one. */
    public static <T> T run(Budget budget, Supplier<T> task) {
        if (Run.find() != null) {
            return task.get();
        }
        Thread caller = Thread.currentThread();
        if (caller.isInterrupted()) {
            throw new Stop(Stop.Reason.INTERRUPTED);
        }
        long start = System.nanoTime();
        try {
            try {
                return new Run(caller, budget, start).perform(task);
            } catch (StackOverflowError | Restart tooSmall) {
                if (caller instanceof Worker) {
                    throw tooSmall;
                }
                Run run = new Run(caller, budget, start);
                return await(new Job<>(run, task));
            }
        } catch (StackOverflowError overflow) {
            throw new Stop(Stop.Reason.DEPTH, overflow);
        } catch (OutOfMemoryError full) {
            throw new Stop(Stop.Reason.MEMORY, full);
        }
    }

    /** Runs the task on a large stack, where runs never have to start again. Interrupts are passed on to it. */
    public static <T> T onLargeStack(Supplier<T> task) {
        return Thread.currentThread() instanceof Worker ? task.get() : await(new Job<>(null, task));
    }

    private static <T> T await(Job<T> job) {
        Worker worker = Worker.start(job);
        while (worker.isAlive()) {
            try {
                worker.join(job.run == null ? 0 : Watchdog.PERIOD_NANOS / 1_000_000);
            } catch (InterruptedException interrupt) {
                job.interrupted = true;
                if (job.run == null) {
                    worker.interrupt();
                } else {
                    Thread.currentThread().interrupt();
                }
            }
            Stop.Reason reason = job.run == null ? null : job.run.inspect();
            if (reason != null) {
                // Unwinding millions of frames takes seconds; the worker does that alone.
                throw new Stop(reason);
            }
        }
        if (job.interrupted) {
            Thread.currentThread().interrupt();
        }
        worker.rethrow();
        return job.result.get(0);
    }

    private static final class Job<T> implements Runnable {
        final @Nullable Run run;
        final Supplier<T> task;
        final List<T> result = new ArrayList<>(1);
        boolean interrupted;

        Job(@Nullable Run run, Supplier<T> task) {
            this.run = run;
            this.task = task;
        }

        @Override
        public void run() {
            result.add(run == null ? task.get() : run.perform(task));
        }
    }
}
