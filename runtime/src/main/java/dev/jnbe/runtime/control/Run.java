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

    /** Whether any run has been signalled, is under a guard, or owes its rival a turn. Hot code reads only this. */
    private static volatile boolean alert;

    @Nullable
    Trial trial;

    /** The workspace that it serves, if any. */
    public @Nullable Scratch workspace;

    /** Who hears of the firings of traced code, if anyone. */
    public @Nullable Scratch listener;

    private @Nullable Rival rival;
    private volatile boolean turnIsDue;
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

    /** A poll at which the run's {@link Rival} may take a turn, since no class is being made. */
    public static void pollInEvaluation() {
        if (alert) {
            answerInEvaluation();
        }
    }

    /** The slow part of a poll. It returns the trial whose guard this thread is under. */
    private static @Nullable Trial answer() {
        Run run = find();
        if (run == null) {
            return null;
        }
        Trial trial = run.trial != null && run.trial.isGuarded() ? run.trial : null;
        if ((run.signalled || (trial != null && trial.stepsLeft() <= 0)) && Initialisers.isAnyRunning()) {
            return trial;
        } else if (run.signalled) {
            throw new Stop(run.takeSignal());
        } else if (trial != null) {
            trial.spend(1);
        }
        return trial;
    }

    /** The same, after any turn that is due. */
    public static @Nullable Trial answerInEvaluation() {
        Run run = find();
        if (run != null && run.turnIsDue && (run.trial == null || !run.trial.isBounded())) {
            Rival rival = run.rival;
            // Meanwhile no second turn can become due.
            run.race(null);
            if (rival != null && !Initialisers.isAnyRunning()) {
                rival.takeTurn();
            }
            run.race(rival);
        }
        return answer();
    }

    /** Gives a rival turns from now on, or with null no more. */
    public synchronized void race(@Nullable Rival other) {
        rival = other;
        if (turnIsDue) {
            turnIsDue = false;
            alert(-1);
        }
    }

    public Trial trial() {
        trial = trial == null ? new Trial() : trial;
        return trial;
    }

    /** Makes this a run of a workspace, whose trail outlasts it. */
    public void serve(Scratch owner, Trial ownersTrial) {
        workspace = owner;
        trial = ownersTrial;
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

    /** Takes back the reductions of work that has been given up. */
    public void refuel(long reductions) {
        fuel = reductions;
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

    /** The same for a recursion of this depth, which must not be left halfway. */
    public static void needHeadroomFor(int depth) {
        probe(8 * depth);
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

    /** Calls a user's code outside this thread's run, so that its polls do not stop it halfway. */
    public static void aside(Runnable callback) {
        Run run = find();
        setCurrent(null);
        try {
            callback.run();
        } finally {
            setCurrent(run);
        }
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
        if (rival != null && !turnIsDue && !finished && rival.isDue()) {
            turnIsDue = true;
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
        race(null);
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
