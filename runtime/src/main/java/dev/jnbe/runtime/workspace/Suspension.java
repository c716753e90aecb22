package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;

/** A computation's thunk of a term. It drops its environment as it starts. */
public final class Suspension extends Thunk {
    private final Machine machine;
    private final Syntax term;
    private Frame env;

    public Suspension(Machine machine, Syntax term, Frame env) {
        this.machine = machine;
        this.term = term;
        this.env = env;
    }

    @Override
    @SuppressWarnings("AssignmentExpression") // See Thunk.pass.
    protected Value compute() {
        return machine.eval(term, (Frame) pass(env, env = Frame.EMPTY));
    }
}
