package dev.jnbe.property;

import static dev.jnbe.property.RandomTerms.call;
import static dev.jnbe.property.RandomTerms.group;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes random definitions, one clause to a line. Each group of them sees the groups before it. */
final class RandomFunctions {
    /** {@code guard} is the parameter that each recursive call makes smaller, or -1. */
    record Defined(String name, List<Sort> parameters, Sort result, int guard) {
        Scope.Entry entry() {
            return new Scope.Entry(name, Sort.function(parameters, result));
        }
    }

    private final Dice dice;
    private final RandomTerms terms;
    private final StringBuilder out;

    RandomFunctions(Dice dice, RandomTerms terms, StringBuilder out) {
        this.dice = dice;
        this.terms = terms;
        this.out = out;
    }

    List<Defined> define(Scope scope) {
        return dice.percent(50) ? List.of(plain(scope)) : recursive(scope);
    }

    private List<Sort> sorts(int count) {
        return Stream.generate(() -> Sort.any(dice)).limit(count).toList();
    }

    private Defined plain(Scope scope) {
        Defined function =
                new Defined(dice.name("f"), sorts(dice.pick(List.of(0, 1, 1, 2, 2, 3, 6))), Sort.anyData(dice), -1);
        int clauses = function.parameters().isEmpty() || dice.percent(50) ? 1 : dice.between(2, 5);
        int arity = function.parameters().size() - (function.parameters().size() > 1 && dice.percent(25) ? 1 : 0);
        Sort result = Sort.function(
                function.parameters().subList(arity, function.parameters().size()), function.result());
        for (int i = 1; i <= clauses; i++) {
            List<Scope.Entry> bound = new ArrayList<>();
            int depth = i == clauses && dice.percent(80) ? 0 : dice.between(1, 2);
            List<String> patterns = function.parameters().stream()
                    .limit(arity)
                    .map(sort -> terms.pattern(sort, depth, bound))
                    .toList();
            clause(function, patterns, terms.term(result, scope.with(bound), dice.between(1, 4)));
        }
        return function;
    }

    private List<Defined> recursive(Scope scope) {
        Sort guard = dice.pick(List.of(Sort.INT, Sort.INT, Sort.NAT, Sort.LIST, Sort.TREE));
        Sort result = Sort.any(dice);
        List<Defined> functions = new ArrayList<>();
        for (String name : dice.names("f", dice.pick(List.of(1, 1, 2, 3)))) {
            List<Sort> parameters = new ArrayList<>(sorts(dice.below(3)));
            if (dice.percent(50)) {
                parameters.add(result);
            }
            int position = dice.below(parameters.size() + 1);
            parameters.add(position, guard);
            functions.add(new Defined(name, parameters, result, position));
        }
        for (Defined function : functions) {
            if (guard.equals(Sort.INT)) {
                countingDown(function, functions, scope);
            } else {
                structural(function, functions, scope);
            }
        }
        return functions;
    }

    private void countingDown(Defined function, List<Defined> peers, Scope scope) {
        List<String> names =
                new ArrayList<>(dice.names("v", function.parameters().size()));
        Scope inner = withParameters(scope, function, names);
        String counter = names.get(function.guard());
        String step = step(peers, List.of(group(counter, "- 1")), inner, 2);
        if (dice.percent(70)) {
            String base = terms.term(function.result(), inner, 1);
            clause(function, names, group("if", counter, "<= 0 then", base, "else", step));
        } else {
            List<String> atZero = new ArrayList<>(names);
            atZero.set(function.guard(), "0");
            clause(function, atZero, terms.term(function.result(), withParameters(scope, function, atZero), 1));
            clause(function, names, step);
        }
    }

    private void structural(Defined function, List<Defined> peers, Scope scope) {
        Sort guard = function.parameters().get(function.guard());
        List<String> names = dice.names("v", function.parameters().size());
        boolean byCase = dice.percent(40);
        List<String> branches = new ArrayList<>();
        for (Sort.Constructor constructor : guard.constructors()) {
            List<Scope.Entry> bound = new ArrayList<>();
            List<String> patterns = new ArrayList<>(names);
            patterns.set(function.guard(), terms.fields(constructor, 0, bound));
            Scope inner =
                    withParameters(scope, function, byCase ? names : patterns).with(bound);
            List<String> smaller = bound.stream()
                    .filter(field -> field.sort().equals(guard))
                    .map(Scope.Entry::text)
                    .toList();
            String body = smaller.isEmpty() ? terms.term(function.result(), inner, 1) : step(peers, smaller, inner, 2);
            if (byCase) {
                branches.add(patterns.get(function.guard()) + " -> " + body);
            } else {
                clause(function, patterns, body);
            }
        }
        if (byCase) {
            clause(
                    function,
                    names,
                    group("case", names.get(function.guard()), "of {", String.join("; ", branches), "}"));
        }
    }

    private static Scope withParameters(Scope scope, Defined function, List<String> patterns) {
        return scope.with(IntStream.range(0, patterns.size())
                .filter(i -> patterns.get(i).startsWith("v"))
                .mapToObj(i ->
                        new Scope.Entry(patterns.get(i), function.parameters().get(i)))
                .toList());
    }

    /** A body that calls a peer: in tail position, through an unknown function, or below something. */
    private String step(List<Defined> peers, List<String> smaller, Scope scope, int depth) {
        Defined callee = dice.pick(peers);
        List<String> arguments = arguments(callee, dice.pick(smaller), scope, dice.below(3));
        String call = call(callee.name(), arguments);
        return switch (dice.below(depth > 0 ? 10 : 7)) {
            case 0, 1, 2 -> call;
            case 3 ->
                group(
                        "apply",
                        call(callee.name(), arguments.subList(0, arguments.size() - 1)),
                        arguments.get(arguments.size() - 1));
            case 4, 5, 6 -> terms.around(call, callee.result(), scope, 1);
            case 7 -> terms.let(scope, 2, inner -> step(peers, smaller, inner, depth - 1));
            default -> terms.match(scope, 1, inner -> step(peers, smaller, inner, depth - 1));
        };
    }

    private List<String> arguments(Defined callee, String guard, Scope scope, int depth) {
        return IntStream.range(0, callee.parameters().size())
                .mapToObj(i -> i == callee.guard()
                        ? guard
                        : terms.term(callee.parameters().get(i), scope, depth))
                .toList();
    }

    /** A call with all its arguments. Some of those that count go round often enough to leave any fast path. */
    String query(Defined function, Scope scope) {
        String guard = "";
        if (function.guard() >= 0) {
            Sort sort = function.parameters().get(function.guard());
            int size = sort.equals(Sort.INT) && dice.percent(25) ? dice.between(100, 1200) : dice.between(1, 5);
            guard = terms.data(sort, scope, size);
        }
        return call(function.name(), arguments(function, guard, scope, 1));
    }

    private void clause(Defined function, List<String> patterns, String body) {
        out.append(function.name() + " " + String.join(" ", patterns) + " = " + body + "\n");
    }
}
