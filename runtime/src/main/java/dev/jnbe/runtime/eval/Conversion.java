package dev.jnbe.runtime.eval;

import dev.jnbe.runtime.call.Unfolding;
import dev.jnbe.runtime.domain.Big;
import dev.jnbe.runtime.domain.Fix;
import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.domain.Open;
import dev.jnbe.runtime.domain.Phases;
import dev.jnbe.runtime.domain.ValueStack;
import dev.jnbe.runtime.domain.Variable;
import dev.jnbe.runtime.link.StuckCall;
import dev.jnbe.runtime.link.StuckCase;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.value.Applied;
import dev.jnbe.runtime.value.Closure;
import dev.jnbe.runtime.value.Counted;
import dev.jnbe.runtime.value.Data;
import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Compares values as their normal forms would compare, heads first and from left to right. Calls are unfolded only if
 * their arguments do not settle it, and graphs are compared as graphs. It recurses only into such arguments.
 */
public sealed class Conversion implements BooleanSupplier permits Solver {
    /** After so many steps on one pair, two calls are simply evaluated. */
    private static final int MAX_UNFOLDINGS = 256;

    /** Attempts on arguments may waste the cost of so many, and beyond that as much as the rest of the work. */
    private static final int FREE_ATTEMPTS = 16;

    /** A comparison as short as this keeps no tables. */
    private static final int SHORT = 256;

    private final ValueStack pending = new ValueStack();
    private final Reduction reduction;
    private final boolean eta;

    /** The comparison that this one is an attempt of, or else itself. It has the next four fields for them all. */
    private final Conversion root;

    private long steps;
    private long wasted;

    private @Nullable Equivalence equalCalls;
    private @Nullable VainSteps vain;

    private @Nullable Phases phases;
    private @Nullable Equivalence assumed;
    private boolean different;

    public Conversion(Reduction reduction, boolean eta) {
        this.reduction = reduction;
        this.eta = eta;
        this.root = this;
    }

    private Conversion(Conversion root) {
        this.reduction = root.reduction;
        this.eta = root.eta;
        this.root = root;
    }

    public static boolean test(Value left, Value right, boolean eta) {
        if (left == right) {
            return true;
        }
        if (left.tag > 0 && right.tag > 0 && left.getClass() != right.getClass()) {
            return false;
        }
        Conversion conversion = new Conversion(Reduction.PLAIN, eta);
        conversion.require(left, right);
        return conversion.getAsBoolean();
    }

    /** Takes the values over, so that their parts can be freed as they are compared. */
    public final void require(Value left, Value right) {
        if (left != right) {
            pending.push(right);
            pending.push(left);
        }
    }

    /** Whether all that is required holds. */
    @Override
    public final boolean getAsBoolean() {
        advance(Phases.FAST, null);
        while (!different && !pending.isEmpty()) {
            reduction.proceed();
            Phases clock = phases == null ? new Phases() : phases;
            phases = clock;
            for (clock.watch(); clock.isWatching() && !different && !pending.isEmpty(); ) {
                advance(1, clock);
            }
            advance(Phases.FAST, null);
        }
        return !different;
    }

