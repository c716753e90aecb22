package dev.jnbe.code;

import static dev.jnbe.code.Answers.assertBoth;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.JnbeCompiler;
import dev.jnbe.LimitException;
import dev.jnbe.Program;
import dev.jnbe.Term;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Unary numbers that no heap could hold cell by cell. */
@Timeout(120)
class RunsTest {
    private static final String COMMON = """
            data Count = None | More Count
            times None _ = None
            times (More m) n = plus n (times m n)
            minus m None = m
            minus None _ = None
            minus (More m) (More n) = minus m n
            even None = True
            even (More n) = odd n
            odd None = False
            odd (More n) = even n
            half (More (More n)) = More (half n)
            half _ = None
            count k = if k == 0 then None else More (count (k - 1))
            million = times (count 1000) (count 1000)
            huge = times (count 1000) (times (count 1000) million)
            """;
    private static final String CLAUSES = "plus None n = n\nplus (More m) n = More (plus m n)\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLAUSES,
                "plus m n = case m of { None -> n; More k -> More (plus k n) }\n",
                "plus m n = (fix go k. case k of { None -> n; More j -> More (go j) }) m\n",
                "symbol plus\nrule forall n. plus None n = n\nrule forall m n. plus (More m) n = More (plus m n)\n"
            })
    void loopsTakeWholeRuns(String plus) {
        assertBoth(
                "([True, False], (More None, More x))",
                COMMON + plus,
                "([even huge, even (More huge)], (minus (More huge) (plus (half huge) (half huge)), minus (plus huge (More x)) huge))");
    }

    @Test
    void anAccumulatorGrowsByRuns() {
        String source = COMMON + CLAUSES + "twice None a = a\ntwice (More m) a = twice m (More (More a))\n";
        assertBoth("More None", source, "minus (twice huge (More None)) (plus huge huge)");
    }

    @Test
    void aTableOfNumeralsIsEnteredByTheCount() {
        StringBuilder source = new StringBuilder("data Count = None | More Count\n");
        for (int i = 0; i <= 16; i++) {
            source.append("square " + "(More ".repeat(i) + "None" + ")".repeat(i) + " = " + i * i + "\n");
        }
        Program program = JnbeCompiler.create().compile(source.toString());
        assertTrue(program.dump(Program.Stage.CORE).contains("%cells.16"));
        assertBoth("(9, square (More x))", source.toString(), "(square (More (More (More None))), square (More x))");
    }

    @Test
    void aJarHasRunsToo(@TempDir Path directory) throws IOException {
        Path jar = directory.resolve("count.jar");
        JnbeCompiler.create().compile(COMMON + CLAUSES).writeJar(jar);
        Program program =
                Program.load(jar).extend("less _ None = False\nless None _ = True\nless (More m) (More n) = less m n");
        assertEquals("True", Answers.of(program, "less huge (More huge)"));
    }

    @Test
    void aNumberThatCannotBeSpelledOutIsALimit() {
        Program program = JnbeCompiler.create().compile(COMMON + CLAUSES);
        assertEquals("True", Answers.of(program, "even huge"));
        LimitException refused =
                assertThrows(LimitException.class, () -> program.evaluator().normalise(Term.parse("plus huge huge")));
        assertEquals(LimitException.Limit.SIZE, refused.limit());
    }
}
