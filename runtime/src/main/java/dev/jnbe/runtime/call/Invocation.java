package dev.jnbe.runtime.call;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;
import org.jspecify.annotations.Nullable;

/** A thunk of a call, which shows its function and its arguments until it starts. */
public class Invocation extends Unfolding {
    private final Body body;
    private Value[] frame;

    public Invocation(Body body, Value[] frame) {
        this.body = body;
        this.frame = frame;
    }

    @Override
    public @Nullable Callee callee() {
        return hasStarted() ? null : body;
    }

    @Override
    public final Value[] arguments() {
        return frame;
    }

    @Override
    public final long rank() {
        return body.rank();
    }

    @Override
    public final Value step() {
        if (hasStarted()) {
            return latest();
        }
        beginStep();
        return become(body.unfold(taken()));
    }

    @Override
    protected Value compute() {
        return body.call(taken(), 0);
    }

    private Value[] taken() {
        Value[] own = frame;
        frame = NO_ARGUMENTS;
        return own;
    }

    @Override
    protected final Thunk copy() {
        Invocation copy = (Invocation) requireNonNull(super.copy());
        copy.frame = frame.clone();
        return copy;
    }
}
