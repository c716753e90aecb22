package dev.jnbe.runtime.domain;

import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;

/** A thunk of an application. */
@SuppressWarnings("AssignmentExpression") // See Thunk.pass.
public final class Deferred extends Thunk {
    private Value function;
    private Value argument;

    public Deferred(Value function, Value argument) {
        this.function = function;
        this.argument = argument;
    }

    /** The value of a recursive {@code let}: the function applied to its own result. */
    public static Value knot(Value function) {
        Deferred knot = new Deferred(function, function);
        knot.argument = knot;
        return knot;
    }

    @Override
    protected Value compute() {
        return pass(function, function = this).apply(pass(argument, argument = this), 0);
    }
}
