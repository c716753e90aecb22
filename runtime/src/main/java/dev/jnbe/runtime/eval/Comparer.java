package dev.jnbe.runtime.eval;

import dev.jnbe.runtime.call.Unfolding;
import dev.jnbe.runtime.control.Stop;
import dev.jnbe.runtime.control.Trial;
import dev.jnbe.runtime.domain.Fix;
import dev.jnbe.runtime.domain.Phases;
import dev.jnbe.runtime.domain.Scalars;
import dev.jnbe.runtime.domain.Variable;
import dev.jnbe.runtime.link.Entered;
import dev.jnbe.runtime.link.StuckCase;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.value.Value;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What the conversions of programs and of workspaces share: they compare the arguments of equal calls before they unfold
 * them, and they compare graphs as graphs.
 */
public abstract class Comparer {
    /** Attempts on arguments may waste so many steps, and beyond that as many as the rest of the work has taken. */
    private static final int FREE_STEPS = 1 << 14;

    /** A patient comparison gives an attempt so many steps even when too much has been wasted. */
    private static final int LEAST_ATTEMPT = 32;

    private static final int FIRST_ALLOWANCE = 256;

    /** So many of a side's first calls are remembered, and after them one at each power of two. */
    private static final int EARLY_CALLS = 8;

    /** A call that one side has been through. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Earlier(
            Unfolding.Callee callee,
            Value[] arguments,
            @Nullable Earlier before) {}

    /** One of two calls that are being unfolded. */
    protected final class Side implements BooleanSupplier {
        public Value value;
        private long spent;
        private long calls;
        private @Nullable Earlier history;

        public Side(Value value) {
            this.value = value;
        }

        /** Takes one step. */
        @Override
        public boolean getAsBoolean() {
            value = exposed(step((Unfolding) value));
            return true;
        }

        private boolean advance(long allowance) {
            Unfolding call = (Unfolding) value;
            Unfolding.Callee callee = call.callee();
            Earlier now = callee != null && (calls < EARLY_CALLS || Long.bitCount(calls) == 1)
                    ? new Earlier(callee, call.arguments().clone(), history)
                    : history;
            long before = trial().stepsLeft();
            boolean moved = trial().attempt(allowance - spent, needsGuard(), this);
            spent += before - trial().stepsLeft();
            steps += before - trial().stepsLeft();
            if (moved) {
                history = now;
                calls++;
            }
            return moved;
        }
    }

    /** Counts the work so far. */
    protected long steps;

    /** Whether a pair has been met within itself. No finite conversion joins such values. */
    protected boolean endless;

    /** Counts the pairs that were equal only at their type. One value may have several, so what rests on those is not kept. */
    protected long typedAnswers;

    /** The pairs whose parts are being compared. */
    protected @Nullable Set<Equivalence.Claim> open;

    protected @Nullable Phases phases;
    private @Nullable Equivalence proved;
    private long wasted = -FREE_STEPS;

    protected abstract Trial trial();

    /** Whether its evaluation is harmed by being given up. */
    protected abstract boolean needsGuard();

    /** The value evaluated until it is in weak head normal form, or is a call that still knows its arguments. */
    protected abstract Value exposed(Value value);

    protected abstract Value step(Unfolding call);

    /** Compares the arguments of two calls, apart from all else that is pending. */
    protected abstract boolean agree(Unfolding.Callee callee, Value[] left, Value[] right);

    /** Adds a pair, which is compared before those that were added earlier. */
    protected abstract void require(Value left, Value right);

    /** An attempt on the arguments of this function gets one such part of what may still be wasted. */
    protected int shareOf(Unfolding.Callee callee) {
        return 4;
    }

    /** Lets attempts waste more. */
    protected final void allow(long more) {
        wasted -= more;
    }

    /**
     * Unfolds two calls until they are seen to be equal, or one is no call any more. The higher goes first. But any one step
     * may never end, so each side has an allowance, which grows when both have used it up. A side may also overtake the call
     * at which the two would have met, so each is compared with some earlier calls of the other too.
     */
    protected final boolean converge(Side left, Side right) {
        long allowance = FIRST_ALLOWANCE;
        boolean leftMoved = false;
        boolean rightMoved = false;
        while (left.value instanceof Unfolding one && right.value instanceof Unfolding other) {
            if (one == other
                    || ((leftMoved || rightMoved) && areEqualCalls(one, other, true))
                    || (leftMoved && isAmong(one, right.history, true))
                    || (rightMoved && isAmong(other, left.history, false))) {
                return true;
            }
            allowance *= left.spent >= allowance && right.spent >= allowance ? 4 : 1;
            boolean leftMay = left.spent < allowance;
            boolean rightMay = right.spent < allowance;
            long order = leftMay && rightMay ? Long.compare(one.rank(), other.rank()) : leftMay ? 1 : -1;
            leftMoved = leftMay && order >= 0 && left.advance(allowance);
            rightMoved = rightMay && order <= 0 && right.advance(allowance);
        }
        return left.value == right.value;
    }

