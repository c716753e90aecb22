package dev.jnbe.runtime.call;

import dev.jnbe.runtime.value.Value;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The code of a function, a constructor or an interpreted λ. Its frame starts with the arguments. */
public abstract class Body implements Unfolding.Callee {
    /** The bytecode that has taken over, if any. Applied to what {@link #given} returns, it is the same function. */
    protected volatile @Nullable Value compiled;

    /** {@link #compiled}, or bytecode that is ready and has not been called yet. Asking may load a class. */
    protected @Nullable Value bytecode() {
        return compiled;
    }

    public abstract int arity();

    public abstract String binder(int position);

    /** Takes the frame over. */
    public abstract Value call(Value[] frame, int depth);

    /** A call through a closure, which may be in an endless chain of tail calls. */
    protected Value enter(Value[] frame, int depth) {
        return new Invocation(this, frame);
    }

    /** A call that leaves the calls in its result as {@link Unfolding}s, if it can. */
    protected Value unfold(Value[] frame) {
        return call(frame, 0);
    }

    /** Whether conversion compares its calls by their arguments. */
    protected boolean isNamed() {
        return false;
    }

    /** See {@link Unfolding#rank}. */
    protected long rank() {
        return Unfolding.COMPUTES;
    }

    /** What a frame holds when so many arguments are in it. */
    protected Value[] given(Value[] frame, int arguments) {
        return Arrays.copyOf(frame, arguments);
    }
}
