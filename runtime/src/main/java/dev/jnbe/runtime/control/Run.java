package dev.jnbe.runtime.control;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One attempt at a piece of work: its limits, and the means to stop it from outside. */
public final class Run {
    /** What evaluation keeps for the length of a run. */
    public interface Scratch {}

    private static final int SHALLOW = 400;
    private static final int HEADROOM = 1500;
    private static final ThreadLocal<@Nullable Run> CURRENT = new ThreadLocal<>();
    private static int alerts;

    /** Whether any run has been signalled, or is on trial. Hot code reads only this. */
    private static volatile boolean alert;

    @Nullable
    Trial trial;

    private final Thread caller;
    private final Budget budget;
    private final long start;
    private long fuel;
    private @Nullable Scratch scratch;
    private volatile Stop.@Nullable Reason stop;
    private volatile boolean signalled;
    private boolean finished;

    Run(Thread caller, Budget budget, long start) {
        this.caller = caller;
        this.budget = budget;
        this.start = start;
        this.fuel = budget.fuel();
    }

    /** Throws if this thread's run has to stop. Every loop of unbounded length calls it. */
    public static void poll() {
        if (alert) {
            answer();
        }
    }

    public static boolean isAlert() {
        return alert;
    }

    /** The slow part of a poll. It returns the trial that this thread is in. */
    public static @Nullable Trial answer() {
        Run run = find();
        if (run == null) {
            return null;
        }
        boolean spent = run.trial != null && run.trial.isSpent();
        if ((run.signalled || spent) && !Initialisers.isAnyRunning()) {
            throw run.signalled ? new Stop(run.takeSignal()) : new Trial.GivenUp();
        }
        return run.trial;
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

    public long fuelLeft() {
        return Math.max(0, fuel);
    }

    public boolean hasFuelLimit() {
        return budget.fuel() != Budget.UNLIMITED;
    }

    public Scratch scratch() {
        return requireNonNull(scratch);
    }

    public void use(Scratch other) {
        scratch = other;
    }

    /** Overflows now if the stack has no room to make and initialise classes, which an overflow would break for good. */
    public static void needHeadroom() {
        probe(HEADROOM);
    }

    private static int probe(int frames) {
        return frames == 0 ? 0 : probe(frames - 1) + 1;
    }

    public static boolean isOnLargeStack() {
        return Thread.currentThread() instanceof Worker;
    }

    /** Precedes a long step that cannot poll, so that the caller need not wait for its end. */
    public static void beforeLongStep() {
        if (find() != null && !isOnLargeStack()) {
            throw new Restart();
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
        try {
            enter();
            return task.get();
        } finally {
            end();
        }
    }

    /** Starts a run on this thread, for work that cannot be repeated. The caller is whose interrupts count. */
    public static Run begin(Thread caller, Budget budget) {
        if (caller.isInterrupted()) {
            throw new Stop(Stop.Reason.INTERRUPTED);
        }
        Run run = new Run(caller, budget, System.nanoTime());
        run.enter();
        return run;
    }

    private void enter() {
        setCurrent(this);
        Watchdog.watch(this);
    }

    public void end() {
        setCurrent(null);
        finish();
        Watchdog.forget(this);
    }

    static void setCurrent(@Nullable Run run) {
        if (Thread.currentThread() instanceof Worker worker) {
            worker.run = run;
        } else {
            CURRENT.set(run);
        }
    }

    /** Signals the run if it is overdue, and returns the limit that it has reached. Called from other threads. */
    synchronized Stop.@Nullable Reason inspect() {
        if (stop == null && caller.isInterrupted()) {
            stop = Stop.Reason.INTERRUPTED;
        } else if (stop == null && System.nanoTime() - start > budget.nanos()) {
            stop = Stop.Reason.TIME;
        }
        if (stop != null && !signalled && !finished) {
            signalled = true;
            alert(1);
        }
        return stop;
    }

    /** Makes the next inspection stop the run. */
    synchronized void starve() {
        stop = stop == null ? Stop.Reason.MEMORY : stop;
    }

    private Stop.Reason takeSignal() {
        finish();
        return requireNonNull(stop);
    }

    private synchronized void finish() {
        finished = true;
        if (signalled) {
            signalled = false;
            alert(-1);
        }
    }

    static synchronized void alert(int change) {
        alerts += change;
        alert = alerts > 0;
    }
}
