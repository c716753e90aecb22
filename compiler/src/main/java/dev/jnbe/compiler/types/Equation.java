package dev.jnbe.compiler.types;

import dev.jnbe.compiler.load.SourceFile;
import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.text.Problem;
import dev.jnbe.runtime.types.Context;
import dev.jnbe.runtime.types.Monotype;
import dev.jnbe.runtime.types.TypeError;
import dev.jnbe.runtime.types.Unifier;
import dev.jnbe.runtime.types.Vocabulary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A clause or a rule, ready to be checked. */
final class Equation {
    final SourceFile file;
    final boolean isRule;

    /** The definitions that it mentions, apart from the head of its left side. */
    final Set<Definition> mentions = new LinkedHashSet<>();

    private final Place place;
    private final Set<String> variables = new HashSet<>();
    private final List<Phrase> patterns = new ArrayList<>();

    /** The right side, and then the two sides of each condition. */
    private final List<Phrase> terms = new ArrayList<>();

    private int size;

    private Equation(SourceFile file, boolean isRule, Place place) {
        this.file = file;
        this.isRule = isRule;
        this.place = place;
    }

    /** The clauses of a definition, and then its rules. */
    static List<Equation> allOf(Definition definition, Declared declared) {
        List<Equation> equations = new ArrayList<>();
        // The clause of a projection that has been given rules is the prelude's.
        if (!definition.isStandIn()) {
            for (Item.Clause clause : definition.clauses.isEmpty() ? definition.hiddenClauses : definition.clauses) {
                Equation equation = new Equation(definition.file, false, clause.place());
                equation.fill(clause.patterns(), List.of(clause.body()), declared);
                equations.add(equation);
            }
        }
        for (Definition.Rule rule : definition.rules) {
            Item.Rule item = rule.item();
            List<Expr> patterns = new ArrayList<>(item.left().head().parts());
            patterns.addAll(item.left().arguments());
            List<Expr> terms = new ArrayList<>(List.of(item.right()));
            for (Item.Condition condition : item.conditions()) {
                terms.add(condition.left());
                terms.add(condition.right());
            }
            Equation equation = new Equation(rule.file(), true, item.place());
            equation.fill(patterns, terms, declared);
            equations.add(equation);
        }
        return equations;
    }

    private void fill(List<Expr> left, List<Expr> right, Declared declared) {
        for (Expr pattern : left) {
            addVariables(pattern);
        }
        for (Expr pattern : left) {
            patterns.add(phrase(pattern, declared));
        }
        for (Expr term : right) {
            terms.add(phrase(term, declared));
        }
    }

    private void addVariables(Expr pattern) {
        Run.poll();
        if (pattern instanceof Expr.Binder binder && !binder.isWildcard()) {
            variables.add(binder.text());
        }
        for (Expr part : pattern.parts()) {
            addVariables(part);
        }
    }

    private Phrase phrase(Expr tree, Declared declared) {
        Phrase phrase = new Phrase(tree, place.source());
        phrase.addMentions(declared, variables, mentions);
        size += phrase.flat.length();
        return phrase;
    }

    /** The number of its nodes. */
    int size() {
        return size;
    }

    /**
     * The first fault, if it has one.
     *
     * @param self the type of the function on its left side
     * @param leftDecides whether the right side must do with the types that the left side alone gives. Rules match
     *     without types, so this is what makes every use of one keep the type of the call.
     */
    @Nullable
    Problem check(Monotype self, boolean leftDecides, Unifier unifier, Vocabulary vocabulary) {
        Context context = new Context(unifier, vocabulary);
        for (String variable : variables) {
            context.declare(variable);
        }
        Monotype result = unifier.fresh();
        Monotype function = result;
        Monotype[] parameters = new Monotype[patterns.size()];
        for (int i = parameters.length - 1; i >= 0; i--) {
            parameters[i] = unifier.fresh();
            function = Monotype.function(parameters[i], function);
        }
        Phrase current = null;
        try {
            unifier.require(self, function, 0);
            for (int i = 0; i < parameters.length; i++) {
                current = patterns.get(i);
                context.checkPattern(current.flat, parameters[i]);
            }
            if (leftDecides) {
                result.freeze();
                context.freeze();
            }
            Monotype expected = result;
            for (int i = 0; i < terms.size(); i++) {
                expected = i % 2 == 1 ? unifier.fresh() : expected;
                current = terms.get(i);
                context.check(current.flat, expected);
            }
            return null;
        } catch (TypeError error) {
            return current == null ? Problem.error(place, error.reason()) : current.locate(error);
        }
    }
}
