package dev.jnbe.property;

import static dev.jnbe.property.RandomTerms.call;
import static dev.jnbe.property.RandomTerms.group;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Functions of integers that call each other, which is what an optimiser works hardest on. Their arguments overflow,
 * get stuck or never end, and their results go into fields, closures and arguments that may not be needed.
 */
final class RandomLoops {
    private static final List<String> PARAMETERS = List.of("n", "i", "j");

    private final Dice dice;
    private final RandomTerms terms;
    private final StringBuilder out = new StringBuilder(Sample.BASICS + """
            first x y = x
            least x y = if x < y then x else y
            total t = case t of { Node l x r -> total l + x + total r; x :: xs -> x + total xs; Tip x -> x; _ -> 0 }
            top t = case t of { Node _ x _ -> x; x :: _ -> x; _ -> 0 }
            """);
    private final List<String> numeric = new ArrayList<>();
    private final List<String> builders = new ArrayList<>();

    /** The functions that are being defined. They may be called only with a smaller {@code n}. */
    private List<String> peers = List.of();

    private RandomLoops(Dice dice) {
        this.dice = dice;
        this.terms = new RandomTerms(dice);
    }

    static Sample sample(Dice dice) {
        return new RandomLoops(dice).sample();
    }

    private Sample sample() {
        if (dice.percent(10)) {
            out.append("rule forall x. " + dice.pick("x + 0 = x", "x / 0 = 0", "x - x = 0", "x < x = False") + "\n");
        }
        List<String> queries = new ArrayList<>();
        int split = 0;
        for (int i = 0; i < 3; i++) {
            split = out.length();
            define(dice.percent(35));
            for (int n = 0; n < 6; n++) {
                String count = dice.percent(85) ? String.valueOf(dice.below(6)) : dice.pick("a", "40", "300");
                queries.add(group(dice.pick(peers), count, argument(), argument()));
            }
        }
        return new Sample(out.substring(0, split), out.substring(split), queries, false);
    }

    private String argument() {
        return dice.percent(75)
                ? terms.integer()
                : dice.pick("a", "omega", "Z", "(1 / 0)", "(later 1 (first 2) omega)", "9223372036854775806");
    }

    private void define(boolean building) {
        peers = dice.names("f", dice.pick(List.of(1, 1, 2, 3)));
        for (String name : peers) {
            String base = building ? dice.pick("Leaf", "[]", "(Tip i)", "[j]") : number(PARAMETERS, 1);
            String step = step(PARAMETERS, building, 2);
            String head = name + " n i j = ";
            out.append(
                    switch (dice.below(5)) {
                        case 0 -> head + group("case n of { 0 ->", base, "; _ ->", step, "}");
                        case 1 -> name + " 0 i j = " + group("let n = 0 in", base) + "\n" + head + step;
                        case 2 -> head + group("if 0 < n then", step, "else", base);
                        default -> head + group("if n <= 0 then", base, "else", step);
                    });
            out.append('\n');
        }
        (building ? builders : numeric).addAll(peers);
    }

    private String step(List<String> scope, boolean building, int depth) {
        return switch (dice.below(depth > 0 ? 9 : 4)) {
            case 0, 1 -> again(scope, !building && dice.percent(25));
            case 2, 3 -> building ? cell(scope) : operation(scope);
            case 4, 5, 6 ->
                group(
                        "if",
                        test(scope, 1),
                        "then",
                        step(scope, building, depth - 1),
                        "else",
                        dice.percent(70) ? step(scope, building, depth - 1) : number(scope, 1));
            case 7 -> {
                String name = dice.name("v");
                String value = !building && dice.percent(40) ? again(scope, false) : number(scope, 2);
                List<String> inner =
                        Stream.concat(scope.stream(), Stream.of(name, name)).toList();
                yield group("let", name, "=", value, "in", step(inner, building, depth - 1));
            }
            default ->
                group(
                        "case",
                        number(scope, 1),
                        "of {",
                        terms.integer(),
                        "->",
                        step(scope, building, depth - 1),
                        "; _ ->",
                        step(scope, building, depth - 1),
                        "}");
        };
    }

    private String again(List<String> scope, boolean nested) {
        List<String> carried = new ArrayList<>(List.of(number(scope, dice.below(3))));
        carried.add(dice.below(2), nested ? again(scope, false) : number(scope, dice.below(2)));
        return call(dice.pick(peers) + " (n - 1)", carried);
    }

    private String cell(List<String> scope) {
        String rest = again(scope, false);
        String element = number(scope, 1);
        return switch (dice.below(6)) {
            case 0 -> group("Node", rest, element, "Leaf");
            case 1 -> group("Node", dice.pick("Bud", again(scope, false)), element, rest);
            case 2 -> group("Pair", rest, element);
            case 3 -> group(element, ":: n ::", rest);
            default -> group(element, "::", rest);
        };
    }

    private String operation(List<String> scope) {
        String other = dice.percent(35) ? again(scope, false) : number(scope, 1);
        return dice.percent(50) ? combined(other, again(scope, false)) : combined(again(scope, false), other);
    }

    private String combined(String left, String right) {
        return dice.percent(15)
                ? group(dice.pick("first", "least"), left, right)
                : group(left, dice.pick("+", "+", "+", "-", "-", "*", "*", "/", "%"), right);
    }

    private String test(List<String> scope, int depth) {
        return group(number(scope, depth), dice.pick("==", "!=", "<", "<=", ">", ">="), number(scope, 0));
    }

    private String number(List<String> scope, int depth) {
        if (depth == 0) {
            return dice.percent(75) ? dice.pick(scope) : terms.integer();
        }
        String left = number(scope, depth - 1);
        String right = number(scope, dice.below(depth));
        int choice = dice.below(16);
        if (choice < 3 && !numeric.isEmpty()) {
            return group(dice.pick(numeric), dice.pick("2", "(n % 3)"), left, right);
        } else if (choice < 5 && !builders.isEmpty()) {
            return group(dice.pick("total", "top"), group(dice.pick(builders), "2", left, right));
        }
        return switch (choice) {
            case 5 -> group("if", test(scope, depth - 1), "then", left, "else", right);
            case 6 -> group("apply", group("\\u.", combined("u", left)), right);
            case 7 -> dice.percent(30) ? test(scope, depth - 1) : left;
            default -> combined(left, right);
        };
    }
}
