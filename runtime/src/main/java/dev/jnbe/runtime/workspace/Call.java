package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.value.Value;
import org.jspecify.annotations.Nullable;

/** A call of a definition or a symbol. It keeps its head and its arguments beside its value, for conversion and quoting. */
final class Call extends Lazy {
    final Global global;
    private Value[] arguments;

    /** Whether it has let go of its arguments, and is now like any other thunk. */
    private boolean spent;

    /** The same call with fewer arguments, whose work this one shares. */
    private final @Nullable Call shorter;

    private final int shared;

    Call(Global global, Value[] arguments, @Nullable Call shorter) {
        super(global.machine);
        this.global = global;
        this.arguments = arguments;
        this.shorter = shorter;
        this.shared = shorter == null ? 0 : shorter.arguments.length;
    }

    static boolean isFolded(Value value) {
        return value instanceof Call call && !call.spent;
    }

    @Override
    public @Nullable Callee callee() {
        return spent ? null : global;
    }

    @Override
    public Value[] arguments() {
        return arguments;
    }

    @Override
    public long rank() {
        return global.isFoldable() ? global.order + 1L : global.unfolds() ? Long.MAX_VALUE : COMPUTES;
    }

    /** With more arguments a symbol may have an earlier rule, so it starts afresh. */
    Call with(Value[] more, int from) {
        boolean shares = global.unfolds() || global.arity() <= arguments.length;
        return new Call(global, Machine.concat(arguments, more, from), shares ? this : null);
    }

    @Override
    Value reduce() {
        return reduce(arguments);
    }

    @Override
    void release() {
        if (global.kind == Global.Kind.SYMBOL) {
            machine.rewriter.hasStepped(this);
        }
    }

    /** Following the shorter call step by step would repeat its steps for each of its uses. */
    @Override
    Value last() {
        Value[] taken = arguments;
        spend();
        return shorter == null ? reduce(taken) : machine.apply(machine.weakHead(shorter), taken, shared);
    }

    /** In a long computation, a symbol's calls would keep every intermediate result alive. */
    void spend() {
        if (global.kind == Global.Kind.SYMBOL && arguments.length > 0) {
            spent = true;
            arguments = NO_ARGUMENTS;
        }
    }

    private Value reduce(Value[] arguments) {
        machine.requests.tick();
        Syntax body = global.body();
        if (shorter != null) {
            return machine.apply(shorter.step(), arguments, shared);
        } else if (body != null) {
            return machine.eval(body, Frame.EMPTY);
        } else if (global.origin != null) {
            return machine.program.valueOf(global.origin);
        }
        return machine.rewriter.call(global, arguments);
    }

    @Override
    public String toString() {
        return arguments.length == 0 && !spent ? global.name : "_";
    }
}