    private boolean isAmong(Unfolding call, @Nullable Earlier history, boolean onLeft) {
        for (Earlier earlier = history; earlier != null; earlier = earlier.before) {
            if (earlier.callee == call.callee()) {
                Value[] own = call.arguments();
                if (attempt(earlier.callee, onLeft ? own : earlier.arguments, onLeft ? earlier.arguments : own, true)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether they call one function, with arguments that prove equal within a bounded effort. */
    protected final boolean areEqualCalls(Unfolding left, Unfolding right, boolean patient) {
        Unfolding.Callee callee = left.callee();
        if (callee == null || callee != right.callee()) {
            return false;
        } else if (proved != null && proved.areEqual(left, right)) {
            return true;
        }
        long before = steps;
        long typedBefore = typedAnswers;
        boolean equal = attempt(callee, left.arguments(), right.arguments(), patient);
        if (equal && typedAnswers == typedBefore && steps - before > 4 * LEAST_ATTEMPT) {
            proved().claim(left, right).prove();
        }
        return equal;
    }

    private boolean attempt(Unfolding.Callee callee, Value[] left, Value[] right, boolean patient) {
        if (left.length != right.length || Arrays.equals(left, right)) {
            return left.length == right.length;
        }
        long effort = Math.max(patient ? LEAST_ATTEMPT : 0, (steps - 2 * wasted) / shareOf(callee));
        if (effort < LEAST_ATTEMPT) {
            return false;
        }
        Set<Equivalence.Claim> outerOpen = open;
        boolean outerEndless = endless;
        long stepsBefore = steps;
        long wastedBefore = wasted;
        long leftBefore = trial().stepsLeft();
        boolean equal = false;
        open = null;
        endless = false;
        try {
            equal = trial().attempt(effort, needsGuard(), new BooleanSupplier() {
                @Override
                public boolean getAsBoolean() {
                    return agree(callee, left, right) && !endless;
                }
            });
            return equal;
        } finally {
            open = outerOpen;
            endless = outerEndless;
            steps = stepsBefore + leftBefore - trial().stepsLeft();
            wasted = equal ? wasted : wastedBefore + steps - stepsBefore;
        }
    }

    private Equivalence proved() {
        proved = proved == null ? new Equivalence() : proved;
        return proved;
    }

    /**
     * Looks a pair up while the phases say to watch, or without them because it is known to be shared. Returns a claim to {@link #close} after its parts, or the left value if
     * the pair needs no comparing, or null.
     */
    protected final @Nullable Value recall(Value left, Value right, @Nullable Phases clock) {
        if (Scalars.isScalar(left) || left instanceof Variable || right instanceof Variable) {
            return null;
        } else if (clock != null && !proved().repeats.areNoticed(left)) {
            clock.met(false);
            return null;
        }
        Equivalence.Claim claim = proved().claim(left, right);
        claim.typedAnswersBefore = typedAnswers;
        open = open == null ? new HashSet<>() : open;
        boolean again = !claim.isProved() && !open.add(claim);
        endless |= again;
        boolean known = again || claim.isProved();
        return (clock != null ? clock.met(known) : known) ? left : claim;
    }

    protected final void close(Equivalence.Claim claim) {
        if (open != null && open.remove(claim) && !endless && claim.typedAnswersBefore == typedAnswers) {
            claim.prove();
        }
    }

    /** The answer when no difference has been found. */
    protected final boolean equalUnlessEndless() {
        if (endless) {
            throw new Stop(Stop.Reason.CYCLE);
        }
        return true;
    }

    /** Says whether two heads that have no arguments agree, and requires their parts. */
    protected final boolean compareHeads(Value left, Value right) {
        if (left instanceof StuckCase a && right instanceof StuckCase b && a.shape.isSameAs(b.shape)) {
            for (int place = a.shape.branchCount() - 1; place >= 0; place--) {
                Value[] variables = fresh(a.shape.variableCount(a.shape.printed(place)));
                require(new Entered(a, place, variables), new Entered(b, place, variables));
            }
            require(a.scrutinee, b.scrutinee);
            return true;
        } else if (left instanceof Fix a && right instanceof Fix b && a.arity == b.arity) {
            Value[] variables = fresh(a.arity + 1);
            require(new Entered(a, 0, variables), new Entered(b, 0, variables));
            return true;
        } else if (left instanceof Symbol a && right instanceof Symbol b) {
            return a.isSameAs(b);
        }
        return Scalars.isScalar(left) && Scalars.same(left, right);
    }

    protected Value[] fresh(int count) {
        Value[] variables = new Value[count];
        for (int i = 0; i < count; i++) {
            variables[i] = new Variable();
        }
        return variables;
    }
}
