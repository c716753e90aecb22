package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.constant.Lane;
import dev.jnbe.runtime.control.Budget;
import dev.jnbe.runtime.control.Detour;
import dev.jnbe.runtime.control.Restart;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.control.Stop;
import dev.jnbe.runtime.control.Trial;
import dev.jnbe.runtime.eval.Preload;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a machine's requests and call-backs, and counts their steps. A short request runs on the caller's thread. One that
 * goes on, or starts a computation, <i>engages</i>: it moves to a large stack, where it has its limits.
 */
public final class Requests {
    /** Folded evaluation gets so many steps before a computation takes over. A step is about one object made. */
    static final int CREDIT = 1 << 16;

    private static final long UNLIMITED = 1L << 56;

    /** After so many reductions a request engages. So few fit any stack. */
    private static final int SHORT = 1500;

    private static final int REDUCTIONS_PER_POLL = 64;

    /** Tests lower the threshold of heat, and then computations begin sooner too. */
    private static final int CREDIT_PER_THRESHOLD = 33;

    /** It is unlimited for a request that insists on folding. */
    long credit;

    private final Machine machine;
    private final boolean counted;
    private final List<Value> kept = new ArrayList<>(0);
    private Budget budget;
    private @Nullable Lane lane;
    private @Nullable Run run;
    private @Nullable Thread caller;
    private int untilCheck;
    private long fuelBeforeFolding;
    private boolean busy;
    private boolean damaged;
    private int callbacks;

    /** What the innermost call-back has run into, and what the one that ended last had. */
    private @Nullable Causes observing;

    private @Nullable Causes observed;

    /** What is on its way out through a call-back. It goes on even if the user's code catches it. */
    private @Nullable Throwable escaping;

    Requests(Machine machine, int threshold, Budget budget) {
        Preload.ensureFolding();
        this.machine = machine;
        this.budget = budget;
        this.counted = budget.fuel() != Budget.UNLIMITED;
        this.credit = Math.min(CREDIT, (long) CREDIT_PER_THRESHOLD * threshold);
    }

    public boolean countsReductions() {
        return counted;
    }

    public Budget budget() {
        return budget;
    }

    public void setBudget(Budget budget) {
        this.budget = budget;
    }

    public <R> R perform(Request<R> request) {
        requireIdle();
        try {
            return performHere(request);
        } catch (Restart | StackOverflowError tooSmall) {
            return performAway(request);
        }
    }

    public boolean isInCallback() {
        return callbacks > 0;
    }

    boolean mayLook() {
        return !busy || callbacks > 0;
    }

    void requireIdle() {
        if (busy) {
            throw new IllegalStateException("the workspace is in the middle of another call");
        }
    }

    private <R> R performAway(Request<R> request) {
        caller = Thread.currentThread();
        try {
            return Detour.take(new Supplier<R>() {
                @Override
                public R get() {
                    return performHere(request);
                }
            });
        } catch (OutOfMemoryError noThread) {
            throw new Stop(Stop.Reason.MEMORY, noThread);
        } finally {
            caller = null;
        }
    }

    private <R> R performHere(Request<R> request) {
        untilCheck = counted ? 0 : SHORT;
        busy = true;
        boolean wasDamaged = damaged;
        boolean completed = false;
        try {
            R result = answer(request);
            completed = true;
            return result;
        } catch (Stop stop) {
            throw wasDamaged && stop.reason() == Stop.Reason.CYCLE ? new Stop(Stop.Reason.ABANDONED, stop) : stop;
        } catch (StackOverflowError overflow) {
            if (!Run.isOnLargeStack()) {
                throw overflow;
            }
            throw new Stop(Stop.Reason.DEPTH, overflow);
        } catch (OutOfMemoryError full) {
            machine.computations.forgetResults();
            throw new Stop(Stop.Reason.MEMORY, full);
        } finally {
            busy = false;
            if (!completed) {
                machine.trial.reset();
            }
            if (run != null) {
                disengage(run, completed);
            }
        }
    }

    private <R> R answer(Request<R> request) {
        try {
            return request.perform(machine);
        } catch (Computations.MustFold folding) {
            long usual = credit;
            credit = UNLIMITED;
            try {
                return request.perform(machine);
            } finally {
                credit = usual;
            }
        }
    }

