package dev.jnbe.runtime.link;

import dev.jnbe.runtime.domain.Calls;
import dev.jnbe.runtime.domain.Fix;
import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;

/** A branch of a stuck case, or the body of a fixpoint. A comparison evaluates it only if nothing before it differs. */
public final class Entered extends Thunk {
    private final Value binder;
    private final int place;
    private final Value[] variables;

    public Entered(Value binder, int place, Value[] variables) {
        this.binder = binder;
        this.place = place;
        this.variables = variables;
    }

    @Override
    protected Value compute() {
        return binder instanceof Fix fix
                ? Calls.apply(fix.body, variables, 0, 0)
                : ((StuckCase) binder).enter(place, variables);
    }
}
