package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.constant.Lane;
import dev.jnbe.runtime.control.Budget;
import dev.jnbe.runtime.control.Detour;
import dev.jnbe.runtime.control.Restart;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.control.Stop;
import dev.jnbe.runtime.control.Trial;
import dev.jnbe.runtime.value.Value;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a machine's requests, and counts their steps. A short one runs on the caller's thread, in steps that can be given up,
 * and keeps its calls folded. One that goes on for long, or meets code of the program, <i>engages</i>: it moves to a large
 * stack, where it has its limits, forces thunks as bytecode does, and compiles what is hot.
 */
public final class Requests {
    /** After so many steps a request counts as a computation. So few also fit any stack. */
    private static final int SHORT = 1500;

    static final int STEPS_PER_ATTEMPT = 500;

    /** Within an attempt, the program's code gets so many polls at a time, and they count as so many steps. */
    private static final int POLLS_PER_TRIAL = 500;

    private static final int STEPS_PER_TRIAL = 25;

    private final Machine machine;
    private final boolean counted;
    private final int shortSteps;
    private Budget budget;
    private Lane lane = new Lane();
    private long steps;

    /** The step at which {@link #tick} has to look at the attempt or at the run. */
    private long checkAt;

    private long attemptEnd = Long.MAX_VALUE;
    private @Nullable Run run;
    private @Nullable Thread caller;

    private boolean busy;
    private boolean damaged;

    Requests(Machine machine, @Nullable HotCompiler compiler, Budget budget) {
        this.machine = machine;
        this.budget = budget;
        this.counted = budget.fuel() != Budget.UNLIMITED;
        this.shortSteps = counted ? 0 : compiler == null ? SHORT : Math.min(SHORT, compiler.threshold());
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

    boolean isBusy() {
        return busy;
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
        steps = 0;
        checkAt = shortSteps;
        busy = true;
        boolean wasDamaged = damaged;
        boolean completed = false;
        try {
            R result = request.answer(machine);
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
            forgetValues();
            throw new Stop(Stop.Reason.MEMORY, full);
        } finally {
            busy = false;
            machine.endRequest();
            if (run != null) {
                disengage(run, completed);
            }
        }
    }

    /** Precedes all that can take long, or cannot be begun again. */
    void engage() {
        if (run == null) {
            if (!Run.isOnLargeStack()) {
                throw new Restart();
            }
            run = Run.begin(caller != null ? caller : Thread.currentThread(), budget);
            lane.reviver = machine.program;
            run.use(lane);
        }
    }

    private void disengage(Run ended, boolean completed) {
        run = null;
        ended.end();
        if (ended.hasFuelLimit()) {
            budget = new Budget(budget.nanos(), ended.fuelLeft());
        }
        if (completed) {
            lane.shareWhatIsFinished();
        } else {
            forgetValues();
            lane = new Lane();
        }
    }

    private void forgetValues() {
        damaged = true;
        machine.forgetValues();
    }

    /** Counts a reduction. */
    void tick() {
        if (++steps > checkAt) {
            check();
        }
    }

    private void check() {
        if (steps > attemptEnd) {
            throw new Trial.GivenUp();
        }
        proceed();
        if (budget.fuel() != Budget.UNLIMITED) {
            Run.current().burn();
        }
    }

    void proceed() {
        engage();
        Run.poll();
    }

    /** Whether this request has gone on for so long that speed counts for more than folded calls. */
    boolean isComputing() {
        return steps > shortSteps && !isAttempting();
    }

    boolean isAttempting() {
        return attemptEnd != Long.MAX_VALUE;
    }

    boolean attempt(BooleanSupplier test) {
        if (isAttempting()) {
            return test.getAsBoolean();
        }
        attemptEnd = steps + STEPS_PER_ATTEMPT;
        checkAt = Math.min(checkAt, attemptEnd);
        try {
            return test.getAsBoolean();
        } catch (Trial.GivenUp spent) {
            return false;
        } finally {
            attemptEnd = Long.MAX_VALUE;
            checkAt = shortSteps;
        }
    }

    /** Precedes code that the machine cannot give up in the middle. */
    void beforeForeignCode() {
        if (isAttempting()) {
            throw new Trial.GivenUp();
        }
        engage();
    }

    /** Runs foreign code within an attempt, which ends if that code takes long. */
    Value onTrial(Supplier<Value> code) {
        engage();
        steps += STEPS_PER_TRIAL;
        long end = attemptEnd;
        Value[] result = new Value[1];
        attemptEnd = Long.MAX_VALUE;
        try {
            boolean succeeds = steps <= end
                    && Trial.succeeds(POLLS_PER_TRIAL, () -> {
                        result[0] = code.get();
                        return true;
                    });
            if (!succeeds) {
                throw new Trial.GivenUp();
            }
            return result[0];
        } finally {
            attemptEnd = end;
            checkAt = Math.min(shortSteps, end);
        }
    }
}
