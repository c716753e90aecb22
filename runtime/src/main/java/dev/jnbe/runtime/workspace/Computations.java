package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.call.Unfolding;
import dev.jnbe.runtime.constant.Lane;
import dev.jnbe.runtime.control.Rival;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.control.Trial;
import dev.jnbe.runtime.domain.Variable;
import dev.jnbe.runtime.value.Counted;
import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Passes work from folded evaluation to computing, and keeps the workspace sound when a computation is cut short.
 *
 * <p>A computation that is cut short leaves broken thunks behind. As long as all its thunks hang from the results of
 * {@link Lazy} values, it is enough to forget those results. Once some have <i>escaped</i>, to the user or into a folded
 * value, a computation that may be cut short runs under a guard, which is slower.
 */
final class Computations {
    /** Ends a computation, so that its request is answered by folded evaluation alone. */
    static final class MustFold extends Error {
        private static final long serialVersionUID = 1;

        MustFold() {
            super(null, null, false, false);
        }
    }

    private static final int LEAST_PURGED = 1 << 10;

    /** How many comparisons of arguments are under way. Only they, and rivals, may run foreign code on credit. */
    int speculations;

    private final Machine machine;

    /** The lazy values that have a result, or are getting one. */
    private final List<WeakReference<Lazy>> started = new ArrayList<>(0);

    private int purgeAt = LEAST_PURGED;

    /** Where those of the present computation begin. */
    private int firstOwn;

    /** Those that were consumed by a computation which then relied on a stuck call, and so cannot follow a new rule. */
    private final List<WeakReference<Lazy>> unrenewable = new ArrayList<>(0);

    private final List<WeakReference<Lazy>> consumed = new ArrayList<>(0);

    /** Whether some results rest on what a mark may take back, and have left no copies on the trail. */
    private boolean unrecorded;

    private boolean escaped;
    private @Nullable Map<Value, Boolean> costly;

    /** Whether nothing but a limit will cut the present computation short, and whether it has proved long. */
    private boolean committed;

    private boolean consuming;

    Computations(Machine machine) {
        this.machine = machine;
    }

    /** Computes an answer that is needed. */
    <R> R run(Request<R> request) {
        if (machine.trial.isBounded() && speculations == 0) {
            throw new Trial.GivenUp();
        }
        forgetUnrecorded();
        boolean guarded =
                machine.trial.isBounded() || machine.trial.keepsAll || (escaped && machine.globals.hasOperations);
        R answer = compute(request, guarded, guarded ? null : new Consumer());
        escaped |= request.exposesParts(answer);
        return answer;
    }

    /** Computes an answer that holds no value, unless the rival finds one first. */
    <R> R race(Request<R> request, Rival rival) {
        if (machine.trial.keepsAll && !escaped) {
            unrecorded = true;
            machine.trial.record(new Trial.Change() {
                @Override
                protected void undo() {
                    forgetResults();
                }
            });
        }
        // A turn comes by the clock, and fuel has to go equally far on every machine.
        return compute(request, escaped, machine.requests.countsReductions() ? null : rival);
    }

    private <R> R compute(Request<R> request, boolean guarded, @Nullable Rival rival) {
        Run run = machine.requests.engage();
        Trial.Change outer = guarded ? machine.trial.guard() : null;
        boolean complete = false;
        boolean outermost = !machine.trial.isBounded();
        if (outermost) {
            firstOwn = started.size();
            committed = rival instanceof Consumer;
            run.race(rival);
        }
        machine.computing = true;
        try {
            R answer = request.answer(machine);
            complete = true;
            return answer;
        } finally {
            machine.computing = false;
            if (outermost) {
                committed = false;
                consuming = false;
                if (machine.history.reliesOnStuckCalls) {
                    unrenewable.addAll(consumed);
                }
                consumed.clear();
                run.race(null);
            }
            if (guarded) {
                machine.trial.unguard(outer, complete);
            } else if (!complete) {
                forgetResults();
                machine.requests.renewLane();
            }
        }
    }

    /** Once it fills the heap, lets the present computation drop the parts of the lazy values that it has started. */
    private final class Consumer extends Rival {
        private static final long MUCH_MEMORY = 1L << 28;

        /** It is cleared by the next collection. */
        private WeakReference<Value> canary = new WeakReference<>(null);

        private int collections = -1;

        @Override
        protected boolean tryWithin(long steps) {
            if (canary.refersTo(null)) {
                canary = new WeakReference<>(new Variable());
                collections++;
            }
            Runtime heap = Runtime.getRuntime();
            if (collections < 1
                    || heap.totalMemory() - heap.freeMemory() < Math.min(MUCH_MEMORY, heap.maxMemory() / 8)) {
                return true;
            }
            consuming = true;
            for (int i = firstOwn; i < started.size(); i++) {
                Lazy lazy = started.get(i).get();
                if (lazy != null && consume(lazy)) {
                    consumed.add(new WeakReference<>(lazy));
                }
            }
            return false;
        }
    }

