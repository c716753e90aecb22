package dev.jnbe.runtime.call;

import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;
import org.jspecify.annotations.Nullable;

/** An interpreter's thunk. It can be evaluated one step at a time, so conversion sees the calls on the way. */
public abstract class Unfolding extends Thunk {
    /** What is called. It is compared by identity. */
    public interface Callee {}

    /** The rank of a call that takes more than a substitution to unfold. */
    public static final long COMPUTES = 0;

    protected static final Value[] NO_ARGUMENTS = {};

    /** Null if it is not a call, or no longer knows. */
    public @Nullable Callee callee() {
        return null;
    }

    public Value[] arguments() {
        return NO_ARGUMENTS;
    }

    /** Of two calls the one of higher rank is unfolded first, since it may unfold to the other. */
    public long rank() {
        return COMPUTES;
    }

    /** The same value, one step on. The step is taken once. */
    public abstract Value step();

    /** The value evaluated until it is in weak head normal form, or is a call that still knows its arguments. */
    public static Value exposed(Value value) {
        Value rest = value;
        while (rest instanceof Thunk thunk) {
            rest = thunk.latest();
            if (!(rest instanceof Unfolding unfolding) || unfolding.hasStarted()) {
                return rest.forced();
            } else if (unfolding.callee() != null) {
                break;
            }
            rest = unfolding.step();
        }
        return rest;
    }
}
