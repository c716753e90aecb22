package dev.jnbe.property;

import static dev.jnbe.property.RandomTerms.group;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Evaluator;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import dev.jnbe.Query;
import dev.jnbe.Term;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** A printed result, as a line of a file, is a query that means the same, whatever the program's names hide. */
class ReadingBackTest {
    private static final Program BASE = JnbeCompiler.create().compile("K = 0\nsymbol k");
    private static final List<String> HIDING = List.of(
            "data A = x | x1 | x0' | x2 _",
            "data B = y | x0 | x1' | s1",
            "data C = Nil _ | Cons",
            "data D = Pair",
            "K1 = 1",
            "2 = k",
            "0 = k\n00 = k",
            "data E = False _ | True _");
    private static final List<String> VARIABLES = List.of("x", "x", "x1", "y", "K", "0", "02", "long", "_");
    private static final List<String> FREE = List.of(
            "long",
            "use",
            "data",
            "symbol",
            "rule",
            "assert",
            "import",
            "k",
            "1",
            "(1 + 1)",
            "(1 - 1)",
            "[]",
            "\"\\\"\\u{d}-- \\\\\"");

    private static String printed(Program program, Term term, Term.Notation notation) {
        StringBuilder text = new StringBuilder();
        try {
            program.evaluator().print(term, notation, text);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private static String printed(String declarations, String query) {
        Term result = BASE.evaluator().normalise(BASE.parse(query));
        return printed(BASE.extend(declarations), result, Term.Notation.SOURCE_NAMES);
    }

    @TestFactory
    Stream<DynamicTest> resultsReadBack() {
        return Seeds.tests(20, dice -> {
            List<String> hiding = new ArrayList<>(HIDING);
            hiding.removeIf(unused -> dice.percent(50));
            Program program = BASE.extend(String.join("\n", hiding));
            for (int i = 0; i < 30; i++) {
                Evaluator evaluator = BASE.evaluator().withEta(dice.percent(30));
                Term result = evaluator.normalise(BASE.parse(term(dice, 1 + dice.below(4), List.of())));
                Term shown = dice.percent(30) ? evaluator.share(result) : result;
                Term.Notation notation = dice.percent(70) ? Term.Notation.SOURCE_NAMES : Term.Notation.LEVEL_NAMES;
                String text = printed(program, shown, notation);
                List<Query> queries = program.extend(text).queries();
                assertEquals(
                        List.of(Query.Kind.NORMALISE),
                        queries.stream().map(Query::kind).toList(),
                        text);
                assertTrue(
                        program.evaluator()
                                .convertible(result, queries.get(0).terms().get(0)),
                        hiding + " reads " + result + " from " + text);
            }
        });
    }

    private static String term(Dice dice, int depth, List<String> bound) {
        if (depth == 0) {
            return dice.pick(bound.isEmpty() || dice.percent(40) ? FREE : bound);
        }
        String first = term(dice, depth - 1, bound);
        String second = term(dice, dice.below(depth), bound);
        String name = dice.pick(VARIABLES);
        boolean inPattern = !name.startsWith("0");
        List<String> inner = new ArrayList<>(bound);
        inner.add(name.equals("_") ? "k" : name);
        String body = term(dice, depth - 1, inner);
        return switch (dice.below(9)) {
            case 0 -> group("\\" + name + ".", body);
            case 1 -> group(dice.pick(FREE), first, second);
            case 2 -> group(group("\\" + name + ".", body), second);
            case 3 -> group(first, dice.pick("::", ",", "+", "==", "++"), second);
            case 4 -> group(dice.pick("Cons", "Pair"), first);
            case 5 -> group("if", second, "then", first, "else", dice.pick("True", "False"));
            default ->
                inPattern
                        ? group("case", second, "of { (" + name + ", 2) ->", body, "; [] ->", first, "}")
                        : group("fix f", name + ".", body);
        };
    }

    @Test
    void aLeadingKeywordOfItemsIsInParentheses() {
        assertEquals("(long) x long + 1", printed("", "long x long + 1"));
        assertEquals("(data)", Term.name("data").toString());
    }

    @Test
    void hiddenNamesAreAvoided() {
        assertEquals("[0 == 0, 0 != 0]", printed("True = 1\nFalse = 0", "[True, False]"));
        assertEquals("(02, -2)", printed("2 = k", "(2, -2)"));
        assertEquals("case c of { False -> 2; True -> 1 }", printed("then = k", "if c then 1 else 2"));
        assertEquals("k (case p of { (_, x) -> x })", printed("snd = k", "k (snd p)"));
        assertEquals("k (snd p)", printed("snd (_, b) = b", "k (snd p)"));
        assertEquals("case p of { (x2, _) -> x2 }", printed("data T = x | x1", "case p of { (x, _) -> x }"));
    }

    @Test
    void aPatternsVariableNeverLooksLikeAConstructorOrAnInteger() {
        for (String name : List.of("Foo", "7", "Nil")) {
            Term term = Term.match(Term.name("p"), Term.patternVariable(name), Term.integer(1));
            assertEquals(term, Term.parse(term.toString()));
        }
    }
}