    @SuppressWarnings("AssignmentExpression") // See Thunk.pass.
    private void advance(int count, @Nullable Phases watching) {
        if (different || pending.isEmpty()) {
            return;
        }
        boolean plain = reduction == Reduction.PLAIN;
        Value left = pending.pop();
        Value right = pending.pop();
        for (int step = 0; step < count; step++) {
            root.steps++;
            if (left != right) {
                if (!plain) {
                    left = reduction.exposed(left);
                    right = reduction.exposed(right);
                }
                if (left instanceof Unfolding && right instanceof Unfolding) {
                    unfold(Thunk.pass(left, left = Frame.EMPTY), Thunk.pass(right, right = Frame.EMPTY));
                    left = pending.pop();
                    right = pending.pop();
                } else if (plain) {
                    left = left.forced();
                    right = right.forced();
                } else if (left.tag == Tags.THUNK || right.tag == Tags.THUNK) {
                    left = reduction.weakHead(left);
                    right = reduction.weakHead(right);
                }
            }
            if (left != right && (watching == null || !wasAssumed(left, right, watching))) {
                if (left instanceof Applied a && right instanceof Applied b) {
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

    /** If the pair differs, that is found where it was first met. */
    private boolean wasAssumed(Value left, Value right, Phases watching) {
        if (Big.isInteger(left) || left instanceof Variable || right instanceof Variable) {
            return false;
        }
        assumed = assumed == null ? new Equivalence() : assumed;
        return watching.met(assumed.uniteInGraph(left, right));
    }

    /** Leaves the pair on the stack: in weak head normal form, or as one value twice if it is equal as it stands. */
    private void unfold(Value left, Value right) {
        for (int round = 0; left != right && round < MAX_UNFOLDINGS; round++) {
            left = reduction.exposed(left);
            right = reduction.exposed(right);
            if (left == right || left.tag != Tags.THUNK || right.tag != Tags.THUNK) {
                break;
            }
            if (areEqualCalls((Unfolding) left, (Unfolding) right)) {
                root.vain = null;
                right = left;
                break;
            }
            root.steps++;
            long difference = ((Unfolding) left).rank() - ((Unfolding) right).rank();
            if (isBetterEvaluated((Unfolding) (difference >= 0 ? left : right))) {
                break;
            }
            left = difference >= 0 ? ((Unfolding) left).step() : left;
            right = difference <= 0 ? ((Unfolding) right).step() : right;
        }
        if (left != right) {
            left = reduction.weakHead(left);
            right = reduction.weakHead(right);
        }
        pending.push(right);
        pending.push(left);
    }

    /** A workspace decides for itself when its calls go to bytecode. */
    private boolean isBetterEvaluated(Unfolding call) {
        if (root.steps <= SHORT || reduction != Reduction.PLAIN) {
            return false;
        }
        root.vain = root.vain == null ? new VainSteps() : root.vain;
        return root.vain.areTooMany(call);
    }

    private boolean areEqualCalls(Unfolding left, Unfolding right) {
        // Evaluating one side may have evaluated the other, which then no longer knows what it called.
        if (left.peek() == right.peek() || left.callee() != right.callee() || left.callee() == null) {
            return left.peek() == right.peek();
        }
        Value[] mine = left.arguments();
        Value[] theirs = right.arguments();
        if (Arrays.equals(mine, theirs) || (root.equalCalls != null && root.equalCalls.areUnited(left, right))) {
            return true;
        }
        long cost = reduction.costOfAttempt();
        if (mine.length != theirs.length || !mayAttempt() || 2 * root.wasted > FREE_ATTEMPTS * cost + root.steps) {
            return false;
        }
        Conversion attempt = new Conversion(root);
        for (int i = mine.length - 1; i >= 0; i--) {
            attempt.require(mine[i], theirs[i]);
        }
        long before = root.steps;
        if (!reduction.attempt(attempt)) {
            root.wasted += root.steps - before + (attempt.different ? 0 : cost);
            return false;
        }
        if (root.steps > SHORT) {
            root.equalCalls = root.equalCalls == null ? new Equivalence() : root.equalCalls;
            root.equalCalls.unite(left, right);
        }
        return true;
    }

    /** Whether a comparison that fails leaves no trace. */
    boolean mayAttempt() {
        return true;
    }

    /** Says whether the heads agree, and leaves the parts on the stack. */
    boolean compareOthers(Value left, Value right) {
        if (left.tag == Tags.OPEN || right.tag == Tags.OPEN) {
            Value one = left instanceof Open open ? open.current() : left;
            Value other = right instanceof Open open ? open.current() : right;
            if (one != left || other != right) {
                require(one, other);
                return true;
            }
        }
        if (left instanceof Open a && right instanceof Open b) {
            if (a.head() != b.head() || a.arguments.length != b.arguments.length) {
                return false;
            }
            for (int i = a.arguments.length - 1; i >= 0; i--) {
                require(a.arguments[i], b.arguments[i]);
            }
        } else if (left instanceof Closure a && right instanceof Closure b) {
            enter(a, b, Math.min(a.arity(), b.arity()));
        } else if (left instanceof Closure || right instanceof Closure) {
            if (eta) {
                enter(left, right, 1);
            }
            return eta;
        } else if (left instanceof StuckCall a && right instanceof StuckCall b && a.symbol == b.symbol) {
            for (int i = a.symbol.arity() - 1; i >= 0; i--) {
                require(a.argument(i), b.argument(i));
            }
        } else if (left instanceof StuckCase a && right instanceof StuckCase b && a.shape.isSameAs(b.shape)) {
            for (int place = a.shape.branchCount() - 1; place >= 0; place--) {
                Value[] variables = fresh(a.shape.variableCount(a.shape.printed(place)));
                require(branch(a, place, variables), branch(b, place, variables));
            }
            require(a.scrutinee, b.scrutinee);
        } else if (left instanceof Fix a && right instanceof Fix b && a.arity == b.arity) {
            enter(a.body, b.body, a.arity + 1);
        } else if (left instanceof Symbol a && right instanceof Symbol b) {
            return a.isSameAs(b);
        } else {
            return Big.isInteger(left) && Big.same(left, right);
        }
        return true;
    }

    private void enter(Value left, Value right, int count) {
        Value[] variables = fresh(count);
        require(reduction.apply(left, variables), reduction.apply(right, variables));
    }

    Value[] fresh(int count) {
        Value[] variables = new Value[count];
        for (int i = 0; i < count; i++) {
            variables[i] = new Variable();
        }
        return variables;
    }

    /** A branch is evaluated only if nothing before it differs. */
    private static Value branch(StuckCase match, int place, Value[] variables) {
        return new Thunk() {
            @Override
            protected Value compute() {
                return match.enter(place, variables);
            }
        };
    }
}
