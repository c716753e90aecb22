package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.control.Trial;
import dev.jnbe.runtime.value.Data;
import dev.jnbe.runtime.value.Value;

/** A piece of work on a workspace. Until it has engaged the machine, it may be begun again on another thread. */
public abstract class Request<R> {
    /** By the kind of evaluation that is under way. */
    abstract R answer(Machine machine);

    /** As a call of the user's: folded, or if that takes long, by a computation. */
    R perform(Machine machine) {
        return perform(machine, machine.requests.credit);
    }

    final R perform(Machine machine, long credit) {
        long reserve = machine.requests.beginFolding(credit);
        boolean complete = true;
        try {
            return answer(machine);
        } catch (Trial.GivenUp spent) {
            complete = false;
            if (machine.trial.stepsLeft() < 0) {
                hasProvedLong(machine);
            }
        } finally {
            machine.requests.endFolding(reserve, complete);
        }
        return machine.computations.run(this);
    }

    void hasProvedLong(Machine machine) {}

    /** Whether thunks of the computation can be reached from the answer. */
    boolean exposesParts(R answer) {
        return false;
    }

    /** One whose answer is a value. */
    abstract static class Evaluation extends Request<Value> {
        @Override
        final boolean exposesParts(Value answer) {
            return hasParts(answer);
        }

        static boolean hasParts(Value value) {
            return !Literals.isLiteral(value) && !(value instanceof Data data && data.arity() == 0);
        }
    }

    /** One that takes what time it needs, and computes only what it must. */
    abstract static class Patient<R> extends Request<R> {
        @Override
        final R perform(Machine machine) {
            return answer(machine);
        }
    }
}
