package dev.jnbe.runtime.control;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A task that runs on a large stack while its caller waits. The caller waits to the very end, and meanwhile runs the
 * errands that have to be on its own thread.
 */
public final class Detour<T> {
    /** How long a thread waits for the next task. Its stack's pages are freed only when it ends. */
    private static final long LINGER_MILLIS = 100;

    private static final int SPINS = 2000;

    private final Thread caller = Thread.currentThread();
    private final Supplier<T> task;
    private final @Nullable Run run = Run.find();
    private @Nullable T result;
    private @Nullable Throwable failure;
    private volatile @Nullable Detour<?> errand;
    private volatile boolean done;

    private Detour(Supplier<T> task) {
        this.task = task;
    }

    /** Does the task on a large stack, as a part of the current run if there is one. */
    public static <T> T take(Supplier<T> task) {
        Run.needHeadroom();
        if (Run.isOnLargeStack()) {
            return task.get();
        }
        Detour<T> detour = new Detour<>(task);
        if (!Service.IDLE.offer(detour)) {
            Worker.start(new Service(detour));
        }
        return detour.await();
    }

    /** Does a task of the user's on the user's thread, and outside the current run. */
    public static <T> T atHome(Supplier<T> task) {
        Detour<?> away = Thread.currentThread() instanceof Worker worker ? worker.detour : null;
        Detour<T> errand = new Detour<>(task);
        if (away == null) {
            Run.setCurrent(null);
            errand.perform();
            Run.setCurrent(errand.run);
        } else {
            away.errand = errand;
            LockSupport.unpark(away.caller);
        }
        return errand.await();
    }

    private void perform() {
        try {
            result = task.get();
        } catch (Throwable thrown) {
            failure = thrown;
        }
        done = true;
        LockSupport.unpark(caller);
    }

    /** An interrupt has to stay set for the watchdog to see it, so then this spins until the task has stopped. */
    private T await() {
        for (int spins = 0; !done; spins++) {
            Detour<?> asked = errand;
            if (asked != null) {
                errand = null;
                asked.perform();
                spins = 0;
            } else if (spins < SPINS) {
                Thread.onSpinWait();
            } else {
                LockSupport.park(this);
            }
        }
        if (failure != null) {
            Worker.<RuntimeException>throwUnchecked(failure);
        }
        return requireNonNull(result);
    }

    private static final class Service implements Runnable {
        static final SynchronousQueue<Detour<?>> IDLE = new SynchronousQueue<>();

        private @Nullable Detour<?> first;

        Service(Detour<?> first) {
            this.first = first;
        }

        @Override
        public void run() {
            Worker worker = (Worker) Thread.currentThread();
            worker.setContextClassLoader(null);
            worker.detour = first;
            first = null;
            while (worker.detour != null) {
                worker.run = worker.detour.run;
                worker.detour.perform();
                worker.detour = null;
                worker.run = null;
                worker.detour = next();
            }
        }

        private static @Nullable Detour<?> next() {
            try {
                return IDLE.poll(LINGER_MILLIS, TimeUnit.MILLISECONDS);
            } catch (InterruptedException stopped) {
                return null;
            }
        }
    }
}
