package dev.jnbe.runtime.domain;

import dev.jnbe.runtime.value.Closure;
import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;

/** A declared function or constructor as a value, where no class was generated for it. */
@SuppressWarnings("AssignmentExpression") // See Thunk.pass.
public final class Gather extends Closure {
    private final Symbol symbol;
    private final Frame arguments;
    private final Heat heat;

    public Gather(Symbol symbol, Frame arguments, Heat heat) {
        this.symbol = symbol;
        this.arguments = arguments;
        this.heat = heat;
    }

    @Override
    public int arity() {
        return 1;
    }

    @Override
    public String binders() {
        return symbol.binder(arguments.size());
    }

    @Override
    public Value apply(Value a, int depth) {
        heat.step();
        if (arguments.size() + 1 < symbol.arity()) {
            return new Gather(symbol, arguments.with(a), heat);
        }
        return depth > MAX_DEPTH
                ? new Deferred(this, a)
                : symbol.call(arguments.with(Thunk.pass(a, a = this)).toArray(), depth + 1);
    }
}
