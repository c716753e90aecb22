package dev.jnbe.dedukti.kernel;

import dev.jnbe.Env;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** What a rule must satisfy apart from types: its left side is a pattern, and binds all that the rest uses. */
final class RuleShape {
    private static final int ABSENT = -1;

    final Rule rule;
    final Symbol head;
    private final Values values;
    private final List<Fault> warnings;

    /** How many arguments each variable has on the left. */
    private final int[] arities;

    private boolean canMatch = true;

    RuleShape(Values values, Rule rule, List<Fault> warnings) {
        this.values = values;
        this.rule = rule;
        this.warnings = warnings;
        arities = new int[rule.variables().size()];
        Arrays.fill(arities, ABSENT);
        Env env = Env.empty();
        for (int i = arities.length - 1; i >= 0; i--) {
            env = under(env, rule.variables().get(i).name());
        }
        if (!(rule.left().head() instanceof Term.Constant constant)) {
            throw new Fault(Fault.Kind.HEAD_IS_NO_SYMBOL, rule.left().head(), env);
        } else if (!constant.symbol.mayHaveRules()) {
            throw new Fault(Fault.Kind.HEAD_IS_STATIC, constant, env);
        } else if (constant.symbol.isAssociative()
                && (rule.left().arguments().length < 1 || rule.left().arguments().length > 2)) {
            throw new Fault(Fault.Kind.HEAD_NEEDS_OPERANDS, constant, env);
        } else {
            head = constant.symbol;
        }
        pattern(rule.left(), env);
        // Without η, a variable that lacks arguments would stand for a λ that the matched term need not contain.
        uses(rule.right(), env, !values.eta);
        for (Rule.Variable variable : rule.variables()) {
            if (variable.guard() != null) {
                uses(variable.guard(), env, false);
            }
        }
    }

    boolean canMatch() {
        return canMatch;
    }

    private Env under(Env env, String binder) {
        return env.with(values.variable(binder));
    }

    /** The index in the rule of a pattern variable; negative for any other term. */
    private int indexInRule(Term term, Env env) {
        return term instanceof Term.Variable variable ? variable.index - (env.size() - arities.length) : ABSENT;
    }

    private void pattern(Term term, Env env) {
        Term top = term.head();
        if (term instanceof Term.Lambda lambda && lambda.domain == null) {
            pattern(lambda.body, under(env, lambda.binder));
        } else if (indexInRule(top, env) >= 0) {
            variable(term, indexInRule(top, env), env);
        } else if (top instanceof Term.Variable || top instanceof Term.Constant) {
            if (canMatch && top instanceof Term.Constant constant && constant.symbol.isDefinition()) {
                canMatch = false;
                warnings.add(new Fault(Fault.Kind.NEVER_MATCHES, top, env));
            }
            for (Term argument : term.arguments()) {
                pattern(argument, env);
            }
        } else {
            throw new Fault(Fault.Kind.NOT_A_PATTERN, term, env);
        }
    }

    private void variable(Term term, int index, Env env) {
        BitSet seen = new BitSet();
        for (Term argument : term.arguments()) {
            if (!(argument instanceof Term.Variable bound) || indexInRule(bound, env) >= 0 || seen.get(bound.index)) {
                throw new Fault(Fault.Kind.NOT_A_DISTINCT_BOUND_VARIABLE, argument, env);
            }
            seen.set(bound.index);
        }
        int arity = term.arguments().length;
        if (arity > 0 && rule.variables().get(index).guard() != null) {
            throw new Fault(Fault.Kind.NOT_A_PATTERN, term, env);
        } else if (arities[index] != ABSENT && arities[index] != arity) {
            throw new Fault(Fault.Kind.UNEQUAL_ARITIES, term.head(), env);
        }
        arities[index] = arity;
    }

    private void uses(Term term, Env env, boolean needsArguments) {
        Term top = term.head();
        int index = indexInRule(top, env);
        if (index >= 0 && arities[index] == ABSENT) {
            throw new Fault(Fault.Kind.NOT_ON_THE_LEFT, top, env);
        } else if (index >= 0 && needsArguments && term.arguments().length < arities[index]) {
            throw new Fault(Fault.Kind.TOO_FEW_ARGUMENTS, top, env);
        } else if (top instanceof Term.Lambda lambda) {
            if (lambda.domain != null) {
                uses(lambda.domain, env, needsArguments);
            }
            uses(lambda.body, under(env, lambda.binder), needsArguments);
        } else if (top instanceof Term.Product product) {
            uses(product.domain, env, needsArguments);
            uses(product.codomain, under(env, product.binder), needsArguments);
        }
        for (Term argument : term.arguments()) {
            uses(argument, env, needsArguments);
        }
    }
}
