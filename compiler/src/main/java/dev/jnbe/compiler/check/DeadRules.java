package dev.jnbe.compiler.check;

import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.Flattener;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.term.Printer;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.types.Catalogue;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Warns of rules that can never fire. A free variable blocks every clause that any value could block, so a clause that
 * is taken for a left side with its variables free is taken for all its instances.
 */
final class DeadRules {
    private final Findings findings;
    private final Rulebook rulebook;
    private final Set<Item.Rule> dead = Collections.newSetFromMap(new IdentityHashMap<>());

    DeadRules(Findings findings, Rulebook rulebook) {
        this.findings = findings;
        this.rulebook = rulebook;
    }

    boolean contains(Rewrite rewrite) {
        return dead.contains(rewrite.item);
    }

    void check(Definition owner) {
        Map<String, Place> higherOrder = new HashMap<>();
        for (int number = 0; number < owner.rules.size(); number++) {
            Rewrite rewrite = new Rewrite(owner.rules.get(number), findings);
            String cause = rewrite.isFirstOrder() ? null : repetition(rewrite.item, higherOrder);
            for (Pattern.Node call : rewrite.calls()) {
                cause = cause != null ? cause : reduction(rewrite, call, number);
            }
            cause = cause != null ? cause : falseCondition(rewrite);
            if (cause != null) {
                dead.add(rewrite.item);
                findings.warn(rewrite.item.place(), "this rule can never fire: " + cause);
            }
        }
    }

    /** Left sides with λs or laws are compared only as they are written, up to the names of variables. */
    private static @Nullable String repetition(Item.Rule rule, Map<String, Place> unconditional) {
        StringBuilder text = new StringBuilder();
        try {
            Printer.print(Flattener.flatten(Expr.lambda(rule.variables(), rule.left(), 0)), true, text);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        Place earlier = unconditional.get(text.toString());
        if (earlier == null && rule.conditions().isEmpty()) {
            unconditional.put(text.toString(), rule.place());
        }
        return earlier == null ? null : "the rule " + Findings.where(earlier, rule.place()) + " always applies first";
    }

    private @Nullable String reduction(Rewrite rewrite, Pattern.Node call, int number) {
        String reducer = reducer(rewrite, call, number);
        if (reducer == null) {
            return null;
        }
        return call == rewrite.left
                ? reducer + " always applies first"
                : "its part " + findings.quote(new Instance(findings).flat(call), rewrite.rule.file())
                        + " is never stuck, because " + reducer + " reduces it";
    }

    /** What reduces every instance of the call before this rule is tried. */
    private @Nullable String reducer(Rewrite rewrite, Pattern.Node call, int number) {
        Place place = rewrite.item.place();
        Definition function = findings.definition(call.key);
        Instance generic = new Instance(findings);
        if (generic.computes(call)) {
            return "arithmetic";
        } else if (Catalogue.isOfPrelude(call.key.head())) {
            if (call.key.arity() == 1
                    && call.parts.get(0) instanceof Pattern.Node pair
                    && pair.key.symbol() == findings.linkage.builtin(Head.PAIR)) {
                return "the prelude's clause";
            }
        } else if (function != null
                && !function.clauses.isEmpty()
                && generic.choose(function, call) instanceof ClauseChoice.Taken taken) {
            return Findings.describe(taken.clause(), call.key, place);
        }
        for (Rewrite other : rulebook.candidates(rewrite, call, number)) {
            Instance instance = new Instance(findings);
            if (instance.match(other.left, call)
                    && other.item.conditions().stream()
                            .allMatch(condition -> implies(rewrite, other, condition, instance))) {
                return "the rule " + Findings.where(other.item.place(), place);
            }
        }
        return null;
    }

    /** Whether the other rule's condition holds whenever this rule's do: it is one of them, or it is closed and true. */
    private boolean implies(Rewrite rewrite, Rewrite other, Item.Condition condition, Instance instance) {
        Flat left = written(other, condition.left(), instance);
        Flat right = written(other, condition.right(), instance);
        for (Item.Condition own : rewrite.item.conditions()) {
            Flat ownLeft = written(rewrite, own.left(), instance);
            Flat ownRight = written(rewrite, own.right(), instance);
            if (own.equal() == condition.equal()
                    && ((left.alphaEquals(ownLeft) && right.alphaEquals(ownRight))
                            || (left.alphaEquals(ownRight) && right.alphaEquals(ownLeft)))) {
                return true;
            }
        }
        return isAlways(true, other, condition, instance);
    }

    private @Nullable String falseCondition(Rewrite rewrite) {
        Instance generic = new Instance(findings);
        return rewrite.item.conditions().stream().anyMatch(condition -> isAlways(false, rewrite, condition, generic))
                ? "one of its conditions never holds"
                : null;
    }

    /** Only closed sides and identical ones are judged: what a rule makes of a free variable may not hold for a value. */
    private boolean isAlways(boolean truth, Rewrite rewrite, Item.Condition condition, Instance instance) {
        Flat left = written(rewrite, condition.left(), instance);
        Flat right = written(rewrite, condition.right(), instance);
        if (left.alphaEquals(right)) {
            return condition.equal() == truth;
        }
        try {
            return Conditions.isClosed(left, findings.linkage)
                    && Conditions.isClosed(right, findings.linkage)
                    && instance.holds(rewrite, condition) == truth;
        } catch (Trials.Unfinished unfinished) {
            findings.effort.spend(unfinished);
            return false;
        }
    }

    /** A side of a condition with its variables replaced and nothing reduced. */
    private Flat written(Rewrite rewrite, Expr side, Instance instance) {
        Flat term = Flattener.flatten(side);
        findings.effort.spend(term.length());
        Map<String, Excerpt> values = new HashMap<>();
        for (String name : rewrite.item.variables()) {
            values.put(name, Excerpt.of(instance.flat(rewrite.reader.variable(name)), findings.linkage));
        }
        return Excerpt.inline(term, values);
    }
}
