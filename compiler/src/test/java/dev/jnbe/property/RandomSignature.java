package dev.jnbe.property;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Random globals for a workspace, and the {@code .lam} program that means the same. Each global uses only those before
 * it, and a symbol calls itself only on a part of its first argument, so most terms have a normal form.
 */
final class RandomSignature {
    static final String CONSTRUCTORS = "Z E S T P";

    private static final List<Global> DATA =
            List.of(new Global("Z", 0), new Global("E", 0), new Global("S", 1), new Global("T", 1), new Global("P", 2));

    /** Terms give it at least so many arguments, since the language would η-expand it. */
    private record Global(String name, int arity) {}

    /** A definition, or a hole with its solution. */
    record Named(String name, String body) {}

    final List<String> symbols = new ArrayList<>();
    final List<Named> definitions = new ArrayList<>();
    final List<Named> solutions = new ArrayList<>();
    final List<String> rules = new ArrayList<>();
    final List<String> queries = new ArrayList<>();

    private final Dice dice;
    private final boolean overlapping;
    private final List<Global> globals = new ArrayList<>();
    private final StringBuilder program = new StringBuilder("symbol " + CONSTRUCTORS + "\n");

    /** Unless rules may overlap, the order in which they and the solutions arrive changes no result. */
    RandomSignature(Dice dice, boolean overlapping) {
        this.dice = dice;
        this.overlapping = overlapping;
        for (int i = dice.between(5, 9); i > 0; i--) {
            switch (dice.below(4)) {
                case 0 -> name(dice.name("d"), definitions);
                case 1 -> name(dice.name("h"), solutions);
                default -> symbol(dice.name("f"), dice.between(1, 3));
            }
        }
        for (int i = 0; i < 12; i++) {
            queries.add(call(dice.pick(globals), dice.percent(50) ? List.of("a", "b") : List.of(), dice.between(2, 4)));
        }
    }

    String program() {
        return program.toString();
    }

    private void name(String name, List<Named> list) {
        List<String> parameters = dice.names("p", dice.below(3));
        String body = (parameters.isEmpty() ? "" : "\\" + String.join(" ", parameters) + ". ") + term(parameters, 3);
        list.add(new Named(name, body));
        program.append(name + " = " + body + "\n");
        globals.add(new Global(name, parameters.size()));
    }

    private void symbol(String name, int arity) {
        symbols.add(name);
        program.append("symbol " + name + "\n");
        List<Global> heads = new ArrayList<>(DATA);
        rule(name, arity, heads.remove(dice.below(heads.size())), arity);
        for (int i = dice.between(1, 4); i > 0; i--) {
            Global head = overlapping ? dice.pick(DATA) : heads.remove(dice.below(heads.size()));
            rule(name, arity, head, !overlapping && dice.percent(30) ? dice.between(1, arity) : arity);
        }
        if (dice.percent(40)) {
            rule(name, arity, null, arity);
        }
        globals.add(new Global(name, arity));
    }

    /** Without a head the first pattern is a λ, or anything if rules may overlap. */
    private void rule(String symbol, int arity, Global head, int patterns) {
        List<String> variables = new ArrayList<>();
        StringBuilder left = new StringBuilder(symbol + " ");
        left.append(
                head != null
                        ? constructed(head, variables, 1)
                        : overlapping ? pattern(variables, 1) : binder(variables));
        List<String> usable = new ArrayList<>(variables);
        for (int i = 1; i < patterns; i++) {
            left.append(" ").append(pattern(variables, 1));
        }
        List<String> atoms = new ArrayList<>(variables);
        if (head != null && !usable.isEmpty()) {
            String again = "(" + symbol + " " + dice.pick(usable) + arguments(arity - 1, variables, 1) + ")";
            atoms.addAll(List.of(again, again));
        }
        String right = term(atoms, 2);
        rules.add(String.join(" ", variables) + ". " + left + " = " + right);
        List<String> padding = dice.names("r", arity - patterns);
        variables.addAll(padding);
        String rest = " " + String.join(" ", padding);
        String prefix = variables.isEmpty() ? "" : "forall " + String.join(" ", variables) + ". ";
        program.append("rule " + prefix + left + rest + " = " + right + rest + "\n");
    }

    private String pattern(List<String> variables, int depth) {
        if (!variables.isEmpty() && dice.percent(10)) {
            return dice.pick(variables);
        } else if (depth == 0 || dice.percent(70)) {
            return fresh(variables);
        }
        return dice.percent(15) ? binder(variables) : constructed(dice.pick(DATA), variables, depth - 1);
    }

    private String fresh(List<String> variables) {
        variables.add(dice.name("v"));
        return variables.get(variables.size() - 1);
    }

    private String constructed(Global head, List<String> variables, int depth) {
        StringBuilder text = new StringBuilder("(" + head.name());
        for (int i = 0; i < head.arity(); i++) {
            text.append(" ").append(pattern(variables, depth));
        }
        return text + ")";
    }

    /** None is an η-expansion of a constructor's pattern. */
    private String binder(List<String> variables) {
        return switch (dice.below(4)) {
            case 0 -> "(\\x. " + fresh(variables) + ")";
            case 1 -> "(\\x. x)";
            case 2 -> "(\\x. P (" + fresh(variables) + " x) " + fresh(variables) + ")";
            default -> "(\\x y. S (" + fresh(variables) + " y x))";
        };
    }

    private String term(List<String> scope, int depth) {
        int choice = dice.below(100);
        if (depth == 0 || choice < 15) {
            return !scope.isEmpty() && dice.percent(75) ? dice.pick(scope) : dice.pick("Z", "E");
        } else if (choice < 50 || globals.isEmpty()) {
            Global head = dice.pick(DATA);
            return "(" + head.name() + arguments(head.arity(), scope, depth - 1) + ")";
        } else if (choice < 80) {
            return call(dice.pick(globals), scope, depth);
        }
        String name = dice.name("y");
        List<String> inner =
                Stream.concat(scope.stream(), Stream.of(name, name)).toList();
        if (choice < 88) {
            return "(\\" + name + ". " + term(inner, depth - 1) + ")";
        } else if (choice < 95) {
            return "(let " + name + " = " + term(scope, depth - 1) + " in " + term(inner, depth - 1) + ")";
        }
        return "(" + term(scope, depth - 1) + arguments(1, scope, depth - 1) + ")";
    }

    private String call(Global head, List<String> scope, int depth) {
        return "(" + head.name() + arguments(head.arity() + (dice.percent(8) ? 1 : 0), scope, depth - 1) + ")";
    }

    private String arguments(int count, List<String> scope, int depth) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            text.append(" ").append(term(scope, depth));
        }
        return text.toString();
    }
}
