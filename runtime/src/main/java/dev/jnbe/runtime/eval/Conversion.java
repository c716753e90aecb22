package dev.jnbe.runtime.eval;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.domain.Big;
import dev.jnbe.runtime.domain.Calls;
import dev.jnbe.runtime.domain.Fix;
import dev.jnbe.runtime.domain.StuckCall;
import dev.jnbe.runtime.domain.StuckCase;
import dev.jnbe.runtime.domain.Symbol;
import dev.jnbe.runtime.domain.ValueStack;
import dev.jnbe.runtime.domain.Variable;
import dev.jnbe.runtime.value.Applied;
import dev.jnbe.runtime.value.Closure;
import dev.jnbe.runtime.value.Data;
import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;

/** Compares values as their normal forms would compare, heads first and from left to right. It never recurses. */
public sealed class Conversion permits Solver {
    private static final int STEPS_BETWEEN_POLLS = 1024;

    private final ValueStack pending = new ValueStack();
    private final boolean eta;
    private boolean different;

    Conversion(boolean eta) {
        this.eta = eta;
    }

    public static boolean test(Value left, Value right, boolean eta) {
        if (left == right) {
            return true;
        }
        if (left.tag > 0 && right.tag > 0 && left.getClass() != right.getClass()) {
            return false;
        }
        Conversion conversion = new Conversion(eta);
        conversion.require(left, right);
        return conversion.holds();
    }

    /** Takes the values over, so that their parts can be freed as they are compared. */
    void require(Value left, Value right) {
        if (left != right) {
            pending.push(right);
            pending.push(left);
        }
    }

    boolean holds() {
        while (!different && !pending.isEmpty()) {
            Run.poll();
            advance();
        }
        return !different;
    }

    private void advance() {
        Value left = pending.pop();
        Value right = pending.pop();
        for (int step = 0; step < STEPS_BETWEEN_POLLS; step++) {
            if (left != right) {
                left = left.forced();
                right = right.forced();
            }
            if (left != right) {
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
            for (int i = a.symbol.arity() - 1; i >= 0; i--) {
                require(a.argument(i), b.argument(i));
            }
        } else if (left instanceof StuckCase a && right instanceof StuckCase b && a.shape.isSameAs(b.shape)) {
            for (int place = a.shape.branchCount() - 1; place >= 0; place--) {
                Value[] variables = fresh(a.shape.variableCount(a.shape.printed(place)));
                require(new Branch(a, place, variables), new Branch(b, place, variables));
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
        require(Calls.apply(left, variables, 0, 0), Calls.apply(right, variables, 0, 0));
    }

    Value[] fresh(int count) {
        Value[] variables = new Value[count];
        for (int i = 0; i < count; i++) {
            variables[i] = new Variable();
        }
        return variables;
    }

    /** A branch that is evaluated only if nothing before it differs. */
    private static final class Branch extends Thunk {
        private final StuckCase match;
        private final int place;
        private final Value[] variables;

        Branch(StuckCase match, int place, Value[] variables) {
            this.match = match;
            this.place = place;
            this.variables = variables;
        }

        @Override
        protected Value compute() {
            return match.enter(place, variables);
        }
    }
}
