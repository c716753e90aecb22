package dev.jnbe.runtime.value;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.control.Stop;
import org.jspecify.annotations.Nullable;

/** A value that is computed when it is first needed. Only one thread ever sees an unevaluated thunk. */
@SuppressWarnings("AssignmentExpression") // See Thunk.pass.
public abstract class Thunk extends Value {
    /** Null at first; then this thunk while it runs, or the thunk that runs it; then the value. */
    private @Nullable Value result;

    protected Thunk() {
        super(Tags.THUNK);
    }

    /** Called once. It drops what the thunk captured before it starts, and may return another thunk. */
    protected abstract Value compute();

    public final Value force() {
        Value known = result;
        return known != null && known.tag != Tags.THUNK ? known : evaluate();
    }

    /** The value if it is known, and otherwise this thunk. */
    public final Value peek() {
        Value known = result;
        if (known != null && known.tag == Tags.THUNK) {
            known = ((Thunk) known).result;
        }
        return known != null && known.tag != Tags.THUNK ? known : this;
    }

    public final boolean hasStarted() {
        return result != null;
    }

    private Value evaluate() {
        if (result != null) {
            return finished();
        }
        Run.poll();
        result = this;
        Value value = compute();
        // A thunk that yields a thunk runs it in this loop, so chains of tail calls take no stack.
        while (value.tag == Tags.THUNK) {
            Run.poll();
            Thunk next = (Thunk) value;
            if (next.result != null) {
                value = next.finished();
            } else {
                next.result = this;
                value = next.compute();
            }
        }
        result = value;
        return value;
    }

    private Value finished() {
        Value value = peek();
        if (value == this) {
            throw new Stop(Stop.Reason.CYCLE);
        }
        return value;
    }

    // Each argument is cleared as it is passed on: an interpreted frame would keep a consumed stream alive.

    @Override
    public final Value apply(Value a, int depth) {
        return force().apply(pass(a, a = this), depth);
    }

    @Override
    public final Value apply(Value a, Value b, int depth) {
        return force().apply(pass(a, a = this), pass(b, b = this), depth);
    }

    @Override
    public final Value apply(Value a, Value b, Value c, int depth) {
        return force().apply(pass(a, a = this), pass(b, b = this), pass(c, c = this), depth);
    }

    @Override
    public final Value apply(Value a, Value b, Value c, Value d, int depth) {
        return force().apply(pass(a, a = this), pass(b, b = this), pass(c, c = this), pass(d, d = this), depth);
    }

    /** Returns the first value. The second is an assignment that overwrites the variable which held it. */
    public static Value pass(Value value, Value unused) {
        return value;
    }
}
