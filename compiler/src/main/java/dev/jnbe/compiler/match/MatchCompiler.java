package dev.jnbe.compiler.match;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.Key;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Primitive;
import dev.jnbe.runtime.control.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns rows into a decision graph. It always takes the first step of the first row, so it evaluates nothing that
 * matching row by row would leave alone. Equal states are shared; if there are still too many, the rows are halved and
 * the halves are tried in turn, which keeps the code polynomial.
 */
public final class MatchCompiler {
    /** A larger switch is divided, so that its halves can go into different methods. */
    private static final int MAX_ARMS = 32;

    private static final int STATES_PER_STEP = 6;
    private static final int WORK_PER_STEP = 400;

    private final Decision failed;
    private final Decision stuck;
    private final @Nullable Decision waiting;
    private final Map<List<Progress>, Decision> known = new HashMap<>();
    private long statesLeft;
    private long workLeft;

    private MatchCompiler(Decision failed, Decision stuck, @Nullable Decision waiting, long steps) {
        this.waiting = waiting;
        this.failed = failed;
        this.stuck = stuck;
        this.statesLeft = STATES_PER_STEP * steps;
        this.workLeft = WORK_PER_STEP * steps;
    }

    /** The code that takes the right row, or an exit if none can be taken. */
    public static Node compile(List<Row> rows, Exits exits) {
        Decision stuck = new Decision.Leaf(exits.stuck(), List.of());
        Node waits = exits.waiting();
        Decision waiting = waits == null ? null : waits == exits.stuck() ? stuck : new Decision.Leaf(waits, List.of());
        return DecisionCode.of(divide(rows, stuck, stuck, waiting));
    }

    private static Decision divide(List<Row> rows, Decision failed, Decision stuck, @Nullable Decision waiting) {
        long steps = 16;
        List<Progress> start = new ArrayList<>();
        for (Row row : rows) {
            steps += row.steps.size() + 1;
            start.add(new Progress(row));
        }
        MatchCompiler compiler = new MatchCompiler(failed, stuck, waiting, steps);
        Decision whole = compiler.decide(start);
        if (!compiler.isExhausted() || rows.size() == 1) {
            return whole;
        }
        int half = rows.size() / 2;
        Decision rest = divide(rows.subList(half, rows.size()), failed, stuck, waiting);
        return divide(rows.subList(0, half), rest, stuck, waiting);
    }

    private boolean isExhausted() {
        return statesLeft < 0 || workLeft < 0;
    }

    private Decision decide(List<Progress> candidates) {
        Run.poll();
        int count = 0;
        boolean open = true;
        while (open && count < candidates.size()) {
            open = !candidates.get(count++).isComplete();
        }
        // Whether a last row fails or stays blocked, the match is stuck.
        while (count > 0 && candidates.get(count - 1).blocked && failed == stuck && waiting == null) {
            count--;
        }
        if (count == 0) {
            return failed;
        }
        Progress first = candidates.get(0);
        if (first.isComplete()) {
            return first.blocked ? unlessWaiting(first.blockers, stuck) : first.row.leaf;
        }
        List<Progress> rows = candidates.subList(0, count);
        Decision decision = known.get(rows);
        if (decision == null) {
            statesLeft--;
            decision = isExhausted() ? stuck : take(first.next(), rows);
            known.put(rows, decision);
        }
        return decision;
    }

    /** Goes on, unless one of these values waits for a hole. */
    private Decision unlessWaiting(List<Node.Var> subjects, Decision next) {
        Decision rest = next;
        for (int i = subjects.size() - 1; i >= 0 && waiting != null && waiting != next; i--) {
            rest = new Decision.Guard(Primitive.WAITS.of(subjects.get(i)), waiting, rest);
        }
        return rest;
    }

    /** The test always has to be asked whether it has waited, since that also clears the answer. */
    private Decision afterFailure(Decision next) {
        return waiting == null ? next : new Decision.Guard(Primitive.WAITED.of(), waiting, next);
    }

