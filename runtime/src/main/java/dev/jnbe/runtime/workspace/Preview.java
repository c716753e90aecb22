package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.value.Value;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Evaluates a closed value in the middle of a computation, so that the compiler can put the result into bytecode. */
final class Preview implements BooleanSupplier {
    private static final int STEPS = 2000;

    private final Machine machine;
    private Value value;

    Preview(Machine machine, Value value) {
        this.machine = machine;
        this.value = value;
    }

    /** Null unless it is rigid or a bare global, and no rule on the way has fired for want of another. */
    @Nullable
    Value head(boolean operates) {
        History history = machine.history;
        long doubts = history.reliances + history.passedOver;
        int era = history.era;
        // What is remembered does not say what it has relied on, so this evaluates in an era of its own.
        history.era = history.newEra();
        machine.computing = false;
        machine.sparesOperations = !operates;
        try {
            boolean lasts =
                    machine.trial.attempt(STEPS, false, this) && doubts == history.reliances + history.passedOver;
            return lasts && (View.isRigid(value) || Global.of(value) != null) ? value : null;
        } finally {
            machine.computing = true;
            machine.sparesOperations = false;
            history.era = era;
        }
    }

    @Override
    public boolean getAsBoolean() {
        value = machine.weakHead(value);
        return true;
    }
}
