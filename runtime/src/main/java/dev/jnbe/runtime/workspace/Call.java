package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.value.Value;
import org.jspecify.annotations.Nullable;

/** A call of a definition or a symbol. It keeps its head and its arguments beside its value, for conversion and quoting. */
final class Call extends Lazy {
    final Global global;
    private final Value[] arguments;

    /** The same call with fewer arguments, whose work this one shares. */
    private final @Nullable Call shorter;

    Call(Global global, Value[] arguments, @Nullable Call shorter) {
        super(global.machine);
        this.global = global;
        this.arguments = arguments;
        this.shorter = shorter;
    }

    @Override
    public Callee callee() {
        return global;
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
        machine.tick();
        Syntax body = global.body();
        if (shorter != null) {
            return machine.apply(shorter.step(), arguments, shorter.arguments.length);
        } else if (body != null) {
            return machine.eval(body, Frame.EMPTY);
        } else if (global.origin != null) {
            return machine.program.valueOf(global.origin);
        }
        return machine.rewriter.call(global, arguments);
    }

    /** Following the shorter call step by step would repeat its steps for each of its uses. */
    @Override
    Value last() {
        return shorter == null
                ? reduce()
                : machine.apply(machine.weakHead(shorter), arguments, shorter.arguments.length);
    }

    @Override
    public String toString() {
        return arguments.length == 0 ? global.name : "_";
    }
}
