package dev.jnbe.compiler.check;

import dev.jnbe.compiler.core.Key;
import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.runtime.domain.Scalars;
import dev.jnbe.runtime.link.Arithmetic;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.Flattener;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.term.Operator;
import dev.jnbe.runtime.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** A substitution for the variables of patterns. Those that it leaves open become free variables of terms. */
final class Instance {
    private final Findings findings;
    private final Effort effort;
    private final Map<Pattern.Variable, Pattern> values;
    private final Map<Pattern.Variable, String> names = new HashMap<>();
    private final Map<String, Pattern.Variable> named = new HashMap<>();

    Instance(Findings findings) {
        this(findings, new HashMap<>());
    }

    private Instance(Findings findings, Map<Pattern.Variable, Pattern> values) {
        this.findings = findings;
        this.effort = findings.effort;
        this.values = values;
    }

    /** A copy in which an open variable has this key over new variables. */
    Instance with(Pattern.Variable variable, Key key) {
        effort.spend(1 + values.size());
        Instance narrower = new Instance(findings, new HashMap<>(values));
        narrower.values.put(variable, Pattern.Node.over(key, variable.name));
        return narrower;
    }

    Pattern resolve(Pattern pattern) {
        Pattern result = pattern;
        for (Pattern value = pattern;
                value != null;
                value = value instanceof Pattern.Variable ? values.get(value) : null) {
            effort.spend(1);
            result = value;
        }
        return result;
    }

    /** Makes the two equal if it can, and is spoilt otherwise. Of two variables, the first keeps its name. */
    boolean unify(Pattern first, Pattern second) {
        Pattern a = resolve(first);
        Pattern b = resolve(second);
        if (a == b) {
            return true;
        } else if (b instanceof Pattern.Variable variable) {
            return bind(variable, a);
        } else if (a instanceof Pattern.Variable variable) {
            return bind(variable, b);
        }
        return pairwise((Pattern.Node) a, (Pattern.Node) b, this::unify);
    }

    private static boolean pairwise(Pattern.Node a, Pattern.Node b, BiPredicate<Pattern, Pattern> test) {
        boolean holds = a.key.equals(b.key);
        for (int i = 0; holds && i < a.parts.size(); i++) {
            holds = test.test(a.parts.get(i), b.parts.get(i));
        }
        return holds;
    }

    private boolean bind(Pattern.Variable variable, Pattern value) {
        if (occurs(variable, value)) {
            return false;
        }
        values.put(variable, value);
        return true;
    }

    private boolean occurs(Pattern.Variable variable, Pattern pattern) {
        Pattern resolved = resolve(pattern);
        for (Pattern part : resolved instanceof Pattern.Node node ? node.parts : List.<Pattern>of()) {
            if (occurs(variable, part)) {
                return true;
            }
        }
        return resolved == variable;
    }

    /** Makes the general pattern equal to the special one without touching that. They must share no variables. */
    boolean match(Pattern general, Pattern special) {
        effort.spend(1);
        if (general instanceof Pattern.Variable variable) {
            Pattern earlier = values.putIfAbsent(variable, special);
            return earlier == null || areEqual(earlier, special);
        }
        return special instanceof Pattern.Node node && pairwise((Pattern.Node) general, node, this::match);
    }

    private boolean areEqual(Pattern a, Pattern b) {
        effort.spend(1);
        return a == b || (a instanceof Pattern.Node x && b instanceof Pattern.Node y && pairwise(x, y, this::areEqual));
    }

    /** The open variable that a term of this instance calls so. */
    Pattern.@Nullable Variable variableNamed(String name) {
        return named.get(name);
    }

    Flat flat(Pattern pattern) {
        return Flattener.flatten(term(pattern, Map.of()));
    }

    /** The pattern as a term, with other terms in the place of some of its nodes. */
    Expr term(Pattern pattern, Map<Pattern, Expr> replaced) {
        Pattern resolved = resolve(pattern);
        Expr replacement = replaced.get(pattern);
        if (replacement != null) {
            return replacement;
        }
        if (!(resolved instanceof Pattern.Node node)) {
            return new Expr.Name(names.computeIfAbsent((Pattern.Variable) resolved, this::newName), 0);
        }
        List<Expr> parts = new ArrayList<>();
        for (Pattern part : node.parts) {
            parts.add(term(part, replaced));
        }
        return node.toExpr(parts);
    }

    /** The right side of a rule, or a side of one of its conditions, with the values of the rule's variables. */
    Expr term(Rewrite rewrite, Expr side) {
        List<Expr> arguments = new ArrayList<>();
        for (String name : rewrite.item.variables()) {
            arguments.add(term(rewrite.reader.variable(name), Map.of()));
        }
        return Expr.apply(Expr.lambda(rewrite.item.variables(), side, 0), arguments);
    }

    Flat normalise(Expr term) {
        Flat flat = Flattener.flatten(term);
        effort.spend(Effort.TRIAL + flat.length());
        Flat normal = findings.trials.normalise(flat);
        effort.spend(normal.length());
        return normal;
    }

    /** Whether the condition holds with the open variables free. Throws {@link Trials.Unfinished} if nobody can tell. */
    boolean holds(Rewrite rewrite, Item.Condition condition) {
        Flat left = normalise(term(rewrite, condition.left()));
        Flat right = normalise(term(rewrite, condition.right()));
        return Conditions.holds(
                left, condition.equal(), right, rewrite.rule.file().usesEta(), findings.linkage);
    }

    /** What the clauses make of this call, with the open variables free. */
    ClauseChoice.Outcome choose(Definition function, Pattern.Node call) {
        effort.spend(Effort.TRIAL + function.clauses.size());
        List<Excerpt> arguments = call.parts.stream()
                .map(part -> Excerpt.of(flat(part), findings.linkage))
                .toList();
        ClauseChoice.Outcome outcome = ClauseChoice.of(function, arguments, findings.trials);
        if (outcome instanceof ClauseChoice.Undecided undecided) {
            effort.spend(undecided.cause());
        }
        return outcome;
    }

    /** Whether this is an operator that computes its result, so that its rules are not tried. */
    boolean computes(Pattern.Node call) {
        Operator operator = call.key.head().operator();
        return operator != null
                && resolve(call.parts.get(0)) instanceof Pattern.Node left
                && left.key.kind() == Key.Kind.SCALAR
                && resolve(call.parts.get(1)) instanceof Pattern.Node right
                && right.key.kind() == Key.Kind.SCALAR
                && Arithmetic.computes(operator, Scalars.value(left.key.scalar()), Scalars.value(right.key.scalar()));
    }

    private String newName(Pattern.Variable variable) {
        String stem = variable.name.equals(Expr.Binder.WILDCARD) ? "x" : variable.name;
        String name = stem;
        for (int suffix = 1;
                named.containsKey(name)
                        || !findings.linkage.resolve(new Head(name, false)).isFree();
                suffix++) {
            effort.spend(1);
            name = stem + (Names.isDigits(stem) ? "_" : "") + suffix;
        }
        named.put(name, variable);
        return name;
    }
}
