package dev.jnbe.property;

import static dev.jnbe.property.RandomTerms.call;
import static dev.jnbe.property.RandomTerms.group;

import dev.jnbe.property.RandomFunctions.Defined;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes random rules. They need not be confluent, since the language fixes the order in which they are tried. */
final class RandomRules {
    private final Dice dice;
    private final RandomTerms terms;
    private final StringBuilder out;
    private final List<Scope.Entry> variables = new ArrayList<>();

    /** What patterns may call. */
    private final List<Defined> callable;

    RandomRules(Dice dice, RandomTerms terms, StringBuilder out, List<Defined> callable) {
        this.dice = dice;
        this.terms = terms;
        this.out = out;
        this.callable = callable;
    }

    Defined symbol() {
        List<Sort> parameters = Stream.generate(() -> dice.percent(30) ? Sort.INT.to(Sort.INT) : Sort.any(dice))
                .limit(dice.between(1, 3))
                .toList();
        Defined symbol = new Defined(dice.name("s"), parameters, Sort.anyData(dice), -1);
        out.append("symbol " + symbol.name() + "\n");
        return symbol;
    }

    /** Adds a rule, and returns an instance of its left side. */
    String rule(Defined head, int arity, Scope globals, Scope open) {
        variables.clear();
        List<String> patterns = head.parameters().stream()
                .limit(arity)
                .map(sort -> pattern(sort, 2, List.of()))
                .toList();
        Sort result =
                Sort.function(head.parameters().subList(arity, head.parameters().size()), head.result());
        return finish(call(head.name(), patterns), result, globals, open);
    }

    String operatorRule(Scope open) {
        variables.clear();
        String left = group(
                pattern(Sort.INT, 1, List.of()), dice.pick("+", "-", "*", "/", "<"), pattern(Sort.INT, 1, List.of()));
        return finish(left, Sort.INT, Scope.EMPTY, open);
    }

    private String finish(String left, Sort result, Scope globals, Scope open) {
        Scope scope = globals.with(variables);
        List<String> names = variables.stream().map(Scope.Entry::text).toList();
        List<String> conditions = new ArrayList<>();
        while (dice.percent(25)) {
            Sort sort = variables.isEmpty() ? Sort.BOOL : dice.pick(variables).sort();
            conditions.add(
                    terms.term(sort, scope, dice.below(2)) + dice.pick(" = ", " <> ") + terms.term(sort, scope, 0));
        }
        out.append("rule " + (names.isEmpty() ? "" : "forall " + String.join(" ", names) + ". "));
        out.append(left + " = " + terms.term(result, scope, dice.below(4)));
        out.append(conditions.isEmpty() ? "\n" : " when " + String.join(", ", conditions) + "\n");
        List<String> values = variables.stream()
                .map(variable -> terms.term(variable.sort(), open, dice.below(2)))
                .toList();
        return names.isEmpty() ? left : call(group("\\" + String.join(" ", names) + ".", left), values);
    }

    private String pattern(Sort sort, int depth, List<Scope.Entry> locals) {
        if (depth <= 0 || dice.percent(30)) {
            return !locals.isEmpty() && dice.percent(25) ? dice.pick(locals).text() : variable(sort, locals);
        } else if (sort.isFunction()) {
            return function(sort, depth, locals);
        }
        List<Defined> fitting = callable.stream()
                .filter(function ->
                        function.result().equals(sort) && !function.parameters().isEmpty())
                .toList();
        if (!fitting.isEmpty() && dice.percent(35)) {
            Defined stuck = dice.pick(fitting);
            return call(stuck.name(), patterns(stuck.parameters(), depth - 1, locals));
        } else if (dice.percent(20)) {
            return call(dice.pick("k1", "k2"), patterns(Collections.nCopies(dice.below(3), sort), depth - 1, locals));
        } else if (sort.equals(Sort.INT)) {
            return dice.percent(50)
                    ? terms.integer()
                    : group(pattern(sort, depth - 1, locals), dice.pick("+", "*"), pattern(sort, depth - 1, locals));
        }
        Sort.Constructor constructor = dice.pick(sort.constructors());
        return call(constructor.name(), patterns(constructor.fields(), depth - 1, locals));
    }

    private List<String> patterns(List<Sort> sorts, int depth, List<Scope.Entry> locals) {
        return sorts.stream().map(sort -> pattern(sort, depth, locals)).toList();
    }

    private String function(Sort sort, int depth, List<Scope.Entry> locals) {
        if (dice.percent(15)) {
            return dice.pick("apply", "fst");
        }
        Scope.Entry local = new Scope.Entry(dice.name("l"), sort.parameter());
        List<Scope.Entry> inner =
                Stream.concat(locals.stream(), Stream.of(local)).toList();
        return group("\\" + local.text() + ".", pattern(sort.result(), depth, inner));
    }

    /** A new variable or one that has been used, applied to some of the locals in any order. */
    private String variable(Sort sort, List<Scope.Entry> locals) {
        List<Scope.Entry> arguments = new ArrayList<>();
        for (Scope.Entry local : locals) {
            if (dice.percent(60)) {
                arguments.add(dice.below(arguments.size() + 1), local);
            }
        }
        Sort whole = Sort.function(arguments.stream().map(Scope.Entry::sort).toList(), sort);
        Optional<Scope.Entry> again =
                new Scope(variables).find(dice, whole, false).filter(found -> dice.percent(40));
        if (again.isEmpty()) {
            variables.add(new Scope.Entry(dice.name("p"), whole));
        }
        String name = again.orElse(variables.get(variables.size() - 1)).text();
        return call(name, arguments.stream().map(Scope.Entry::text).toList());
    }
}
