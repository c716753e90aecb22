package dev.jnbe.bench.checker;

import dev.jnbe.bench.checker.Semantics.Product;
import dev.jnbe.bench.checker.Source.Raw;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A bidirectional checker for Π, λ, let, {@code U : U}, data and rules. It builds each node of a term once. */
final class Checker<T, V, E> {
    static final class IllTyped extends RuntimeException {
        private static final long serialVersionUID = 1;

        IllTyped(String reason) {
            super(reason);
        }
    }

    private record Typed<T, V>(T term, V type) {}

    /** A bound variable, with the variable that it hides and the environment outside it. */
    private record Local<V, E>(
            String name, int level, V type, @Nullable Local<V, E> hidden, E outside) {}

    private final Semantics<T, V, E> semantics;
    private final V universe;
    private final Map<String, Typed<T, V>> globals = new HashMap<>();
    private final Map<String, Local<V, E>> visible = new HashMap<>();
    private final List<Local<V, E>> locals = new ArrayList<>();
    private E env;

    Checker(Semantics<T, V, E> semantics) {
        this.semantics = semantics;
        env = semantics.empty();
        T term = semantics.constructor("U");
        universe = semantics.eval(term, env);
        globals.put("U", new Typed<>(term, universe));
    }

    void add(Source.Item item) {
        try {
            if (item instanceof Source.Definition definition) {
                V type = type(definition.type());
                T global = semantics.define(definition.name(), check(definition.body(), type));
                globals.put(definition.name(), new Typed<>(global, type));
            } else if (item instanceof Source.Constant constant) {
                String name = constant.name();
                V type = type(constant.type());
                T global = constant.hasRules() ? semantics.symbol(name) : semantics.constructor(name);
                globals.put(name, new Typed<>(global, type));
            } else if (item instanceof Source.Rule rule) {
                bindPatternVariables(rule.left());
                Typed<T, V> left = infer(rule.left());
                semantics.addRule(locals.size(), left.term(), check(rule.right(), left.type()));
            }
        } finally {
            while (!locals.isEmpty()) {
                unbind();
            }
        }
    }

    private void bindPatternVariables(Raw pattern) {
        if (pattern instanceof Source.Call call) {
            V type = infer(call.function()).type();
            for (Raw argument : call.arguments()) {
                Product<V> product = product(type);
                if (argument instanceof Source.Name name && !globals.containsKey(name.text())) {
                    bind(name.text(), product.domain(), semantics.fresh(name.text()));
                }
                bindPatternVariables(argument);
                type = semantics.instantiate(product.codomain(), eval(check(argument, product.domain())));
            }
        }
    }

    private T check(Raw raw, V type) {
        if (raw instanceof Source.Lambda lambda) {
            Product<V> product = product(type);
            V variable = semantics.fresh(lambda.binder());
            bind(lambda.binder(), product.domain(), variable);
            T body = check(lambda.body(), semantics.instantiate(product.codomain(), variable));
            unbind();
            return semantics.lambda(lambda.binder(), body);
        } else if (raw instanceof Source.Let let) {
            V declared = type(let.type());
            T value = check(let.value(), declared);
            bind(let.binder(), declared, eval(value));
            T body = check(let.body(), type);
            unbind();
            return semantics.let(let.binder(), value, body);
        }
        Typed<T, V> inferred = infer(raw);
        if (!semantics.convertible(inferred.type(), type)) {
            throw new IllTyped("the types differ");
        }
        return inferred.term();
    }

    private Typed<T, V> infer(Raw raw) {
        if (raw instanceof Source.Name name) {
            return lookUp(name.text());
        } else if (raw instanceof Source.Call call) {
            Typed<T, V> function = infer(call.function());
            V type = function.type();
            List<T> arguments = new ArrayList<>(call.arguments().size());
            for (Raw argument : call.arguments()) {
                Product<V> product = product(type);
                T term = check(argument, product.domain());
                arguments.add(term);
                type = semantics.instantiate(product.codomain(), eval(term));
            }
            return new Typed<>(semantics.apply(function.term(), arguments), type);
        } else if (raw instanceof Source.Pi pi) {
            T domain = check(pi.domain(), universe);
            bind(pi.binder(), eval(domain), semantics.fresh(pi.binder()));
            T codomain = check(pi.codomain(), universe);
            unbind();
            return new Typed<>(semantics.pi(pi.binder(), domain, codomain), universe);
        }
        throw new IllTyped("a λ or a let needs a type");
    }

    private Typed<T, V> lookUp(String name) {
        Local<V, E> local = visible.get(name);
        Typed<T, V> found = local == null
                ? globals.get(name)
                : new Typed<>(semantics.variable(locals.size() - 1 - local.level()), local.type());
        if (found == null) {
            throw new IllTyped(name + " is not declared");
        }
        return found;
    }

    private Product<V> product(V type) {
        Product<V> product = semantics.asProduct(type);
        if (product == null) {
            throw new IllTyped("not a function type");
        }
        return product;
    }

    private V type(Raw raw) {
        return eval(check(raw, universe));
    }

    private V eval(T term) {
        return semantics.eval(term, env);
    }

    private void bind(String name, V type, V value) {
        Local<V, E> local = new Local<>(name, locals.size(), type, visible.get(name), env);
        visible.put(name, local);
        locals.add(local);
        env = semantics.with(env, value);
    }

    private void unbind() {
        Local<V, E> local = locals.remove(locals.size() - 1);
        env = local.outside();
        if (local.hidden() == null) {
            visible.remove(local.name());
        } else {
            visible.put(local.name(), local.hidden());
        }
    }
}
