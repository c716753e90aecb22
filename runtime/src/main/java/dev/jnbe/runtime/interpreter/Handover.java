package dev.jnbe.runtime.interpreter;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.control.Trial;
import dev.jnbe.runtime.value.Data;
import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;
import java.util.function.BooleanSupplier;

/**
 * Bytecode does cheap work at once instead of making a thunk, but only on values that it finds evaluated. An accumulator
 * that the interpreter has left as a chain of thunks would so stay lazy for good. This tries to evaluate it first.
 */
final class Handover implements BooleanSupplier {
    private static final int POLLS_PER_CALL = 12;
    private static final int MAX_FIELDS = 4;
    private static final int MAX_POLLS = 200_000;

    private final Value value;

    private Handover(Value value) {
        this.value = value;
    }

    /** The effort is in proportion to the calls that have been interpreted. */
    static void prepare(Value[] frame, int arguments, long calls) {
        int polls = (int) Math.min(MAX_POLLS, POLLS_PER_CALL * calls);
        for (int i = 0; i < arguments && !Trial.isUnderWay(); i++) {
            tryTo(frame[i], polls);
            Value known = frame[i] instanceof Thunk thunk ? thunk.peek() : frame[i];
            for (int field = 0; known instanceof Data state && field < Math.min(state.arity(), MAX_FIELDS); field++) {
                tryTo(state.field(field), polls);
            }
        }
    }

    private static void tryTo(Value value, int polls) {
        if (polls > 0 && value instanceof Thunk thunk && thunk.peek() == thunk) {
            Run.current().trial().attempt(polls, true, new Handover(value));
        }
    }

    @Override
    public boolean getAsBoolean() {
        return value.forced().tag != Tags.THUNK;
    }
}
