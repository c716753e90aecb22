package dev.jnbe.runtime.domain;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.term.Operator;
import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A thunk of an operation. A lazy accumulator makes a chain of them as long as its loop, so they take no stack to
 * evaluate, and those of a counter take no heap either.
 */
@SuppressWarnings("AssignmentExpression") // See Thunk.pass.
final class Pending extends Thunk {
    private final Operator operator;
    private Value left;
    private Value right;

    /** How often the right operand is added or subtracted. */
    private final int repeats;

    private Pending(Operator operator, Value left, Value right, int repeats) {
        this.operator = operator;
        this.left = left;
        this.right = right;
        this.repeats = repeats;
    }

    static Pending of(Operator operator, Value left, Value right) {
        return left instanceof Pending earlier
                        && earlier.right == right
                        && earlier.operator == operator
                        && operator.precedence() == Operator.SUM
                        && right instanceof Small
                        && earlier.repeats < Integer.MAX_VALUE
                ? new Pending(operator, earlier.left, right, earlier.repeats + 1)
                : new Pending(operator, left, right, 1);
    }

    /** The operation that this one would evaluate first. */
    private @Nullable Pending awaited() {
        Value first = left instanceof Thunk thunk && thunk.peek() == thunk ? left : right;
        return first instanceof Pending pending && !pending.hasStarted() ? pending : null;
    }

    private void evaluateChain() {
        ValueStack chain = new ValueStack();
        for (Pending link = awaited(); link != null; link = link.awaited()) {
            Run.poll();
            chain.push(link);
        }
        while (!chain.isEmpty()) {
            chain.pop().forced();
        }
    }

    @Override
    protected Value compute() {
        if (awaited() != null) {
            evaluateChain();
        }
        // A thunk that has started has neither operand, so nothing can repeat it.
        Value step = pass(right, right = this);
        Value result = pass(left, left = this).forced();
        if (repeats == 1) {
            return Arithmetic.operate(operator, result, pass(step, step = this).forced());
        }
        if (Big.isInteger(result)) {
            return Arithmetic.operate(
                    operator, result, Arithmetic.operate(Operator.MULTIPLY, step, new Small(repeats)));
        }
        for (int i = 0; i < repeats; i++) {
            Run.poll();
            result = Arithmetic.operate(operator, result, step);
        }
        return result;
    }
}