    boolean isInsisting() {
        return credit == UNLIMITED;
    }

    /** Precedes all that can take long, or cannot be begun again. */
    Run engage() {
        if (run == null) {
            if (!Run.isOnLargeStack()) {
                throw new Restart();
            }
            Preload.ensure();
            lane = lane == null ? new Lane() : lane;
            run = Run.begin(caller != null ? caller : Thread.currentThread(), budget);
            run.serve(machine.program, machine.trial);
            run.use(lane);
        }
        return run;
    }

    private void disengage(Run ended, boolean completed) {
        run = null;
        observed = null;
        ended.end();
        if (ended.hasFuelLimit()) {
            budget = new Budget(budget.nanos(), ended.fuelLeft());
        }
        if (completed && lane != null) {
            lane.shareWhatIsFinished();
        } else {
            damaged = true;
            machine.computations.recover();
            lane = null;
        }
    }

    /** Drops the program's constants, since some may be broken. */
    void renewLane() {
        lane = new Lane();
        Run.current().use(lane);
    }

    /** Bounds folded evaluation, and returns what {@link #endFolding} needs. */
    long beginFolding(long steps) {
        fuelBeforeFolding = counted ? engage().fuelLeft() : 0;
        return machine.trial.begin(steps);
    }

    /** Work that is given up is done again, and must not count twice. */
    void endFolding(long reserve, boolean complete) {
        machine.trial.end(reserve);
        if (counted && !complete) {
            engage().refuel(fuelBeforeFolding);
        }
    }

    /** Fuel has to go equally far whenever the collector runs, so with fuel a value that may be found again is kept. */
    void keepIfCounted(Value value) {
        if (counted) {
            kept.add(value);
        }
    }

    /** Counts a reduction that makes about so many objects. */
    void tick(int steps) {
        machine.trial.spend(steps);
        if (--untilCheck < 0) {
            check();
        }
    }

    private void check() {
        untilCheck = counted ? 0 : REDUCTIONS_PER_POLL;
        proceed();
        if (counted && budget.fuel() != Budget.UNLIMITED) {
            engage().burn();
        }
    }

    void proceed() {
        engage();
        Run.pollInEvaluation();
    }

    /** Runs the user's code, which may make requests of its own. */
    <R> R callBack(Supplier<R> code) {
        Causes outer = observing;
        observing = null;
        callbacks++;
        R result;
        try {
            result = code.get();
        } catch (RuntimeException | Error failure) {
            passOnWhatEscapes();
            machine.trial.tolerated = failure;
            throw failure;
        } finally {
            callbacks--;
            observed = observing;
            observing = outer;
        }
        passOnWhatEscapes();
        return result;
    }

    private void passOnWhatEscapes() {
        Throwable thrown = escaping;
        if (thrown != null) {
            escaping = null;
            if (thrown instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) thrown;
        }
    }

    /** A request of a call-back is a part of the work that is under way. */
    public <R> R performForCallback(Request<R> request) {
        if (escaping != null) {
            throw new Trial.GivenUp();
        }
        try {
            return request.answer(machine);
        } catch (RuntimeException | Error failure) {
            escaping = failure;
            throw failure;
        }
    }

    /** Notes a value in weak head normal form that a call-back has been shown. */
    void observe(Value value) {
        if (callbacks > 0 && !(value instanceof Call) && !View.isRigid(value)) {
            observing = new Causes(value, observing);
        }
    }

    void observe(@Nullable Causes causes) {
        observing = callbacks > 0 ? Causes.join(observing, causes) : null;
    }

    /** The stuck values that the last call-back has run into. */
    @Nullable
    Causes observed() {
        return observed;
    }

    /** Runs the source of an input, on the user's thread. It may only make values, which have to last. */
    Value askUser(Supplier<Value> source) {
        int outer = callbacks;
        boolean computing = machine.computing;
        callbacks = 0;
        machine.computing = false;
        try {
            return Detour.atHome(source);
        } finally {
            callbacks = outer;
            machine.computing = computing;
        }
    }
}
