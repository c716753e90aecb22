package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.control.Trial;
import dev.jnbe.runtime.domain.Calls;
import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.value.Closure;
import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;
import org.jspecify.annotations.Nullable;

/** The value of a workspace's λ. */
public final class Abstraction extends Closure {
    public final Syntax.Lambda lambda;
    public final Frame env;
    final Machine machine;
    private @Nullable Value compiled;

    Abstraction(Machine machine, Syntax.Lambda lambda, Frame env) {
        this.machine = machine;
        this.lambda = lambda;
        this.env = env;
    }

    /** Counts an application in a computation, and returns the compiled closure once the λ is hot. */
    @Nullable
    Value heated() {
        Tiers tiers = machine.tiers();
        if (tiers == null) {
            return null;
        }
        return compiled != null || tiers.heat(lambda) == null ? compiled : upgraded(tiers, 0);
    }

    private Value upgraded(Tiers tiers, int depth) {
        Syntax.Hot code = tiers.codeOf(lambda);
        if (compiled == null && code != null && depth < Byte.SIZE) {
            Value[] free = new Value[code.indices().size()];
            for (int i = 0; i < free.length; i++) {
                Value value = env.fromEnd(code.indices().get(i));
                // This closure may outlast the result of a lazy value, or one that is provisional.
                boolean lasts = !(value instanceof Lazy) && !Trial.isProvisional();
                Value known = lasts && value instanceof Thunk thunk ? thunk.peek() : value;
                free[i] = known instanceof Abstraction closure ? closure.upgraded(tiers, depth + 1) : value;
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
        machine.requests.tick(1);
        Value fast = heated();
        return fast != null ? fast.apply(a, depth) : machine.suspend(lambda.body, env.with(a));
    }

    @Override
    public Value apply(Value a, Value b, int depth) {
        return compiled != null ? compiled.apply(a, b, depth) : super.apply(a, b, depth);
    }

    @Override
    public Value apply(Value a, Value b, Value c, int depth) {
        return compiled != null ? compiled.apply(a, b, c, depth) : super.apply(a, b, c, depth);
    }

    @Override
    public Value apply(Value a, Value b, Value c, Value d, int depth) {
        return compiled != null ? compiled.apply(a, b, c, d, depth) : super.apply(a, b, c, d, depth);
    }
}
