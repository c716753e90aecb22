package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.domain.Calls;
import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.value.Closure;
import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;
import org.jspecify.annotations.Nullable;

/** The value of a workspace's λ. */
final class Abstraction extends Closure {
    final Syntax.Lambda lambda;
    final Frame env;
    private final Machine machine;
    private @Nullable Value compiled;

    Abstraction(Machine machine, Syntax.Lambda lambda, Frame env) {
        this.machine = machine;
        this.lambda = lambda;
        this.env = env;
    }

    /** Counts an application in a long computation, and returns the compiled closure once the λ is hot. */
    @Nullable
    Value heated() {
        return compiled != null || machine.tiers.heat(lambda) == null ? compiled : upgraded(0);
    }

    private Value upgraded(int depth) {
        Syntax.Hot code = lambda.compiled;
        if (compiled == null && code != null && depth < Byte.SIZE) {
            Value[] free = new Value[code.indices().size()];
            for (int i = 0; i < free.length; i++) {
                Value value = env.fromEnd(code.indices().get(i));
                Value known = value instanceof Thunk thunk ? thunk.peek() : value;
                free[i] = known instanceof Abstraction closure && closure.lambda.compiled != null
                        ? closure.upgraded(depth + 1)
                        : value;
            }
            compiled = Calls.apply(code.maker(), free, 0, 0).forced();
        }
        return compiled != null ? compiled : this;
    }

    @Override
    public int arity() {
        return 1;
    }

    @Override
    public String binders() {
        return lambda.name();
    }

    /** Bytecode calls this. It gets a thunk, so that tail calls between the two take no stack. */
    @Override
    public Value apply(Value a, int depth) {
        machine.requests.tick();
        Value fast = machine.requests.isComputing() ? heated() : null;
        return fast != null ? fast.apply(a, depth) : machine.suspend(lambda.body, env.with(a));
    }
}
