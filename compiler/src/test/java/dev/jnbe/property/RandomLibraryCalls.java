package dev.jnbe.property;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Queries over the standard library, and over rules whose conditions and repeated variables decide which of them fires. */
final class RandomLibraryCalls {
    static final String IMPORT = "import std\n";

    private static final String RULES = """
            copy = fix go n. case n of { Z -> Z; S m -> S (go m) }
            symbol differ same constant
            rule forall x y. differ x y = 1 when x <> y
            rule forall x y. differ x y = 2 when x = y
            rule forall x y. differ x y = 3
            rule forall x. same x x = True
            rule forall x y. same x y = False
            rule forall n. constant (\\x. n) = n
            rule forall f. constant f = 7
            isZero Z = True
            isZero _ = False
            rule forall n. isZero (copy n) = False
            """;

    /** A capital after a dollar stands for a term: an integer, a truth value, a number, a list, a function or a predicate. */
    private static final Map<String, List<String>> LEAVES = Map.of(
            "I", List.of("a", "a", "0", "1", "3"),
            "B", List.of("True", "False", "a < 2"),
            "N", List.of("b", "b", "Z", "S b"),
            "L", List.of("c", "c", "[]", "a :: c", "5 :: c", "[1, a]"),
            "F", List.of("g", "\\x. a", "\\x. x + 1"),
            "P", List.of("\\x. x < a", "\\x. a == 1", "\\x. g x > 0"));

    private static final Map<String, List<String>> NODES = Map.of(
            "I",
                    forms("length $L; sum $L; product $L; $I + $I; $F $I; differ $I $I; differ $N $N; differ $L $L;"
                            + " constant $F; min $I $I; foldl max $I $L; if $B then $I else $I"),
            "B",
                    forms(
                            "same $I $I; same $N $N; same $L $L; same $F $F; isZero $N; null $L; elem $I $L; any $P $L; not $B"),
            "N", forms("S $N; copy $N; if $B then $N else Z"),
            "L",
                    forms("$I :: $L; reverse $L; sort $L; map $F $L; filter $P $L; dropWhile $P $L; takeWhile $P $L;"
                            + " append $L $L; take $I $L; zipWith max $L $L"),
            "F", forms("\\x. $I; \\x. x * $I; compose $F $F"),
            "P", forms("\\x. $B; \\x. x <= $I"));

    private static final Pattern GAP = Pattern.compile("\\$(.)");

    private RandomLibraryCalls() {}

    private static List<String> forms(String text) {
        return List.of(text.split("; ", -1));
    }

    static Sample sample(Dice dice) {
        List<String> queries = Stream.generate(() -> term(dice, dice.pick("I", "B", "L"), dice.between(1, 2)))
                .limit(40)
                .toList();
        return new Sample(IMPORT + Sample.BASICS + RULES, "", queries, false);
    }

    private static String term(Dice dice, String sort, int depth) {
        String form = dice.pick((depth > 0 ? NODES : LEAVES).get(sort));
        return GAP.matcher(form)
                .replaceAll(gap -> Matcher.quoteReplacement("(" + term(dice, gap.group(1), dice.below(depth)) + ")"));
    }
}
