package dev.jnbe.runtime.constant;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.call.Invocation;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.domain.Phases;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayDeque;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One copy of the constants that are not fully evaluated, used by one thread at a time. So thunks need no locks, and can
 * drop what they captured as soon as they start. The price is that a run which ends abruptly leaves broken thunks
 * behind: its lane is then thrown away.
 */
public final class Lane implements Run.Scratch {
    /** Looking for what can be shared takes a step for so many nanoseconds of evaluation, and a few more. */
    private static final int NANOS_PER_STEP = 8;

    private static final int SPARE_STEPS = 16;

    /** The idle lanes of one program. */
    public static final class Pool {
        private final ArrayDeque<Lane> idle = new ArrayDeque<>(2);

        public synchronized Lane take() {
            return idle.isEmpty() ? new Lane() : idle.pop();
        }

        /** Takes back the lane of a run that has ended well. */
        public void give(Lane lane) {
            boolean sharedAny = lane.shareWhatIsFinished();
            synchronized (this) {
                if (sharedAny) {
                    for (Lane other : idle) {
                        other.dropWhatIsShared();
                    }
                }
                idle.push(lane);
            }
        }
    }

    private @Nullable Map<Constant, Evaluation> evaluations;

    /** Those that may yet be shared. */
    private final ArrayDeque<Evaluation> candidates = new ArrayDeque<>(1);

    private boolean nested;
    private long usedSince;

    /** A lane for a thread that has another in use. It waits for no constant, since that may be its own thread's. */
    public static Lane second() {
        Lane lane = new Lane();
        lane.nested = true;
        return lane;
    }

    Value valueOf(Constant constant) {
        evaluations = evaluations == null ? new IdentityHashMap<>() : evaluations;
        usedSince = usedSince == 0 ? System.nanoTime() : usedSince;
        Evaluation evaluation = evaluations.get(constant);
        if (evaluation == null) {
            evaluation = new Evaluation(constant);
            evaluations.put(constant, evaluation);
            if (!constant.isMetered()) {
                candidates.add(evaluation);
            }
        }
        return evaluation.peek();
    }

    /** Goes on with the search for constants that are fully evaluated. No thunk may be running. */
    public boolean shareWhatIsFinished() {
        if (usedSince == 0) {
            return false;
        }
        long steps = stepsSince(usedSince) + Phases.FAST;
        usedSince = 0;
        boolean sharedAny = false;
        for (int left = candidates.size(); left > 0 && steps > 0; left--) {
            Evaluation next = candidates.remove();
            steps = next.constant.shared == null ? next.settling.advance(steps - 1) : steps;
            if (next.constant.shared == null && next.settling.isFinished()) {
                next.constant.shared = next.peek();
            }
            if (next.constant.shared != null) {
                requireNonNull(evaluations).remove(next.constant);
                sharedAny |= next.settling.isLarge();
            } else if (!next.settling.isHopeless()) {
                candidates.add(next);
            }
        }
        return sharedAny;
    }

    private void dropWhatIsShared() {
        for (int left = candidates.size(); left > 0; left--) {
            Evaluation next = candidates.remove();
            if (next.constant.shared == null) {
                candidates.add(next);
            } else {
                requireNonNull(evaluations).remove(next.constant);
            }
        }
    }

    private static long stepsSince(long start) {
        return SPARE_STEPS + (System.nanoTime() - start) / NANOS_PER_STEP;
    }

    private final class Evaluation extends Invocation {
        final Constant constant;
        Settling settling = new Settling(this);

        Evaluation(Constant constant) {
            super(constant.body(), NO_ARGUMENTS);
            this.constant = constant;
        }

        /** Only a thread that has no constant under way waits for another's, so no two wait for each other. */
        @Override
        protected Value compute() {
            if (constant.isMetered()) {
                return super.compute();
            } else if (nested) {
                return offered(super.compute().forced(), SPARE_STEPS);
            }
            boolean claimed = constant.claim();
            nested = true;
            try {
                long start = System.nanoTime();
                Value shared = constant.shared;
                return shared != null ? shared : offered(super.compute().forced(), stepsSince(start));
            } finally {
                nested = false;
                if (claimed) {
                    constant.release();
                }
            }
        }

        private Value offered(Value value, long steps) {
            settling = new Settling(value);
            settling.advance(steps);
            if (settling.isFinished() && constant.shared == null) {
                constant.shared = value;
            }
            return value;
        }
    }
}
