package dev.jnbe.compiler.check;

import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.Flattener;
import dev.jnbe.runtime.term.Item;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says why a rule did not apply to a stuck call that has the shape of its left side. */
final class RuleObstacle {
    private final Definition.Rule rule;
    private final Trials trials;
    private final Map<String, Excerpt> values = new HashMap<>();

    /** The first two different values of one variable. */
    private @Nullable String disagreement;

    /** The first value that meets a λ or a function that is short of arguments. */
    private @Nullable Excerpt higherOrder;

    private RuleObstacle(Definition.Rule rule, Trials trials) {
        this.rule = rule;
        this.trials = trials;
    }

    /** Null if the arguments do not even have the rule's constructors and calls. */
    static @Nullable String of(Definition.Rule rule, List<Excerpt> arguments, Trials trials) {
        RuleObstacle obstacle = new RuleObstacle(rule, trials);
        Pattern.Node left = new PatternReader(trials.linkage, new Effort()).left(rule.item());
        // Modulo laws, the arguments as they are printed are just one of the ways of matching.
        return !left.hasLaws() && obstacle.fit(left.parts, arguments) ? obstacle.describe() : null;
    }

    private boolean fit(List<Pattern> patterns, List<Excerpt> subjects) {
        for (int i = 0; i < patterns.size(); i++) {
            Run.poll();
            Excerpt subject = subjects.get(i);
            if (patterns.get(i) instanceof Pattern.Node node) {
                if (!node.key.equals(subject.key()) || !fit(node.parts, subject.arguments())) {
                    return false;
                }
            } else {
                bind((Pattern.Variable) patterns.get(i), subject);
            }
        }
        return true;
    }

    private void bind(Pattern.Variable variable, Excerpt subject) {
        if (variable.higherOrder) {
            higherOrder = higherOrder == null ? subject : higherOrder;
        } else if (!variable.name.equals(Expr.Binder.WILDCARD)) {
            Excerpt earlier = values.putIfAbsent(variable.name, subject);
            if (earlier != null && disagreement == null && !earlier.isSameAs(subject)) {
                disagreement = "`" + variable.name + "` would be both " + quote(earlier) + " and " + quote(subject);
            }
        }
    }

    private String describe() {
        if (disagreement != null) {
            return disagreement;
        }
        List<Item.Condition> conditions = rule.item().conditions();
        if (higherOrder != null) {
            return "a function in its left side does not match, starting with " + quote(higherOrder)
                    + (conditions.isEmpty()
                            ? ""
                            : ", or its condition "
                                    + conditions.stream().map(this::quote).collect(Collectors.joining(" or "))
                                    + " does not hold");
        }
        List<String> undecided = new ArrayList<>();
        for (Item.Condition condition : conditions) {
            try {
                Flat left = trials.normalise(Excerpt.substitute(condition.left(), values));
                Flat right = trials.normalise(Excerpt.substitute(condition.right(), values));
                if (!Conditions.holds(
                        left, condition.equal(), right, rule.file().usesEta(), trials.linkage)) {
                    return "its condition " + quote(condition) + " needs " + quote(Excerpt.of(left, trials.linkage))
                            + " and "
                            + quote(Excerpt.of(right, trials.linkage))
                            + (condition.equal() ? " to be convertible" : " to be certainly different");
                }
            } catch (Trials.Unfinished endless) {
                // Conversion stops at the first difference, so a side need not have a normal form.
                undecided.add(quote(condition));
            }
        }
        return undecided.isEmpty()
                ? "a condition does not hold"
                : "its condition " + String.join(" or ", undecided) + " does not hold";
    }

    /** As the rule has it, with its variables. */
    private String quote(Item.Condition condition) {
        String left = quote(Excerpt.of(Flattener.flatten(condition.left()), trials.linkage));
        String right = quote(Excerpt.of(Flattener.flatten(condition.right()), trials.linkage));
        return left.substring(0, left.length() - 1) + (condition.equal() ? " = " : " <> ") + right.substring(1);
    }

    private String quote(Excerpt excerpt) {
        return Quotation.of(excerpt, rule.file());
    }
}
