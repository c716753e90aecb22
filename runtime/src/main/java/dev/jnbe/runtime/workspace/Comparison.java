package dev.jnbe.runtime.workspace;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.call.Unfolding;
import dev.jnbe.runtime.control.Rival;
import dev.jnbe.runtime.control.Trial;
import dev.jnbe.runtime.domain.Deferred;
import dev.jnbe.runtime.domain.Phases;
import dev.jnbe.runtime.domain.Variable;
import dev.jnbe.runtime.eval.Comparer;
import dev.jnbe.runtime.eval.Equivalence;
import dev.jnbe.runtime.value.Applied;
import dev.jnbe.runtime.value.Closure;
import dev.jnbe.runtime.value.Counted;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A workspace's conversion: heads first and from left to right, with the user's equalities and the views of literals. */
final class Comparison extends Comparer {
    /** A comparison as short as this keeps no tables. */
    private static final int SHORT = 64;

    /** After so many steps it is more likely to be walking a stream than a graph. */
    private static final int MOST_KEPT_STEPS = 1 << 24;

    private static final int STEPS_PER_SLOW_PAIR = 64;

    private static final int SHARE_OF_SYMBOLS = 256;

    /** Two values that have yet to be compared. */
    private static final class Goal {
        Value left;
        Value right;

        /** How many binders it is under. */
        int depth;

        /** With a theory: their type, or while there is an {@link #application}, the type of that. */
        @Nullable
        Variable type;

        @Nullable
        View application;

        int index;
        boolean claimed;

        /** The stuck values that these are parts of. */
        @Nullable
        Causes above;

        @Nullable
        Goal next;

        Goal(Value left, Value right) {
            this.left = left;
            this.right = right;
        }
    }

    /** After a failure, if it was asked for: the stuck values on the way to the difference. */
    @Nullable
    Causes causes;

    private final Machine machine;
    private final boolean eta;
    private final boolean explains;
    private final @Nullable Theory theory;

    /** The first stays here until it has been taken apart, so a comparison that is given up can go on. */
    private @Nullable Goal pending;

    /** The goal whose parts are being required. */
    private @Nullable Goal whole;

    /** One for each depth. So a shared term under two binders is in the same variables, and is evaluated once. */
    private Variable[] variables = {};

    /** The values of shared terms that have been compared, which have to stay the same values. */
    private @Nullable List<Value> kept;

    /** The arguments on which an attempt was last given up, unless they have come up again since. */
    private @Nullable Goal doubted;

    private long pairs;
    private int attempts;
    private int untilWatch = Phases.FAST;

    Comparison(Machine machine, boolean eta, boolean explains) {
        this.machine = machine;
        this.eta = eta;
        this.explains = explains;
        this.theory = machine.theory;
    }

    /** Within the evaluation that is under way. */
    boolean holds(Value left, Value right, @Nullable Variable type) {
        start(left, right, type, 0);
        return holds();
    }

    boolean holds() {
        return findsNoDifference() && equalUnlessEndless();
    }

    /** Attempts on arguments may take about half of the patience, beyond what they usually get. */
    void start(Value left, Value right, @Nullable Variable type, long patience) {
        pending = new Goal(left, right);
        pending.type = type;
        allow(patience);
    }

    /** Goes on by folded evaluation. Null if that takes more than so many steps. */
    @Nullable
    Boolean fold(long credit) {
        long reserve = machine.requests.beginFolding(credit);
        boolean complete = true;
        try {
            return holds();
        } catch (Trial.GivenUp spent) {
            complete = false;
            return null;
        } finally {
            machine.requests.endFolding(reserve, complete);
        }
    }

    /** Whether it has unfolded two calls of a definition without having found a difference in their arguments. */
    boolean hasDoubts() {
        return doubted != null;
    }

    /** Computes the pair at which folding has stopped, with all its parts, and says whether it is equal. */
    boolean compute(Rival rival) {
        Goal rest = requireNonNull(pending).next;
        requireNonNull(pending).next = null;
        boolean equal = machine.computations.race(
                new Request<Boolean>() {
                    @Override
                    Boolean answer(Machine same) {
                        return findsNoDifference();
                    }
                },
                rival);
        pending = rest;
        return equal;
    }

    private boolean findsNoDifference() {
        for (Goal goal = pending; goal != null; goal = pending) {
            steps++;
            pairs++;
            if (attempts > 0) {
                machine.trial.spend(1);
            }
            if (goal.left instanceof Equivalence.Claim claim) {
                close(claim);
                pending = goal.next;
            } else if (goal.left == goal.right || ((--untilWatch <= 0 || Memo.holds(goal.left)) && isKnown(goal))) {
                pending = goal.next;
            } else if (!compare(goal)) {
                return false;
            }
        }
        return true;
    }

