package dev.jnbe.property;

import static dev.jnbe.property.RandomTerms.group;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Functions, rules and queries over strings, of which some are stuck, long, or no strings at all. */
final class RandomStrings {
    private static final int FUNCTIONS = 4;
    private static final int QUERIES = 20;

    /** "Aa" and "BB" have one hash code, and the last two are in another order in UTF-16. */
    private static final List<String> PIECES = List.of(
            "",
            "a",
            "b",
            "Aa",
            "BB",
            "1",
            "Z",
            "\\\"",
            "\\\\",
            "\\n",
            "\\u{0}",
            "--",
            "é",
            "e\\u{301}",
            "\\u{ffff}",
            "𝔸");

    private static final List<String> STRANGERS =
            List.of("a", "b", "1", "(-2)", "18446744073709551617", "Z", "[]", "(\\v. v)", "(g \"a\")", "(\"a\" b)");

    private static final List<String> RULES = List.of(
            "rule forall s. s ++ \"\" = s",
            "rule forall s t u. (s ++ t) ++ u = s ++ t ++ u",
            "rule forall s. s == s = True",
            "rule forall s. fromChars (chars s) = s",
            "rule chars Z = [0]");

    private final Dice dice;
    private final List<String> literals;
    private final List<String> keys = new ArrayList<>(List.of("\"\""));
    private final boolean withRules;
    private int functions;

    private RandomStrings(Dice dice, boolean withRules) {
        this.dice = dice;
        this.withRules = withRules;
        this.literals = Stream.generate(this::newLiteral).limit(5).toList();
    }

    static Sample sample(Dice dice) {
        return new RandomStrings(dice, true).sample();
    }

    /** Its answers do not depend on when a free variable gets a value. */
    static Sample withoutRules(Dice dice) {
        return new RandomStrings(dice, false).sample();
    }

    private Sample sample() {
        StringBuilder library = new StringBuilder("import text\n" + Sample.BASICS + """
                times n s acc = if n == 0 then acc else times (n - 1) s (acc ++ s)
                """);
        for (int i = dice.pick(List.of(2, 6, 30, 120)); i > 0; i--) {
            keys.add(dice.percent(90) ? newLiteral() : dice.pick("0", "1", "97", "Z", "18446744073709551617"));
            library.append("table " + keys.get(keys.size() - 1) + " = \"" + i + "\"\n");
        }
        library.append(dice.percent(50) ? "table other = other\n" : "");
        library.append(withRules ? rules() : "choose s t = t\n");
        StringBuilder client = new StringBuilder("import text\n");
        for (; functions < FUNCTIONS; functions++) {
            (functions < FUNCTIONS / 2 ? library : client).append(function("f" + functions));
        }
        List<String> queries = Stream.generate(this::query).limit(QUERIES).toList();
        return new Sample(library.toString(), client.toString(), queries, false);
    }

    private String rules() {
        StringBuilder rules = new StringBuilder("symbol choose\n");
        for (int i = 0; i < 6; i++) {
            String left = dice.pick("s", "s", group("s ++", literal()), "(showInt s)") + " "
                    + dice.pick("s", literal(), literal());
            String condition = dice.pick(
                    "", " when s <> " + literal(), " when s = " + literal(), " when s < " + literal() + " = True");
            rules.append("rule forall s. choose " + left + " = s ++ \"" + i + "\"" + condition + "\n");
        }
        RULES.stream().filter(rule -> dice.percent(20)).forEach(rule -> rules.append(rule + "\n"));
        return rules.toString();
    }

    private String function(String name) {
        return name + " " + literal() + " t = " + term(2, List.of("t")) + "\n"
                + name + " s " + literal() + " = " + term(2, List.of("s")) + "\n"
                + name + " s t = " + term(3, List.of("s", "t")) + "\n";
    }

    private String query() {
        Supplier<String> term = () -> term(3, List.of());
        return switch (dice.below(6)) {
            case 0 -> group(term.get(), operator(), term.get());
            case 1 -> group("chars", term.get());
            case 2 -> group("table", dice.pick(keys), ", table", term.get());
            case 3 -> group(group(term.get(), "::", term.get()), "++", term.get(), "::", term.get());
            default -> term.get();
        };
    }

    private String term(int depth, List<String> variables) {
        if (depth == 0 || dice.percent(15)) {
            if (dice.percent(6)) {
                return dice.pick(variables.isEmpty() ? STRANGERS : List.of("1", "Z"));
            }
            return variables.isEmpty() || dice.percent(40) ? literal() : dice.pick(variables);
        }
        Supplier<String> part = () -> term(depth - 1, variables);
        return switch (dice.below(12)) {
            case 0 -> group("if", part.get(), operator(), part.get(), "then", part.get(), "else", part.get());
            case 1 ->
                group(
                        "case",
                        part.get(),
                        "of {",
                        literal(),
                        "->",
                        part.get(),
                        ";",
                        dice.pick("_", literal()),
                        "->",
                        part.get(),
                        "}");
            case 2 -> group("fromChars", group(dice.pick("", "97 ::", "120120 ::", "55296 ::"), "chars", part.get()));
            case 3 ->
                group("showInt", dice.percent(80) ? dice.pick("0", "(-12)", "(3 * 18446744073709551617)") : part.get());
            case 4 -> group("times", dice.pick("0", "3", "40"), part.get(), part.get());
            case 5 -> group("table", dice.percent(70) ? dice.pick(keys) : part.get());
            case 6 -> group("choose", part.get(), part.get());
            case 7 -> group("apply", group("fix r v. v ++", part.get()), part.get());
            case 8, 9 -> functions == 0 ? part.get() : group("f" + dice.below(functions), part.get(), part.get());
            default -> group(part.get(), dice.percent(95) ? "++" : "+", part.get());
        };
    }

    private String operator() {
        return dice.pick("==", "!=", "<", "<=", ">", ">=");
    }

    private String literal() {
        return dice.pick(literals);
    }

    private String newLiteral() {
        return Stream.generate(() -> dice.pick(PIECES))
                .limit(dice.below(3))
                .collect(Collectors.joining("", "\"", "\""));
    }
}
