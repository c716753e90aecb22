package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;

/** A computation's thunk of a call. Unlike a {@link Call} it drops its arguments as it starts. */
final class Redex extends Thunk {
    private final Global global;
    private Value[] arguments;

    Redex(Global global, Value[] arguments) {
        this.global = global;
        this.arguments = arguments;
    }

    @Override
    protected Value compute() {
        Value[] taken = arguments;
        arguments = Global.NO_ARGUMENTS;
        global.machine.requests.tick(1);
        return global.unfolds() ? global.machine.apply(global.root(), taken, 0) : global.machine.call(global, taken);
    }

    @Override
    protected Thunk copy() {
        return new Redex(global, arguments.clone());
    }
}