    /** A rival's turn in the middle of a computation. All that it makes is freed. Says whether memory has sufficed. */
    boolean interlude(long steps, BooleanSupplier work) {
        Trial trial = machine.trial;
        Trial.Change position = trial.position();
        boolean keptAll = trial.keepsAll;
        boolean hadEscaped = escaped;
        Run run = Run.current();
        Run.Scratch lane = run.scratch();
        run.use(Lane.second());
        machine.computing = false;
        trial.keepsAll = true;
        trial.interprets = true;
        speculations++;
        try {
            trial.attempt(steps, false, work);
            return true;
        } catch (OutOfMemoryError full) {
            return false;
        } finally {
            speculations--;
            trial.undoTo(position);
            trial.interprets = false;
            trial.keepsAll = keptAll;
            escaped = hadEscaped;
            machine.computing = true;
            run.use(lane);
        }
    }

    /** For folded evaluation: the value of a thunk that only a computation can force. */
    Value force(Thunk thunk) {
        forgetUnrecorded();
        Value known = thunk.peek();
        if (known != thunk || thunk instanceof Counted.Rest) {
            escaped |= Request.Evaluation.hasParts(known);
            return known.forced();
        }
        return run(new Request.Evaluation() {
            @Override
            Value answer(Machine same) {
                return thunk.force();
            }
        });
    }

    /** The same, but a rival gets to see the calls of the program's interpreter. */
    Value exposed(Thunk thunk) {
        if (!machine.trial.interprets || !(thunk instanceof Unfolding call)) {
            return force(thunk);
        }
        return call.callee() != null ? call : step(call);
    }

    Value step(Unfolding call) {
        return run(new Request.Evaluation() {
            @Override
            Value answer(Machine same) {
                Value opened = call instanceof Lazy lazy ? lazy.opened() : null;
                return opened != null ? opened : call.step();
            }
        });
    }

    /** Notes that a lazy value is getting a result. It must have read its parts. */
    void started(Lazy lazy) {
        if (consuming && consume(lazy)) {
            consumed.add(new WeakReference<>(lazy));
        }
        if (started.size() >= purgeAt) {
            purge();
        }
        started.add(new WeakReference<>(lazy));
    }

    /** Says whether it has dropped its parts, and so is now like any other thunk. */
    boolean consume(Lazy lazy) {
        boolean mayNeedThem = machine.history.reliesOnStuckCalls || machine.globals.quotesUnderBinders;
        boolean dropped = committed && !mayNeedThem && !machine.trial.isBounded() && lazy.consume();
        escaped |= dropped;
        return dropped;
    }

    private void purge() {
        int kept = 0;
        int keptBefore = 0;
        for (int i = 0; i < started.size(); i++) {
            if (!started.get(i).refersTo(null)) {
                started.set(kept++, started.get(i));
                keptBefore += i < firstOwn ? 1 : 0;
            }
        }
        started.subList(kept, started.size()).clear();
        firstOwn = keptBefore;
        purgeAt = Math.max(LEAST_PURGED, 2 * kept);
    }

    /** Before anything escapes. A rival's turn is undone whole, so it does not count. */
    private void forgetUnrecorded() {
        if (unrecorded && !machine.trial.interprets) {
            unrecorded = false;
            forgetResults();
        }
    }

    void abandonConsumed() {
        for (WeakReference<Lazy> reference : unrenewable) {
            Lazy lazy = reference.get();
            if (lazy != null) {
                lazy.abandon();
            }
        }
        unrenewable.clear();
    }

    /** Whether the present computation could be dropped in favour of folded evaluation. */
    boolean couldFold() {
        return machine.computing && !escaped && !machine.requests.isInsisting();
    }

    /**
     * A pattern variable under a λ stands for a term that has not been evaluated yet, but a computation can get at it only
     * as its normal form. That may not exist, or may take a rule that the variable's value would have kept from firing.
     */
    void insistOnFolding() {
        if (couldFold()) {
            throw new MustFold();
        }
    }

    /** After a limit. A folded call may have matched on a thunk that is broken now. */
    void recover() {
        if (escaped) {
            machine.history.beginEra();
        } else {
            forgetResults();
        }
    }

    /** Whether the head of this value has needed a computation before. */
    boolean isCostly(Value value) {
        return costly != null && costly.containsKey(value);
    }

    void markCostly(Value value) {
        costly = costly == null ? new WeakHashMap<>() : costly;
        costly.put(value, true);
    }

    /** The heap may be full, so this allocates nothing. */
    void forgetResults() {
        for (int i = 0; i < started.size(); i++) {
            Lazy lazy = started.get(i).get();
            if (lazy != null && !lazy.canStartAgain()) {
                // It may have run as the tail of one that is about to be forgotten.
                lazy.latest();
            }
        }
        for (int i = 0; i < started.size(); i++) {
            Lazy lazy = started.get(i).get();
            if (lazy != null) {
                lazy.forgetResult();
            }
        }
        started.clear();
        firstOwn = 0;
        machine.program.forgetValues();
    }
}
