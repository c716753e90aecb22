package dev.jnbe.runtime.link;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.domain.Big;
import dev.jnbe.runtime.domain.Small;
import dev.jnbe.runtime.domain.ValueStack;
import dev.jnbe.runtime.term.Operator;
import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.List;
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

    /** If positive, the left operand is the first step of a counter, and this takes so many more of the same. */
    private final int repeats;

    /** In the first step of a counter that is stuck, its values so far: the later steps share them. */
    private @Nullable List<Value> stuckSteps;

    private Pending(Operator operator, Value left, Value right, int repeats) {
        this.operator = operator;
        this.left = left;
        this.right = right;
        this.repeats = repeats;
    }

    static Pending of(Operator operator, Value left, Value right) {
        if (left instanceof Pending earlier
                && earlier.right == right
                && earlier.operator == operator
                && operator.precedence() == Operator.SUM
                && right instanceof Small
                && earlier.repeats < Integer.MAX_VALUE) {
            return new Pending(operator, earlier.repeats == 0 ? earlier : earlier.left, right, earlier.repeats + 1);
        }
        return new Pending(operator, left, right, 0);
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
        if (repeats > 0) {
            return ((Pending) pass(left, left = this)).repeated(step, repeats);
        }
        Value first = pass(left, left = this).forced();
        return Arithmetic.operate(operator, first, pass(step, step = this).forced());
    }

    /** The result after so many more steps. */
    private Value repeated(Value step, int times) {
        Value start = force();
        if (Big.isInteger(start)) {
            return Arithmetic.operate(operator, start, Arithmetic.operate(Operator.MULTIPLY, step, new Small(times)));
        }
        if (stuckSteps == null || stuckSteps.get(0) != start) {
            stuckSteps = new ArrayList<>(List.of(start));
        }
        while (stuckSteps.size() <= times) {
            Run.poll();
            stuckSteps.add(Arithmetic.operate(operator, stuckSteps.get(stuckSteps.size() - 1), step));
        }
        return stuckSteps.get(times);
    }
}
