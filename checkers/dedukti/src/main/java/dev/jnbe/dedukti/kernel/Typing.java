package dev.jnbe.dedukti.kernel;

import dev.jnbe.Core;
import dev.jnbe.Env;
import dev.jnbe.Head;
import dev.jnbe.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Bidirectional typing of terms. No term is evaluated before it has been checked. */
final class Typing {
    private final Values values;

    /** What may be assumed in the right side of a rule. */
    private final @Nullable Equations assumptions;

    /** The types of the variables, outermost first. Entries past the size of the current environment are stale. */
    private final List<Value> types = new ArrayList<>();

    Typing(Values values, @Nullable Equations assumptions) {
        this.values = values;
        this.assumptions = assumptions;
    }

    /** The environment under one more binder. */
    Env bind(Env env, Value variable, Value type) {
        if (env.size() < types.size()) {
            types.set(env.size(), type);
        } else {
            types.add(type);
        }
        return env.with(variable);
    }

    Value infer(Term term, Env env) {
        if (isBinder(term)) {
            return values.eval(inferBinders(term, env), env);
        } else if (term instanceof Term.Application application) {
            return inferApplication(application, env);
        } else if (term instanceof Term.Constant constant) {
            return constant.symbol.type;
        } else if (term instanceof Term.Variable variable) {
            return types.get(env.size() - 1 - variable.index);
        } else if (term instanceof Term.Product product) {
            return sortOf(product.codomain, enter(product.binder, product.domain, env));
        }
        return values.kind;
    }

    private Value inferApplication(Term.Application application, Env env) {
        Value type = infer(application.head, env);
        for (int i = 0; i < application.arguments.length; i++) {
            Head product = values.head(type);
            if (!product.is(values.product)) {
                throw new Fault(Fault.Kind.NOT_A_FUNCTION, application.prefix(i), env, type);
            }
            Term argument = application.arguments[i];
            check(argument, product.argument(0), env);
            type = values.codomain(product, values.eval(argument, env));
        }
        return type;
    }

    /** The type is built as a term, so that a row of λs and local definitions costs one quotation, and keeps sharing. */
    private Core inferBinders(Term term, Env env) {
        if (!isBinder(term)) {
            return values.folded(inferBelowKind(term, env), env);
        }
        Term.Lambda lambda = (Term.Lambda) term.head();
        if (lambda.domain == null) {
            throw new Fault(Fault.Kind.UNTYPED_LAMBDA, lambda, env);
        }
        Core ofBody = inferBinders(lambda.body, enter(lambda.binder, lambda.domain, env));
        if (term == lambda) {
            return values.product(lambda.binder, lambda.domain.core, ofBody);
        }
        Term argument = term.arguments()[0];
        check(argument, values.eval(lambda.domain, env), env);
        return Core.let(lambda.binder, argument.core, ofBody);
    }

    /** A λ, alone or with one argument. */
    private static boolean isBinder(Term term) {
        return term.head() instanceof Term.Lambda && term.arguments().length <= 1;
    }

    /** No term mentions {@code Kind}, so no type reduces to it. */
    Value inferBelowKind(Term term, Env env) {
        Value type = infer(term, env);
        if (type.equals(values.kind)) {
            throw new Fault(Fault.Kind.UNEXPECTED_KIND, term, env);
        }
        return type;
    }

    /** {@code Type} or {@code Kind}. */
    Value sortOf(Term term, Env env) {
        Value type = infer(term, env);
        Head sort = values.head(type);
        if (sort.is(values.type)) {
            return values.type;
        } else if (sort.is(values.kind)) {
            return values.kind;
        }
        throw new Fault(Fault.Kind.NOT_A_TYPE, term, env, type);
    }

    private Env enter(String binder, Term domain, Env env) {
        checkDomain(domain, env);
        return bind(env, values.variable(binder), values.eval(domain, env));
    }

    private void checkDomain(Term domain, Env env) {
        if (!sortOf(domain, env).equals(values.type)) {
            throw new Fault(Fault.Kind.MISMATCH, domain, env, values.type, values.kind);
        }
    }

    void check(Term term, Value expected, Env env) {
        if (term instanceof Term.Lambda lambda) {
            checkLambda(lambda, expected, env);
            return;
        }
        Value found = infer(term, env);
        if (!agree(found, expected, env)) {
            throw new Fault(Fault.Kind.MISMATCH, term, env, expected, found);
        }
    }

    private void checkLambda(Term.Lambda lambda, Value expected, Env env) {
        Head product = values.head(expected);
        if (!product.is(values.product)) {
            throw new Fault(Fault.Kind.UNEXPECTED_LAMBDA, lambda, env, expected);
        }
        Value domain = product.argument(0);
        if (lambda.domain != null) {
            checkDomain(lambda.domain, env);
            Value claim = values.eval(lambda.domain, env);
            if (!agree(claim, domain, env)) {
                throw new Fault(Fault.Kind.WRONG_DOMAIN, lambda.domain, env, domain, claim);
            }
        }
        Value variable = values.variable(lambda.binder);
        check(lambda.body, values.codomain(product, variable), bind(env, variable, domain));
    }

    boolean agree(Value one, Value other, Env env) {
        return assumptions == null ? values.convertible(one, other) : assumptions.imply(one, other, env);
    }
}
