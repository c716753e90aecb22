package dev.jnbe.property;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Rules modulo laws. Which match is taken and how operands are ordered is left open, so a random rule only says whether it
 * has matched, and the rules that compute are confluent.
 */
final class RandomLaws {
    static final String CONSTRUCTORS = "A B Hit Miss Z S Key";
    static final String ASSOCIATIVE = "plus times top xor hit0 hit1 hit2";
    static final String COMMUTATIVE = "meet";
    static final String PLAIN = "same size test0 test1 test2 test3 test4 test5";

    private static final Pattern VARIABLE = Pattern.compile("\\b[xyzw]\\b");

    /** Each is {@code x y. left = right}. */
    final List<String> rules = new ArrayList<>(List.of(
            "x. same x x = Hit",
            "x y. same x y = Miss",
            "x y. size (plus x y) = plus (size x) (size y)",
            "x. size x = A",
            "x. top x Z = x",
            "x. top x x = x",
            "x y. top (S x) (S y) = S (top x y)",
            "x. xor Z x = x",
            "x. xor x x = Z",
            "x y z. xor (Key x y) (Key x z) = Key x (plus y z)"));

    final List<String> queries = new ArrayList<>();

    private final Dice dice;

    /** Whether to use what only programs have: conditions, and matching up to η. */
    private final boolean ofProgram;

    RandomLaws(Dice dice, boolean ofProgram) {
        this.dice = dice;
        this.ofProgram = ofProgram;
        for (int i = 0; i < 6; i++) {
            String first = call(dice.pick("plus", "plus", "meet"), () -> pattern(1), 3);
            String left = "test" + i + " " + first + " " + pattern(dice.below(3));
            addRule(left);
            rules.add("x y. test" + i + " x y = Miss");
            ask(6, () -> instance(left));
        }
        for (int i = 0; i < 3; i++) {
            String symbol = "hit" + i;
            String left = call(symbol, () -> pattern(1), 3);
            addRule(left);
            rules.add("x. " + symbol + " Hit x = Hit");
            ask(6, () -> "same Hit (" + symbol + " " + instance(left) + " " + call(symbol, () -> term(0), 2) + ")");
            ask(3, () -> "same Hit " + call(symbol, () -> term(1), 4));
        }
        ask(4, () -> sameJoined(dice.pick("plus", "meet"), () -> term(2)));
        ask(4, () -> sameJoined("top", () -> dice.pick("Z", "a", "b", "(S a)", "(S Z)", "(S (top a b))")));
        ask(4, () -> sameJoined("xor", () -> dice.pick("Z", "a", "b", "(plus a b)", "(plus b a)")));
        ask(3, () -> sameJoined("xor", () -> "(Key " + dice.pick("A", "B", "a") + " " + dice.name("(S g") + "))")
                .replaceAll("g\\d+", "g"));
        ask(2, () -> "size " + call("plus", () -> term(1), 5));
    }

    static Sample sample(Dice dice) {
        return new RandomLaws(dice, true).asProgram(dice.percent(30));
    }

    Sample asProgram(boolean eta) {
        String library = "data Item = A | B | Hit | Miss | Z | S Item | Key Item Item\n"
                + "symbol " + ASSOCIATIVE + " [assoc comm]\nsymbol " + COMMUTATIVE + " [comm]\nsymbol " + PLAIN + "\n"
                + rules.stream().map(rule -> "rule forall " + rule + "\n").collect(Collectors.joining());
        return new Sample(library, "", queries, eta);
    }

    private void ask(int count, Supplier<String> query) {
        Stream.generate(query).limit(count).forEach(queries::add);
    }

    private void addRule(String left) {
        List<String> variables = VARIABLE.matcher(left)
                .results()
                .map(found -> found.group())
                .distinct()
                .toList();
        String condition = ofProgram && !variables.isEmpty() && dice.percent(35)
                ? " when " + dice.pick(variables) + dice.pick(" = ", " <> ") + dice.pick("A", "B", "plus A B")
                : "";
        rules.add("x y z w. " + left + " = Hit" + condition);
    }

    /** Often a term that the pattern matches, or nearly so. */
    private String instance(String pattern) {
        List<String> values =
                Stream.generate(() -> term(dice.below(2))).limit(4).toList();
        return VARIABLE.matcher(pattern)
                .replaceAll(found -> Matcher.quoteReplacement(
                        dice.percent(85) ? values.get("xyzw".indexOf(found.group())) : term(0)));
    }

    private String sameJoined(String symbol, Supplier<String> operand) {
        List<String> operands =
                Stream.generate(operand).limit(dice.between(2, 5)).toList();
        List<String> others = new ArrayList<>(dice.shuffled(operands));
        others.set(0, dice.percent(60) ? others.get(0) : operand.get());
        return "same " + joined(symbol, operands) + " " + joined(symbol, others);
    }

    private String call(String symbol, Supplier<String> operand, int most) {
        return joined(
                symbol, Stream.generate(operand).limit(dice.between(2, most)).toList());
    }

    private String joined(String symbol, List<String> operands) {
        int size = operands.size();
        int cut = size == 1 ? 0 : dice.between(1, size - 1);
        return size == 1
                ? operands.get(0)
                : "(%s %s %s)"
                        .formatted(
                                symbol,
                                joined(symbol, operands.subList(0, cut)),
                                joined(symbol, operands.subList(cut, size)));
    }

    private String pattern(int depth) {
        return switch (dice.below(depth == 0 ? 5 : 9)) {
            case 0 -> dice.pick("A", "B", "A", "B", "1", "\"s\"");
            case 5 -> "(S " + pattern(depth - 1) + ")";
            case 6 -> "(Key " + pattern(depth - 1) + " " + pattern(depth - 1) + ")";
            case 7 -> call(dice.pick("times", "meet", "plus"), () -> pattern(depth - 1), 2);
            default -> dice.pick("x", "x", "y", "y", "z", "w");
        };
    }

    private String term(int depth) {
        return switch (dice.below(depth == 0 ? 4 : 11)) {
            case 0, 1 -> dice.pick("A", "B");
            case 2 -> dice.pick("a", "b", "g", "1", "\"s\"");
            case 3 -> dice.pick("Z", "(g a)", ofProgram ? "(\\v. g v)" : "(\\v. v)");
            case 4 -> "(S " + term(depth - 1) + ")";
            case 5 -> "(Key " + term(depth - 1) + " " + term(depth - 1) + ")";
            case 6 -> "(\\u v. " + call("plus", () -> dice.pick("u", "v", "a"), 3) + ")";
            default -> call(dice.pick("plus", "plus", "times", "meet"), () -> term(depth - 1), 2);
        };
    }
}