    private boolean isKnown(Goal goal) {
        if (untilWatch == 0) {
            machine.requests.proceed();
            phases = phases == null ? new Phases() : phases;
            phases.watch();
        }
        Phases clock = untilWatch <= 0 ? phases : null;
        // A goal that was given up has been claimed already, and would seem to be met within itself.
        Value known = goal.claimed || steps < SHORT
                ? null
                : recall(goal.left, goal.right, Memo.holds(goal.left) ? null : clock);
        untilWatch = clock == null ? untilWatch : clock.isWatching() ? 0 : Phases.FAST;
        if (known != null && Memo.holds(goal.left) && steps < MOST_KEPT_STEPS) {
            kept = kept == null ? new ArrayList<>() : kept;
            kept.add(goal.left);
            kept.add(goal.right);
        }
        goal.claimed = true;
        if (known instanceof Equivalence.Claim) {
            Goal end = new Goal(known, known);
            end.next = goal.next;
            goal.next = end;
        }
        return known == goal.left;
    }

    /** Says whether the heads agree, and if so replaces the goal by those for the parts. */
    private boolean compare(Goal goal) {
        if (Memo.areSameTerm(goal.left, goal.right)) {
            return drop(goal);
        } else if (doubted != null && attempts == 0 && doubted.left == goal.left && doubted.right == goal.right) {
            doubted = null;
        }
        Optional<Boolean> verdict = theory == null ? Optional.empty() : ask(theory, goal);
        if (verdict.isPresent()) {
            typedAnswers += verdict.get() ? 1 : 0;
            return verdict.get() ? drop(goal) : differ(goal);
        }
        Value left = goal.left;
        Value right = goal.right;
        if (!machine.computing) {
            left = exposed(left);
            right = exposed(right);
            if (left instanceof Unfolding one && right instanceof Unfolding other) {
                whole = goal;
                if (one == other || areEqualCalls(one, other, true)) {
                    return drop(goal);
                }
                Side first = new Side(left);
                Side second = new Side(right);
                if (converge(first, second)) {
                    return drop(goal);
                }
                left = first.value;
                right = second.value;
            }
        }
        left = machine.weakHead(left);
        right = machine.weakHead(right);
        return left == right ? drop(goal) : compareWeakHeads(goal, left, right);
    }

    private Optional<Boolean> ask(Theory user, Goal goal) {
        Optional<Boolean> verdict = machine.requests.callBack(() -> {
            Variable type = goal.type != null ? goal.type : user.unknown();
            goal.type = goal.application != null ? user.ofArgument(type, goal.application, goal.index) : type;
            goal.application = null;
            return user.decide(goal.left, goal.right, requireNonNull(goal.type));
        });
        goal.above = explains ? Causes.join(goal.above, machine.requests.observed()) : null;
        return verdict;
    }

    private boolean compareWeakHeads(Goal goal, Value left, Value right) {
        if (explains) {
            goal.above = View.isRigid(left) ? goal.above : new Causes(left, goal.above);
            goal.above = View.isRigid(right) ? goal.above : new Causes(right, goal.above);
        }
        if (left instanceof Closure || right instanceof Closure) {
            if (Memo.areSameTerm(left, right)) {
                return drop(goal);
            }
            boolean both = left instanceof Closure && right instanceof Closure;
            return (both || eta) ? enter(goal, left, right) : mismatch(goal, left, right);
        } else if (theory == null
                && left instanceof Applied a
                && right instanceof Applied b
                && a.function == b.function) {
            return become(goal, a.argument, b.argument);
        } else if (theory == null && left instanceof Counted a && left.getClass() == right.getClass()) {
            long common = Math.min(a.extent(), ((Counted) right).extent());
            return common > 1
                    ? become(goal, a.drop(common), ((Counted) right).drop(common))
                    : become(goal, a.f0, ((Counted) right).f0);
        }
        View one = View.of(left, machine);
        View other = View.of(right, machine);
        Value head = one.head();
        boolean agree = one.arguments().length == other.arguments().length
                && (head == other.head()
                        || (one.kind() == View.Kind.MATCH && other.kind() == View.Kind.MATCH)
                        || (head instanceof Opaque literal
                                ? literal.isSameAs(other.head())
                                : compareHeads(head, other.head())));
        if (!agree) {
            return mismatch(goal, left, right);
        }
        Global withLaws = one.kind() == View.Kind.SYMBOL && one.arguments().length >= 2 ? Sums.withLaws(head) : null;
        if (withLaws != null) {
            // The operands are compared apart from this comparison, perhaps by their type.
            typedAnswers += theory != null ? 1 : 0;
            Sums sums = new Sums(withLaws);
            if (!sums.agree(one, other, eta, goal.type)) {
                goal.above = explains ? Causes.join(goal.above, sums.causes) : null;
                return mismatch(goal, left, right);
            }
        }
        pending = goal.next;
        for (int i = one.arguments().length - 1; i >= (withLaws == null ? 0 : 2); i--) {
            requireArgument(goal, one.arguments()[i], other.arguments()[i], one, i);
        }
        whole = goal;
        return one.kind() != View.Kind.MATCH
                || head == other.head()
                || compareHeads(head, other.head())
                || differ(goal);
    }

