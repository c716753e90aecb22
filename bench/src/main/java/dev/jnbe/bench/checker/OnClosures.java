package dev.jnbe.bench.checker;

import dev.jnbe.bench.checker.Glued.Env;
import dev.jnbe.bench.checker.Glued.Term;
import dev.jnbe.bench.checker.Glued.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The checker's evaluator as {@link Glued}. */
final class OnClosures implements Semantics<Term, Value, Env> {
    private int definitions;

    @Override
    public Term variable(int index) {
        return new Glued.Var(index);
    }

    @Override
    public Term apply(Term function, List<Term> arguments) {
        return new Glued.App(function, arguments.toArray(new Term[0]));
    }

    @Override
    public Term lambda(String binder, Term body) {
        return new Glued.Lam(body);
    }

    @Override
    public Term pi(String binder, Term domain, Term codomain) {
        return new Glued.Pi(domain, new Glued.Lam(codomain));
    }

    @Override
    public Term let(String binder, Term value, Term body) {
        return new Glued.Let(value, body);
    }

    @Override
    public Term constructor(String name) {
        return new Glued.Known(Glued.fresh());
    }

    @Override
    public Term symbol(String name) {
        return constructor(name);
    }

    @Override
    public Term define(String name, Term body) {
        Glued.Thunk unfolded = new Glued.Thunk(body, Env.EMPTY, Glued.NONE);
        return new Glued.Known(new Glued.Folded(definitions++, Glued.NONE, unfolded));
    }

    @Override
    public void addRule(int variables, Term left, Term right) {
        Glued.App call = (Glued.App) left;
        Glued.head(call.function()).rules.add(new Glued.Rule(call.arguments(), right));
    }

    @Override
    public Env empty() {
        return Env.EMPTY;
    }

    @Override
    public Env with(Env env, Value value) {
        return new Env(value, env);
    }

    @Override
    public Value eval(Term term, Env env) {
        return Glued.delay(term, env);
    }

    @Override
    public Value fresh(String name) {
        return Glued.fresh();
    }

    @Override
    public Value instantiate(Value codomain, Value argument) {
        return Glued.apply(codomain, argument);
    }

    @Override
    public @Nullable Product<Value> asProduct(Value type) {
        return Glued.unfold(type) instanceof Glued.Product pi ? new Product<>(pi.domain(), pi.codomain()) : null;
    }

    @Override
    public boolean convertible(Value left, Value right) {
        return Glued.convertible(left, right, true);
    }
}