    private Decision take(Step step, List<Progress> rows) {
        workLeft -= rows.size();
        if (step instanceof Step.Test test) {
            return fork(test, rows);
        }
        List<Progress> passed = new ArrayList<>();
        List<Progress> others = new ArrayList<>();
        for (Progress row : rows) {
            int index = row.pending(step);
            passed.add(index < 0 ? row : row.passing(index));
            if (index < 0) {
                others.add(row);
            }
        }
        return step instanceof Step.Compute compute
                ? new Decision.Bind(compute, decide(passed))
                : new Decision.Guard(((Step.Check) step).test(), decide(passed), afterFailure(decide(others)));
    }

    private Decision fork(Step.Test test, List<Progress> rows) {
        Map<Key, List<Progress>> byKey = new HashMap<>();
        List<Step.Test> tests = new ArrayList<>();
        List<Progress> indifferent = new ArrayList<>();
        List<Progress> whenStuck = new ArrayList<>();
        for (Progress row : rows) {
            int index = row.pending(test);
            if (index < 0) {
                indifferent.add(row);
                whenStuck.add(row);
                for (List<Progress> arm : byKey.values()) {
                    arm.add(row);
                }
                workLeft -= byKey.size();
            } else {
                Step.Test own = (Step.Test) row.row.steps.get(index);
                List<Progress> arm = byKey.get(own.key());
                if (arm == null) {
                    arm = new ArrayList<>(indifferent);
                    workLeft -= arm.size();
                    byKey.put(own.key(), arm);
                    tests.add(own);
                }
                arm.add(row.passing(index));
                if (row.row.ordered) {
                    whenStuck.add(row.blockedAt(index, waiting != null));
                }
            }
            if (isExhausted()) {
                return stuck;
            }
        }
        List<Decision.Way> ways = new ArrayList<>();
        for (Step.Test own : tests) {
            ways.add(new Decision.Way(own, decide(requireNonNull(byKey.get(own.key())))));
        }
        Decision rigid = decide(indifferent);
        Decision blocked = decide(whenStuck);
        Decision otherwise =
                rigid == blocked ? rigid : new Decision.Guard(Primitive.IS_RIGID.of(test.subject()), rigid, blocked);
        if (rows.get(0).row.ordered) {
            return bounded(test.subject(), ways, otherwise);
        }
        // A stuck call that waits is not even what a pattern of such a call asks for, since it may become something
        // else.
        for (Step.Test own : tests) {
            if (own.key().isStuck()) {
                return unlessWaiting(List.of(test.subject()), bounded(test.subject(), ways, otherwise));
            }
        }
        return bounded(test.subject(), ways, unlessWaiting(List.of(test.subject()), otherwise));
    }

    private static Decision bounded(Node.Var subject, List<Decision.Way> ways, Decision otherwise) {
        if (ways.size() <= MAX_ARMS) {
            return new Decision.Fork(subject, ways, otherwise);
        }
        int[] ranks = new int[ways.size()];
        boolean anyStuck = false;
        for (int i = 0; i < ranks.length; i++) {
            ranks[i] = ways.get(i).test().key().rank();
            anyStuck |= ways.get(i).test().key().isStuck();
        }
        Arrays.sort(ranks);
        int pivot = ranks[ranks.length / 2];
        if (pivot == ranks[0]) {
            Decision rest = bounded(subject, ways.subList(ways.size() / 2, ways.size()), otherwise);
            return bounded(subject, ways.subList(0, ways.size() / 2), rest);
        }
        List<Decision.Way> below = new ArrayList<>();
        List<Decision.Way> above = new ArrayList<>();
        for (Decision.Way way : ways) {
            (way.test().key().rank() < pivot ? below : above).add(way);
        }
        return new Decision.Guard(
                Primitive.IS_KEY_BELOW.with(pivot, anyStuck ? Primitive.CONTRACTED.of(subject) : subject),
                bounded(subject, below, otherwise),
                bounded(subject, above, otherwise));
    }
}
