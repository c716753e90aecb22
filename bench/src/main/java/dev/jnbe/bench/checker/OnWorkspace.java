package dev.jnbe.bench.checker;

import dev.jnbe.Core;
import dev.jnbe.Env;
import dev.jnbe.Head;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.Value;
import dev.jnbe.Workspace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The checker's evaluator as a jnbe workspace. Π is a constructor, applied to a domain and a λ. */
final class OnWorkspace implements Semantics<Core, Value, Env> {
    private final Workspace<String> workspace =
            JnbeCompiler.create().declare(List.of()).evaluator().withEta(true).workspace();
    private final Value pi = workspace.constructor("Π");
    private final Core piTerm = Core.of(pi);

    @Override
    public Core variable(int index) {
        return Core.variable(index);
    }

    @Override
    public Core apply(Core function, List<Core> arguments) {
        return function.apply(arguments.toArray(new Core[0]));
    }

    @Override
    public Core lambda(String binder, Core body) {
        return Core.lambda(binder, body);
    }

    @Override
    public Core pi(String binder, Core domain, Core codomain) {
        return piTerm.apply(domain, Core.lambda(binder, codomain));
    }

    @Override
    public Core let(String binder, Core value, Core body) {
        return Core.let(binder, value, body);
    }

    @Override
    public Core constructor(String name) {
        return Core.of(workspace.constructor(name));
    }

    @Override
    public Core symbol(String name) {
        return Core.of(workspace.symbol(name));
    }

    @Override
    public Core define(String name, Core body) {
        return Core.of(workspace.define(name, body));
    }

    @Override
    public void addRule(int variables, Core left, Core right) {
        workspace.addRule(variables, left, right);
    }

    @Override
    public Env empty() {
        return Env.empty();
    }

    @Override
    public Env with(Env env, Value value) {
        return env.with(value);
    }

    @Override
    public Value eval(Core term, Env env) {
        return workspace.eval(term, env);
    }

    @Override
    public Value fresh(String name) {
        return workspace.variable(name);
    }

    @Override
    public Value instantiate(Value codomain, Value argument) {
        return workspace.apply(codomain, argument);
    }

    @Override
    public @Nullable Product<Value> asProduct(Value type) {
        Head head = workspace.head(type);
        return head.is(pi) ? new Product<>(head.argument(0), head.argument(1)) : null;
    }

    @Override
    public boolean convertible(Value left, Value right) {
        return workspace.convertible(left, right);
    }
}
