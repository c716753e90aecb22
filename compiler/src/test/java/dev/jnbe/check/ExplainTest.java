package dev.jnbe.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jnbe.Evaluator;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainTest {
    private static final String SOURCE = """
            both True True = True
            both False _ = False
            second (_ :: y :: _) = y
            down n = let m = n - 1 in case m of { 0 -> 0; 1 -> down m }
            symbol plain same small constant
            rule forall x. same x x = True
            rule forall x. small x = True when x < 5 = True
            rule forall c. constant (\\x. c) = True
            from n = n :: from (n + 1)
            walk n = case from n of { _ :: 0 :: _ -> walk 0 }
            """;
    private static final Program PROGRAM = JnbeCompiler.create().compile(SOURCE);

    private static void assertExplains(Program program, String term, String... expected) {
        Evaluator evaluator = program.evaluator();
        assertEquals(List.of(expected), Warnings.brief(evaluator.explain(evaluator.normalise(program.parse(term)))));
    }

    @Test
    void theConditionThatFailsIsNamed() {
        Program program = JnbeCompiler.create().compile("""
                symbol f g
                from n = n :: from (n + 1)
                rule forall a b. f a b = 0 when a > 0 = True, a <> b, b > 0 = True
                rule forall a. g a = 0 when a = 1, from a = []
                """);
        assertEquals(
                "this rule does not apply to `f 1 1`: its condition `a <> b` needs `1` and `1` to be certainly different",
                program.evaluator().explain(program.parse("f 1 1")).get(1).message());
        assertEquals(
                "this rule does not apply to `g 1`: its condition `from a = []` does not hold",
                program.evaluator().explain(program.parse("g 1")).get(1).message());
    }

    @Test
    void variablesAndPlainSymbolsNeedNoExplanation() {
        assertExplains(PROGRAM, "plain (f x + 1) (both True True)");
    }

    @Test
    void namesTheFirstClauseThatDoesNotFailAndItsBlocker() {
        assertExplains(PROGRAM, "both a b", "1: `both a b` is stuck: this clause of `both` is blocked by `a`");
        assertExplains(PROGRAM, "both a False", "2: `both a False` is stuck: this clause of `both` is blocked by `a`");
        assertExplains(
                PROGRAM,
                "second (1 :: f x)",
                "3: `second (1 :: f x)` is stuck: this clause of `second` is blocked by `f x`");
    }

    @Test
    void saysWhenNoClauseMatches() {
        assertExplains(PROGRAM, "second [1]", "3: `second [1]` is stuck: no clause of `second` matches");
    }

    @Test
    void usesTheNamesOfTheResultUnderBinders() {
        assertExplains(PROGRAM, "\\p. second p", "3: `second p` is stuck: this clause of `second` is blocked by `p`");
    }

    @Test
    void followsACaseAtTheHeadOfAClause() {
        assertExplains(
                PROGRAM, "down k", "4: `down k` is stuck: this clause of `down` is blocked by `k - 1` in its `case`");
        assertExplains(
                PROGRAM,
                "down 9",
                "4: `down 9` is stuck: this clause of `down` is blocked by `8`, which no branch of its `case` matches");
    }

    @Test
    void looksAtAnEndlessScrutineeOnlyAsFarAsThePatternDoes() {
        assertExplains(
                PROGRAM, "walk k", "10: `walk k` is stuck: this clause of `walk` is blocked by `k + 1` in its `case`");
    }

    @Test
    void saysWhatKeepsARuleFromApplying() {
        assertExplains(
                PROGRAM,
                "same 1 2",
                "5: `same 1 2` is stuck: no rule of `same` applies",
                "6: this rule does not apply to `same 1 2`: `x` would be both `1` and `2`");
        assertExplains(
                PROGRAM,
                "small k",
                "5: `small k` is stuck: no rule of `small` applies",
                "7: this rule does not apply to `small k`: its condition `x < 5 = True` needs `k < 5` and `True` to be convertible");
        assertExplains(
                PROGRAM,
                "constant (\\y. y)",
                "5: `constant (\\y. y)` is stuck: no rule of `constant` applies",
                "8: this rule does not apply to `constant (\\y. y)`:"
                        + " a function in its left side does not match, starting with `\\y. y`");
    }

    @Test
    void explainsEachCallOnceAndFiveAtMost() {
        String[] expected = new String[5];
        for (int i = 0; i < expected.length; i++) {
            expected[i] = "3: `second " + i + "` is stuck: no clause of `second` matches";
        }
        assertExplains(PROGRAM, "[second 0, second 0, second 1, second 2, second 3, second 4, second 5]", expected);
    }

    @Test
    void saysThatAFunctionIsOpaque() {
        Program opaque = JnbeCompiler.create().withOpaque("both").compile(SOURCE);
        assertExplains(opaque, "both True True", "1: `both True True` is stuck: `both` is opaque");
    }

    @Test
    void saysThatAJarCannotExplain(@TempDir Path directory) throws IOException {
        Path jar = directory.resolve("rules.jar");
        PROGRAM.writeJar(jar);
        assertExplains(
                Program.load(jar).extend("own [] = 0"),
                "own (second x)",
                "1: `own (second x)` is stuck: this clause of `own` is blocked by `second x`",
                "0: `second x` is stuck: `second` comes from a jar, and a jar cannot explain its calls;"
                        + " load its source to see why");
    }
}
