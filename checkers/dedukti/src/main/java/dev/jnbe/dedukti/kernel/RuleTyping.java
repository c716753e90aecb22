package dev.jnbe.dedukti.kernel;

import dev.jnbe.Core;
import dev.jnbe.Env;
import dev.jnbe.Head;
import dev.jnbe.Value;
import java.util.ArrayList;
import java.util.List;

/**
 * Shows that a rule of the right {@link RuleShape} keeps the type of every well-typed term that it rewrites. The left side
 * gives its variables their types, and yields the equations that any well-typed instance of it satisfies. The right side
 * is checked under those.
 */
final class RuleTyping {
    private final Values values;
    private final Rule rule;
    private final Unknowns unknowns;
    private final Equations equations;

    /** The types of the variables of the λs that the walk is under, outermost first. */
    private final List<Value> boundTypes = new ArrayList<>();

    private boolean afterGuard;

    RuleTyping(Values values, Rule rule) {
        this.values = values;
        this.rule = rule;
        unknowns = new Unknowns(values);
        equations = new Equations(values, unknowns);
    }

    void check(List<Fault> warnings) {
        Env env = variables();
        Value type = infer(rule.left(), env, Env.empty());
        equations.simplify(rule.left(), env, warnings);

        Typing typing = new Typing(values, equations);
        Env scope = Env.empty();
        for (int i = env.size() - 1; i >= 0; i--) {
            // Only a guard, or a variable that is not on the left, has no type; the right side uses neither.
            Value found = unknowns.typeOf(env.get(i));
            scope = typing.bind(scope, env.get(i), found == null ? values.kind : found);
        }
        typing.check(rule.right(), type, scope);
        for (int i = 0; i < env.size(); i++) {
            Term annotation = rule.variables().get(i).annotation();
            Value found = unknowns.typeOf(env.get(i));
            if (annotation != null && found != null && !typing.agree(values.eval(annotation, env), found, env)) {
                throw new Fault(Fault.Kind.WRONG_ANNOTATION, annotation, env, found, values.eval(annotation, env));
            }
        }
    }

    /** Unknowns, except that a guard stands for its term: the rule is applied to nothing else. */
    private Env variables() {
        List<Rule.Variable> variables = rule.variables();
        Env plain = Env.empty();
        for (int i = variables.size() - 1; i >= 0; i--) {
            plain = plain.with(unknowns.fresh(variables.get(i).name()));
        }
        Env env = Env.empty();
        for (int i = variables.size() - 1; i >= 0; i--) {
            Term guard = variables.get(i).guard();
            env = env.with(guard == null ? plain.get(i) : values.eval(guard, plain));
        }
        return env;
    }

    /** The type of a symbol or a bound variable that is applied to patterns. {@code bound} is the top of {@code env}. */
    private Value infer(Term pattern, Env env, Env bound) {
        Value type = pattern.head() instanceof Term.Constant constant
                ? constant.symbol.type
                : typeOfBound(pattern.head(), bound);
        Term[] arguments = pattern.arguments();
        for (int i = 0; i < arguments.length; i++) {
            Head product = values.head(type);
            if (!product.is(values.product)) {
                throw new Fault(Fault.Kind.NOT_A_FUNCTION, pattern.prefix(i), env, type);
            }
            check(arguments[i], product.argument(0), env, bound);
            type = values.codomain(product, values.eval(arguments[i], env));
        }
        return type;
    }

    private Value typeOfBound(Term variable, Env bound) {
        return boundTypes.get(bound.size() - 1 - ((Term.Variable) variable).index);
    }

    private void check(Term pattern, Value expected, Env env, Env bound) {
        if (pattern instanceof Term.Lambda lambda) {
            Head product = values.head(expected);
            if (!product.is(values.product)) {
                throw new Fault(Fault.Kind.UNEXPECTED_LAMBDA, pattern, env, expected);
            }
            Value variable = values.variable(lambda.binder);
            boundTypes.add(product.argument(0));
            check(lambda.body, values.codomain(product, variable), env.with(variable), bound.with(variable));
            boundTypes.remove(bound.size());
        } else if (pattern.head() instanceof Term.Variable variable && variable.index >= bound.size()) {
            if (rule.variables().get(variable.index - bound.size()).guard() != null) {
                afterGuard = true;
                within(Env.empty(), expected, pattern, env);
            } else {
                checkVariable(env.get(variable.index), pattern, expected, env, bound);
            }
        } else {
            equations.add(infer(pattern, env, bound), expected, bound);
        }
    }

    private void checkVariable(Value unknown, Term pattern, Value expected, Env env, Env bound) {
        // A type can be out of scope only through a λ or a guard.
        Value type = bound.size() == 0 && !afterGuard
                ? expected
                : values.eval(abstracted(pattern, 0, Env.empty(), expected, env, bound), Env.empty());
        Value known = unknowns.typeOf(unknown);
        if (known == null) {
            unknowns.setType(unknown, type);
        } else {
            equations.add(known, type, Env.empty());
        }
    }

    /** The product of the expected type over the variable's arguments, from one of them on. */
    private Core abstracted(Term pattern, int from, Env parameters, Value expected, Env env, Env bound) {
        if (from == pattern.arguments().length) {
            return within(parameters, expected, pattern, env);
        }
        Term.Variable argument = (Term.Variable) pattern.arguments()[from];
        Value parameter = env.get(argument.index);
        return values.product(
                values.nameOf(parameter),
                within(parameters, typeOfBound(argument, bound), pattern, env),
                abstracted(pattern, from + 1, parameters.with(parameter), expected, env, bound));
    }

    /** A type that may mention only these bound variables, and the pattern variables that have been met. */
    private Core within(Env parameters, Value type, Term pattern, Env env) {
        Core term = unknowns.express(type, parameters, unknowns.typed());
        if (term == null) {
            throw new Fault(Fault.Kind.TYPE_OUT_OF_SCOPE, pattern, env, type);
        }
        return term;
    }
}
