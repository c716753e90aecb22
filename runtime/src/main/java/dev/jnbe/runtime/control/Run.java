package dev.jnbe.runtime.control;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One attempt at a piece of work on one thread: its limits, and the means to stop it from outside. */
public final class Run {
    private static final int SHALLOW = 400;

    private static final ThreadLocal<@Nullable Run> CURRENT = new ThreadLocal<>();
    private static int signalledRuns;

    /** Whether any run has been signalled. Hot code reads only this. */
    private static volatile boolean attention;

    private final Thread caller;
    private final Budget budget;
    private final long start;
    private final boolean detached;
    private long fuel;
    private @Nullable Lane lane;
    private boolean laneWasEmpty = true;
    private volatile long patience = Budget.UNLIMITED;
    private volatile Stop.@Nullable Reason stop;
    private volatile boolean signalled;
    private boolean finished;

    Run(Thread caller, Budget budget, long start, boolean detached) {
        this.caller = caller;
        this.budget = budget;
        this.start = start;
        this.detached = detached;
        this.fuel = budget.fuel();
    }

    /** Throws if this thread's run has to stop. Every loop of unbounded length calls it. */
    public static void poll() {
        if (attention) {
            answerSignal();
        }
    }

    private static void answerSignal() {
        Run run = find();
        if (run == null || !run.signalled) {
            return;
        }
        Stop.Reason reason = run.takeSignal();
        if (reason != null) {
            throw new Stop(reason);
        }
        // Restarting from here breaks the thunks under way, which is not worth the constants of earlier queries.
        if (run.patience != Budget.UNLIMITED && run.laneWasEmpty) {
            if (run.lane != null) {
                run.lane.clear();
            }
            throw Restart.compiled();
        }
        run.patience = Budget.UNLIMITED;
    }

    static @Nullable Run find() {
        return Thread.currentThread() instanceof Worker worker ? worker.run : CURRENT.get();
    }

    public static Run current() {
        return requireNonNull(find());
    }

    /** Counts one reduction. */
    public void burn() {
        if (--fuel < 0) {
            throw new Stop(Stop.Reason.FUEL);
        }
    }

    public boolean hasFuelLimit() {
        return budget.fuel() != Budget.UNLIMITED;
    }

    public Lane lane() {
        Lane held = lane;
        if (held == null) {
            held = Lane.acquire();
            lane = held;
            if (hasFuelLimit()) {
                // The count must not depend on what earlier queries have evaluated.
                held.clear();
            }
            laneWasEmpty = held.isEmpty();
        }
        return held;
    }

    /** Asks for {@link Restart#compiled} once the run is this old; {@link Budget#UNLIMITED} withdraws the request. */
    public void losePatienceAfter(long nanos) {
        patience = nanos;
    }

    /** Precedes a long step that cannot poll, so that the caller need not wait for its end. */
    public static void beforeLongStep() {
        Run run = find();
        if (run != null && !run.detached && !(Thread.currentThread() instanceof Worker)) {
            throw Restart.onWorker();
        }
    }

    /**
     * Precedes a recursion on an input of this size. A large one goes to a large stack at once: an overflow in the
     * initialiser of a class would break that class for good.
     */
    public static void beforeRecursion(int size) {
        if (size > SHALLOW) {
            beforeLongStep();
        }
    }

    <T> T perform(Supplier<T> task) {
        boolean completed = false;
        try {
            setCurrent(this);
            Watchdog.watch(this);
            T result = task.get();
            completed = true;
            return result;
        } finally {
            if (lane != null) {
                if (!completed) {
                    lane.clear();
                }
                Lane.release(lane);
            }
            setCurrent(null);
            finish();
            Watchdog.forget(this);
        }
    }

    private static void setCurrent(@Nullable Run run) {
        if (Thread.currentThread() instanceof Worker worker) {
            worker.run = run;
        } else {
            CURRENT.set(run);
        }
    }

    /** Signals the run if it is overdue, and returns the limit that it has reached. Called from other threads. */
    synchronized Stop.@Nullable Reason inspect() {
        long age = System.nanoTime() - start;
        if (stop == null && caller.isInterrupted()) {
            stop = Stop.Reason.INTERRUPTED;
        } else if (stop == null && age > budget.nanos()) {
            stop = Stop.Reason.TIME;
        }
        if ((stop != null || age > patience) && !signalled && !finished) {
            signalled = true;
            count(1);
        }
        return stop;
    }

    /** Makes the next inspection stop the run. */
    synchronized void starve() {
        stop = stop == null ? Stop.Reason.MEMORY : stop;
    }

    private synchronized Stop.@Nullable Reason takeSignal() {
        if (signalled) {
            signalled = false;
            count(-1);
        }
        finished |= stop != null;
        return stop;
    }

    private synchronized void finish() {
        finished = true;
        takeSignal();
    }

    private static synchronized void count(int change) {
        signalledRuns += change;
        attention = signalledRuns > 0;
    }
}
