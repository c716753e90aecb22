package dev.jnbe.runtime.eval;

import dev.jnbe.runtime.call.Unfolding;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.control.Trial;
import dev.jnbe.runtime.domain.Calls;
import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.domain.Phases;
import dev.jnbe.runtime.domain.Reviver;
import dev.jnbe.runtime.domain.ValueStack;
import dev.jnbe.runtime.domain.Variable;
import dev.jnbe.runtime.link.Operands;
import dev.jnbe.runtime.link.StuckCall;
import dev.jnbe.runtime.value.Applied;
import dev.jnbe.runtime.value.Closure;
import dev.jnbe.runtime.value.Counted;
import dev.jnbe.runtime.value.Data;
import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * Compares a program's values as their normal forms would compare, heads first and from left to right. It recurses only
 * into the arguments of equal calls.
 *
 * <p>Unfolding call by call is interpreted, so a long comparison would never reach bytecode. It is therefore done on
 * credit. A pair that uses the credit up is simply evaluated, and the pairs after it get half as much again. A
 * {@link #patient} conversion has no such limit, and serves as the other's rival.
 */
public sealed class Conversion extends Comparer permits Solver {
    private static final int FIRST_CREDIT = 1 << 14;

    /** Finding equal calls shows that unfolding pays, and earns so many more steps. */
    private static final int REWARD = 256;

    private final boolean eta;
    private ValueStack pending = new ValueStack();
    private boolean patient;
    private boolean different;
    private int attempts;
    private int credit = FIRST_CREDIT;
    private int nextCredit = FIRST_CREDIT / 2;

    /** It lies on the stack below the pair that is being evaluated. */
    private @Nullable Value renewal;

    public Conversion(boolean eta) {
        this.eta = eta;
    }

    /** One that evaluates nothing that equal calls could spare. It must run in an attempt of so many steps. */
    static Conversion patient(boolean eta, long steps) {
        Conversion conversion = new Conversion(eta);
        conversion.patient = true;
        conversion.allow(steps / 2);
        return conversion;
    }

    /** As the test of a rule. */
    public static boolean test(Value left, Value right, boolean eta) {
        if (left == right) {
            return true;
        }
        Reviver workspace = Reviver.here();
        if (workspace != null) {
            return workspace.areConvertible(left, right, eta);
        } else if (left.tag > 0 && right.tag > 0 && left.getClass() != right.getClass()) {
            return false;
        }
        Conversion conversion = new Conversion(eta);
        conversion.require(left, right);
        return conversion.holds();
    }

    /** Takes the values over, so that their parts can be freed as they are compared. */
    @Override
    public final void require(Value left, Value right) {
        if (left != right) {
            pending.push(right);
            pending.push(left);
        }
    }

    /** Whether all that is required holds. */
    public final boolean holds() {
        return findsNoDifference() && equalUnlessEndless();
    }

    private boolean findsNoDifference() {
        advance(Phases.FAST);
        while (!different && !pending.isEmpty()) {
            Run.pollInEvaluation();
            if (attempts > 0 || patient) {
                trial().spend(Phases.FAST);
            }
            Phases clock = phases == null ? new Phases() : phases;
            phases = clock;
            for (clock.watch(); clock.isWatching() && !different && !pending.isEmpty(); ) {
                advanceWatching(clock);
            }
            advance(Phases.FAST);
        }
        return !different;
    }

    private void advanceWatching(Phases clock) {
        Value left = pending.pop();
        Value right = pending.pop();
        Value known = left.tag == Tags.INTERNAL ? null : recall(left, right, clock);
        if (known != left) {
            require(known != null ? known : Frame.EMPTY, Frame.EMPTY);
            require(left, right);
            advance(1);
        }
    }

    @SuppressWarnings("AssignmentExpression") // See Thunk.pass.
    private void advance(int count) {
        if (different || pending.isEmpty()) {
            return;
        }
        Value left = pending.pop();
        Value right = pending.pop();
        for (int step = 0; step < count; step++) {
            steps++;
            if (left != right) {
                if (left instanceof Unfolding && right instanceof Unfolding && credit > 0) {
                    unfold(Thunk.pass(left, left = Frame.EMPTY), Thunk.pass(right, right = Frame.EMPTY));
                    left = pending.pop();
                    right = pending.pop();
                } else {
                    left = left.forced();
                    right = right.forced();
                }
            }
            if (left != right) {
                if (left instanceof Applied a && right instanceof Applied b && !mayBeStale(a, b)) {
                    if (a.function == b.function) {
                        left = a.argument;
                        right = b.argument;
                    } else {
                        require(a.argument, b.argument);
                        left = a.function;
                        right = b.function;
                    }
                    continue;
                }
                if (left instanceof Data a && left.getClass() == right.getClass()) {
                    Data b = (Data) right;
                    if (a instanceof Counted run && run.count() > 1 && ((Counted) b).count() > 1) {
                        long common = Math.min(run.count(), ((Counted) b).count());
                        left = run.drop(common);
                        right = ((Counted) b).drop(common);
                        continue;
                    }
                    for (int i = a.arity() - 1; i > 0; i--) {
                        require(a.field(i), b.field(i));
                    }
                    left = a.field(0);
                    right = b.field(0);
                    continue;
                }
                if (!compareOthers(left, right)) {
                    different = true;
                    return;
                }
            }
            if (pending.isEmpty()) {
                return;
            }
            left = pending.pop();
            right = pending.pop();
        }
        require(left, right);
    }

    /** Whether a workspace has let either value go on. */
    boolean mayBeStale(Value left, Value right) {
        return false;
    }

    /** Leaves the pair on the stack: in weak head normal form, or as one value twice if it is equal as it stands. */
    @SuppressWarnings("AssignmentExpression") // See Thunk.pass.
    private void unfold(Value left, Value right) {
        Side one = new Side(exposed(Thunk.pass(left, left = Frame.EMPTY)));
        Side other = new Side(exposed(Thunk.pass(right, right = Frame.EMPTY)));
        boolean equal = areEqual(one, other) || (patient && converge(one, other));
        while (!equal && one.value instanceof Unfolding a && other.value instanceof Unfolding b && takeCredit()) {
            int order = Long.compare(a.rank(), b.rank());
            one.value = order >= 0 ? a.step() : a;
            other.value = order <= 0 ? b.step() : b;
            // Evaluating one side may have evaluated the other.
            one.value = exposed(one.value);
            other.value = exposed(other.value);
            equal = areEqual(one, other);
        }
        credit += equal && credit < FIRST_CREDIT ? REWARD : 0;
        Value first = equal ? Frame.EMPTY : one.value.forced();
        pending.push(equal ? Frame.EMPTY : other.value.forced());
        pending.push(first);
    }

    private boolean areEqual(Side one, Side other) {
        return one.value == other.value
                || (one.value instanceof Unfolding a
                        && other.value instanceof Unfolding b
                        && areEqualCalls(a, b, patient));
    }

    private boolean takeCredit() {
        steps++;
        if (attempts > 0 || --credit > 0) {
            return true;
        }
        renewal = new Variable();
        require(renewal, Frame.EMPTY);
        return false;
    }

    @Override
    protected final Trial trial() {
        return Run.current().trial();
    }

    @Override
    protected final boolean needsGuard() {
        return true;
    }

    @Override
    protected final Value step(Unfolding call) {
        return call.step();
    }

    @Override
    protected final Value exposed(Value value) {
        return Unfolding.exposed(value);
    }

    @Override
    protected boolean agree(Unfolding.Callee callee, Value[] left, Value[] right) {
        ValueStack outer = pending;
        pending = new ValueStack();
        attempts++;
        try {
            for (int i = left.length - 1; i >= 0; i--) {
                require(left[i], right[i]);
            }
            long before = steps;
            boolean equal = findsNoDifference();
            trial().spend((int) Math.min(Phases.FAST, steps - before));
            return equal;
        } finally {
            attempts--;
            pending = outer;
            different = false;
        }
    }

    /** Says whether the heads agree, and leaves the parts on the stack. */
    boolean compareOthers(Value left, Value right) {
        if (left instanceof Closure a && right instanceof Closure b) {
            enter(a, b, Math.min(a.arity(), b.arity()));
        } else if (left instanceof Closure || right instanceof Closure) {
            if (eta) {
                enter(left, right, 1);
            }
            return eta;
        } else if (left instanceof StuckCall a && right instanceof StuckCall b && a.symbol == b.symbol) {
            Operands mine = a.operands();
            Operands theirs = b.operands();
            if (mine != null && theirs != null) {
                if (mine.size() == theirs.size()) {
                    mine.pushPairs(theirs, pending);
                }
                return mine.size() == theirs.size();
            }
            for (int i = a.symbol.arity() - 1; i >= 0; i--) {
                require(a.argument(i), b.argument(i));
            }
        } else if (left instanceof Equivalence.Claim claim) {
            close(claim);
        } else if (left == renewal) {
            credit = nextCredit;
            nextCredit /= 2;
        } else {
            return compareHeads(left, right);
        }
        return true;
    }

    private void enter(Value left, Value right, int count) {
        Value[] variables = fresh(count);
        require(Calls.apply(left, variables, 0, 0), Calls.apply(right, variables, 0, 0));
    }
}
