package dev.jnbe.property;

import dev.jnbe.oracle.Script;
import dev.jnbe.property.RandomFunctions.Defined;
import java.util.ArrayList;
import java.util.List;

/** Puts random definitions, rules and queries together. */
final class RandomPrograms {
    private final Dice dice;
    private final boolean withRules;
    private final RandomTerms terms;
    private final StringBuilder out = new StringBuilder(Sample.BASICS);
    private final List<String> queries = new ArrayList<>();
    private final List<Defined> defined = new ArrayList<>();
    private Scope globals = Scope.EMPTY;

    private RandomPrograms(Dice dice, boolean withRules) {
        this.dice = dice;
        this.withRules = withRules;
        this.terms = new RandomTerms(dice);
    }

    static Sample withClauses(Dice dice) {
        return new RandomPrograms(dice, false).sample();
    }

    static Sample withRules(Dice dice) {
        return new RandomPrograms(dice, true).sample();
    }

    private Sample sample() {
        while (withRules && dice.percent(45)) {
            queries.add(new RandomRules(dice, terms, out, List.of()).operatorRule(Sample.OPEN));
        }
        layer();
        int split = out.length();
        layer();
        for (int i = 0; i < 6; i++) {
            queries.add(terms.term(Sort.any(dice), scopeOfQuery(), dice.between(2, 5)));
        }
        return new Sample(out.substring(0, split), out.substring(split), queries, dice.percent(15));
    }

    private Scope scopeOfQuery() {
        return dice.percent(50) ? globals : Sample.OPEN.with(globals.entries());
    }

    private void layer() {
        RandomFunctions functions = new RandomFunctions(dice, terms, out);
        RandomRules rules = new RandomRules(dice, terms, out, defined);
        for (int i = dice.between(1, 3); i > 0; i--) {
            boolean symbol = withRules && dice.percent(50);
            List<Defined> group = symbol ? List.of(rules.symbol()) : functions.define(globals);
            // A call that is short of arguments is compared by conversion, which gives its variables no values.
            group.stream()
                    .filter(function -> arity(function) <= function.parameters().size())
                    .forEach(defined::add);
            Defined head = group.get(0);
            int arity = symbol ? head.parameters().size() : arity(head);
            for (int n = symbol ? dice.between(1, 4) : withRules && arity > 0 ? dice.below(3) : 0;
                    n > 0 && arity <= head.parameters().size();
                    n--) {
                queries.add(rules.rule(head, arity, globals, Sample.OPEN.with(globals.entries())));
            }
            for (Defined function : group) {
                queries.add(functions.query(function, scopeOfQuery()));
                queries.add(functions.query(function, scopeOfQuery()));
            }
            queries.add(head.name());
            globals = globals.with(group.stream().map(Defined::entry).toList());
        }
    }

    /** Leading λs count, so the text decides. */
    private int arity(Defined function) {
        return Script.read(out.toString()).arity(function.name());
    }
}