    private boolean enter(Goal goal, Value left, Value right) {
        Variable parameter;
        if (theory != null) {
            Variable type = requireNonNull(goal.type);
            parameter = machine.requests.callBack(() -> theory.ofParameter(type));
            goal.type = machine.requests.callBack(() -> theory.ofBody(type, parameter));
        } else {
            if (goal.depth == variables.length) {
                variables = Arrays.copyOf(variables, 2 * goal.depth + 4);
            }
            parameter = variables[goal.depth] != null ? variables[goal.depth] : new Variable();
            variables[goal.depth++] = parameter;
        }
        return become(goal, applied(left, parameter), applied(right, parameter));
    }

    private Value applied(Value function, Variable parameter) {
        if (function instanceof Variable) {
            return new Applied(function, parameter);
        }
        return machine.computing ? new Deferred(function, parameter) : machine.delay(function, parameter);
    }

    private boolean mismatch(Goal goal, Value left, Value right) {
        if (Literals.isLiteral(left) != Literals.isLiteral(right) && View.isRigid(left) && View.isRigid(right)) {
            Value one = machine.literals.expanded(left);
            Value other = machine.literals.expanded(right);
            if (one != null || other != null) {
                machine.requests.tick(1);
                return become(goal, one != null ? one : left, other != null ? other : right);
            }
        }
        if (theory != null) {
            Variable type = requireNonNull(goal.type);
            if (machine.requests.callBack(() -> theory.reconcile(left, right, type))) {
                typedAnswers++;
                return drop(goal);
            }
            goal.above = explains ? Causes.join(goal.above, machine.requests.observed()) : null;
        }
        return differ(goal);
    }

    private static boolean become(Goal goal, Value left, Value right) {
        goal.left = left;
        goal.right = right;
        goal.claimed = false;
        return true;
    }

    private boolean drop(Goal goal) {
        pending = goal.next;
        return true;
    }

    private boolean differ(Goal goal) {
        causes = goal.above;
        return false;
    }

    private void requireArgument(Goal parent, Value left, Value right, @Nullable View application, int index) {
        if (left != right) {
            Goal part = push(parent, left, right);
            if (theory != null && application != null) {
                part.type = parent.type;
                part.application = application;
                part.index = index;
            }
        }
    }

    @Override
    protected void require(Value left, Value right) {
        push(requireNonNull(whole), left, right);
    }

    private Goal push(Goal parent, Value left, Value right) {
        Goal part = new Goal(left, right);
        part.depth = parent.depth;
        part.above = parent.above;
        part.next = pending;
        pending = part;
        return part;
    }

    @Override
    protected boolean agree(Unfolding.Callee callee, Value[] ofLeft, Value[] ofRight) {
        // The program's interpreter empties a call's array when it runs it.
        Value[] left = callee instanceof Global ? ofLeft : ofLeft.clone();
        Value[] right = callee instanceof Global ? ofRight : ofRight.clone();
        Goal outer = pending;
        Goal parent = requireNonNull(whole);
        pending = null;
        attempts++;
        machine.computations.speculations++;
        int index = 0;
        long pairsBefore = pairs;
        long effort = machine.trial.stepsLeft();
        try {
            View call = theory != null && callee instanceof Global global ? View.of(global, left) : null;
            for (; index < left.length; index++) {
                requireArgument(parent, left[index], right[index], call, index);
                if (!findsNoDifference()) {
                    return false;
                }
            }
            return true;
        } catch (Trial.GivenUp spent) {
            // Arguments that were large rather than slow to evaluate give no reason for doubt.
            boolean slow = (pairs - pairsBefore) * STEPS_PER_SLOW_PAIR < effort;
            if (slow && attempts == 1 && callee instanceof Global global && global.isFoldable()) {
                doubted = new Goal(left[index], right[index]);
            }
            throw spent;
        } finally {
            machine.computations.speculations--;
            attempts--;
            pending = outer;
            whole = parent;
        }
    }

    /** A recursor has its branches first. Going under their binders could use up the effort of all attempts around it. */
    @Override
    protected int shareOf(Unfolding.Callee callee) {
        return callee instanceof Global global && global.rules != null ? SHARE_OF_SYMBOLS : super.shareOf(callee);
    }

    @Override
    protected Trial trial() {
        return machine.trial;
    }

    @Override
    protected boolean needsGuard() {
        return false;
    }

    @Override
    protected Value exposed(Value value) {
        Value exposed = machine.exposed(value);
        return exposed instanceof Stuck stuck && !stuck.isConstructor() ? stuck.current() : exposed;
    }

    @Override
    protected Value step(Unfolding call) {
        return call instanceof Call own ? own.step(machine) : machine.computations.step(call);
    }
}
