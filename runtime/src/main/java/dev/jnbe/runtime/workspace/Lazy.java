package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.call.Unfolding;
import dev.jnbe.runtime.domain.Calls;
import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A workspace's thunk. A step changes nothing until it is complete, and is then remembered. So stepping can be given up
 * or moved to another stack at any time. Only a long computation forces these as it does other thunks.
 */
abstract class Lazy extends Unfolding {
    final Machine machine;
    private @Nullable Value next;

    Lazy(Machine machine) {
        this.machine = machine;
    }

    /** The same value, one step on. */
    abstract Value reduce();

    /** Drops what only {@link #reduce} needs. */
    void release() {}

    @Override
    public final Value step() {
        if (next != null) {
            return next;
        } else if (hasStarted()) {
            return machine.forced(this);
        }
        Value result = reduce();
        next = result;
        release();
        return result;
    }

    @Override
    protected final Value compute() {
        return next != null ? next : last();
    }

    /** The step of a thunk that is being forced, and so will not be asked again. */
    Value last() {
        return reduce();
    }

    /** Remembers where the steps have led. */
    final void settle(Value weakHead) {
        if (!hasStarted()) {
            become(weakHead);
        }
    }

    final void renew() {
        next = null;
        forget();
    }

    /** A term in its environment. */
    static final class Term extends Lazy {
        private final Syntax term;
        private Frame env;

        Term(Machine machine, Syntax term, Frame env) {
            super(machine);
            this.term = term;
            this.env = env;
        }

        @Override
        Value reduce() {
            return machine.eval(term, env);
        }

        @Override
        void release() {
            env = Frame.EMPTY;
        }

        @Override
        Value last() {
            Frame taken = env;
            release();
            return machine.eval(term, taken);
        }
    }

    /** A value applied to arguments. */
    static final class Application extends Lazy {
        private Value function;
        private Value[] arguments;

        Application(Machine machine, Value function, Value[] arguments) {
            super(machine);
            this.function = function;
            this.arguments = arguments;
        }

        /** The program's code may consume a stream, so then this lets go of its arguments first. */
        @Override
        Value reduce() {
            Value exposed = machine.exposed(function);
            return Machine.isForeign(exposed) ? machine.forced(this) : machine.apply(exposed, arguments, 0);
        }

        @Override
        void release() {
            function = Frame.EMPTY;
            arguments = NO_ARGUMENTS;
        }

        @Override
        Value last() {
            Value exposed = machine.exposed(function);
            Value[] taken = arguments.clone();
            release();
            return Machine.isForeign(exposed) ? Calls.handOver(exposed, taken, 0) : machine.apply(exposed, taken, 0);
        }
    }
}
