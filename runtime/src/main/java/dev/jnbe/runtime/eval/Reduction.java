package dev.jnbe.runtime.eval;

import dev.jnbe.runtime.call.Unfolding;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.control.Trial;
import dev.jnbe.runtime.domain.Calls;
import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;
import java.util.function.BooleanSupplier;

/** How conversion and readback evaluate. A workspace has a way of its own, since its stuck values may go on. */
public class Reduction {
    public static final Reduction PLAIN = new Reduction();

    private static final int POLLS_PER_ATTEMPT = 5000;

    protected Reduction() {}

    public Value weakHead(Value value) {
        return value.forced();
    }

    /** The value evaluated until it is in weak head normal form, or is a call that still knows its arguments. */
    public Value exposed(Value value) {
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

    public Value apply(Value function, Value[] arguments) {
        return Calls.apply(function, arguments, 0, 0);
    }

    /** Whether the test succeeds with a small effort. No value is harmed if it does not. */
    public boolean attempt(BooleanSupplier test) {
        return Trial.succeeds(POLLS_PER_ATTEMPT, test);
    }

    /** About as many steps of comparison as an attempt that gives up has cost. */
    public int costOfAttempt() {
        return POLLS_PER_ATTEMPT;
    }

    /** Called now and then by a long walk. */
    public void proceed() {
        Run.poll();
    }
}
