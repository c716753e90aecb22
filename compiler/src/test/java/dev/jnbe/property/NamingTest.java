package dev.jnbe.property;

import static dev.jnbe.property.RandomTerms.group;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import dev.jnbe.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** A result reads back as itself, however its binders clash with each other, with other names and with keywords. */
class NamingTest {
    private static final String DECLARATIONS = "data Nat = Z | S Nat\nsymbol k\n";
    private static final Program PROGRAM = JnbeCompiler.create().compile(DECLARATIONS);

    private static final List<String> VARIABLES = List.of("x", "x", "x0", "x1", "x1'", "x2", "x11", "k", "fix", "fst");
    private static final List<String> OTHERS = List.of("_", "2", "2_1", "Z", "Nil", "Cons", "Pair", "True", "when");

    @TestFactory
    Stream<DynamicTest> printedNamesCaptureNothing() {
        return Seeds.tests(10, 50, (dice, tally) -> {
            List<String> queries =
                    Stream.generate(() -> term(dice, 4)).limit(30).toList();
            Comparison.Expected expected = Comparison.Expected.of(new Sample(DECLARATIONS, "", queries, false), false);
            tally.count(queries.size(), expected.answers().size());
            tally.checked(expected.answers().size());
            for (int i = 0; i < expected.answers().size(); i++) {
                String query = expected.sample().queries().get(i);
                Term term = PROGRAM.parse(query);
                Term result = PROGRAM.evaluator().normalise(term);
                assertEquals(expected.answers().get(i), Outcomes.printed(result, Term.Notation.LEVEL_NAMES), query);
                assertEquals(result, PROGRAM.parse(result.toString()), query);
                assertEquals(term, PROGRAM.parse(term.toString()), query);
            }
        });
    }

    private static String name(Dice dice) {
        return dice.pick(dice.percent(70) ? VARIABLES : OTHERS);
    }

    private static String term(Dice dice, int depth) {
        if (depth == 0) {
            return name(dice);
        }
        String first = term(dice, depth - 1);
        String second = term(dice, dice.below(depth));
        String keyword = dice.pick("if", "then", "else", "case", "of");
        return switch (dice.below(12)) {
            case 0, 1 -> group("\\" + name(dice), name(dice) + ".", first);
            case 2, 3 -> group(first, second);
            case 4, 5 -> group(group("\\" + name(dice) + ".", first), second);
            case 6 -> group("(\\u", keyword + ".", keyword, "u)", first);
            case 7 -> group("fix", name(dice), name(dice) + ".", first);
            case 8 -> group("let", name(dice), "=", second, "in", first);
            case 9 -> dice.pick("[" + first + ", -2]", group(first, ",", second), group(second, "- 2", "::", first));
            case 10 -> group("if", name(dice), "then", first, "else", second);
            default -> group("case", second, "of {", pattern(dice), "->", first, "; Z ->", name(dice), "}");
        };
    }

    private static String pattern(Dice dice) {
        List<String> unused = new ArrayList<>(List.of("x", "x1", "x2", "_", "_"));
        return group("S", unused.remove(dice.below(5)), ",", unused.remove(dice.below(4)), "::", dice.pick(unused));
    }
}
