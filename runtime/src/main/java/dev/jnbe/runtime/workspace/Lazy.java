package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.call.Unfolding;
import dev.jnbe.runtime.constant.Constant;
import dev.jnbe.runtime.control.Stop;
import dev.jnbe.runtime.control.Trial;
import dev.jnbe.runtime.domain.Calls;
import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.interpreter.Script;
import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A thunk that serves both kinds of evaluation. Folded evaluation takes it one {@link #step} at a time; a step changes
 * nothing until it is complete, and is then remembered. A computation forces it as any other thunk. Folded evaluation never
 * sees what a computation has made, and the thunk keeps what it needs to start again. So either can be given up at any time.
 */
abstract class Lazy extends Unfolding {
    @Nullable
    Value next;

    /** The same value, one step on; or this one, if only a computation can take it further. */
    abstract Value step(Machine machine);

    /** The same value as a thunk of the program's interpreter, whose calls a rival can see; or else null. */
    @Nullable
    Value opened() {
        return null;
    }

    /** The same value, as a computation makes it. It may be another thunk. */
    abstract Value compute(Machine machine);

    /** Lets go of its parts, which a long computation would otherwise keep alive with all that it makes of them. */
    boolean consume() {
        return false;
    }

    @Override
    public final Value step() {
        return force();
    }

    /** Only a lazy value may run as its tail. Any other would lose its value when the result of this one is forgotten. */
    @Override
    protected final Value compute() {
        Value value = compute(Machine.current());
        value = value instanceof Stuck cell && cell.isPromoted() ? cell.current() : value;
        boolean noted = value instanceof Lazy && !(value instanceof Application application && application.isForeign());
        return value.tag != Tags.THUNK || noted ? value : new Detached(value);
    }

    /** Forces a thunk by itself, from a frame that holds nothing else. */
    private static final class Detached extends Thunk {
        private Value thunk;

        Detached(Value thunk) {
            this.thunk = thunk;
        }

        @Override
        @SuppressWarnings("AssignmentExpression") // See Thunk.pass.
        protected Value compute() {
            return pass(thunk, thunk = this).forced();
        }
    }

    /** Whether it still has its parts, or a step that stands for them. */
    boolean canStartAgain() {
        return true;
    }

    /** One that has been consumed keeps its result. */
    final void forgetResult() {
        if (canStartAgain()) {
            forget();
        }
    }

    /** Makes it a limit to ask for its value. */
    final void abandon() {
        forget();
        become(new Thunk() {
            @Override
            protected Value compute() {
                throw new Stop(Stop.Reason.ABANDONED);
            }
        });
    }

    /** It drops nothing while it may have to be put back, so it need only start again. */
    @Override
    protected final @Nullable Thunk copy() {
        return null;
    }

    /** A term in its environment. Its step reduces β-redexes alone, so no change to the workspace concerns it. */
    static class Term extends Lazy {
        final Syntax term;

        /** The empty one once it is no longer needed. */
        Frame env;

        Term(Syntax term, Frame env) {
            this.term = term;
            this.env = env;
        }

        final boolean hasEnv() {
            return env.size() >= term.scope;
        }

        @Override
        final Value step(Machine machine) {
            if (next == null && hasEnv()) {
                next = machine.eval(term, env);
                consume();
            }
            return next != null ? next : this;
        }

        @Override
        final Value compute(Machine machine) {
            Value known = next;
            Frame own = env;
            // The steps would keep alive all that the computation makes of their parts.
            next = known instanceof Lazy && hasEnv() ? null : known;
            machine.computations.started(this);
            return known != null ? known : machine.eval(term, own);
        }

        @Override
        final boolean canStartAgain() {
            return hasEnv() || next != null;
        }

        @Override
        boolean consume() {
            env = Frame.EMPTY;
            return next == null && term.scope > 0;
        }
    }

    /** A value applied to arguments. */
    static final class Application extends Lazy {
        private Value function;
        private Value[] arguments;

        Application(Value function, Value[] arguments) {
            this.function = function;
            this.arguments = arguments;
        }

        /** Whether only a computation can take it further, as far as that can be seen at once. */
        boolean isForeign() {
            return next == null
                    && (function instanceof Source || (!(function instanceof Lazy) && Machine.isForeign(function)));
        }

        @Override
        Value step(Machine machine) {
            if (next == null && arguments.length > 0 && !Machine.isForeign(machine.reduced(function))) {
                next = machine.apply(function, arguments, 0);
                consume();
            }
            return next != null ? next : this;
        }

        @Override
        @Nullable
        Value opened() {
            if (arguments.length == 0) {
                return null;
            }
            Value own = function instanceof Lazy lazy ? lazy.opened() : null;
            return Calls.apply(own != null ? own : function, arguments, 0, 0);
        }

        /** The program's code may consume a stream, so this lets go of its arguments, unless a rule may renew it. */
        @Override
        Value compute(Machine machine) {
            if (next != null) {
                machine.computations.started(this);
                return next;
            }
            Value own = function;
            Value[] taken = arguments.clone();
            if (!isForeign() || machine.globals.hasSymbols || !machine.computations.consume(this)) {
                machine.computations.started(this);
            }
            return machine.apply(own, taken, 0);
        }

        @Override
        boolean canStartAgain() {
            return function != Frame.EMPTY || next != null;
        }

        @Override
        boolean consume() {
            function = Frame.EMPTY;
            arguments = NO_ARGUMENTS;
            return next == null;
        }
    }

    /** A term of the program's language, or one of its constants. */
    abstract static class Source extends Lazy {
        static Value of(Script script) {
            return new Source() {
                @Override
                Value opened() {
                    return script.evaluate();
                }
            };
        }

        static Value of(Constant constant) {
            return new Source() {
                @Override
                Value opened() {
                    return constant.get();
                }
            };
        }

        @Override
        abstract Value opened();

        @Override
        final Value step(Machine machine) {
            return this;
        }

        @Override
        final Value compute(Machine machine) {
            machine.computations.started(this);
            return opened();
        }
    }

    /** A value that the workspace's user supplies on demand. */
    static final class Input extends Lazy {
        private @Nullable Supplier<Value> supplier;

        Input(Supplier<Value> supplier) {
            this.supplier = supplier;
        }

        @Override
        Value step(Machine machine) {
            Supplier<Value> taken = supplier;
            if (taken != null && machine.trial.isBounded()) {
                throw new Trial.GivenUp();
            } else if (taken != null) {
                machine.requests.engage();
                supplier = null;
                next = machine.requests.askUser(taken);
            }
            if (next == null) {
                throw new Stop(Stop.Reason.ABANDONED);
            }
            return next;
        }

        @Override
        Value compute(Machine machine) {
            machine.computations.started(this);
            return step(machine);
        }
    }
}
