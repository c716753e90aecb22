package dev.jnbe.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Evaluator;
import dev.jnbe.Input;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.LimitException;
import dev.jnbe.Profile;
import dev.jnbe.Program;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceTest {
    private static final String DOWN = "down n = if n == 0 then 0 else 1 + down (n - 1)";

    private static Program compile(String text) {
        return JnbeCompiler.create().compile(List.of(Input.of("t", text)));
    }

    /** The firings, and then the result. */
    private static List<String> trace(Program program, String query) {
        List<String> lines = new ArrayList<>();
        Evaluator evaluator = program.evaluator()
                .withTimeout(Duration.ofSeconds(20))
                .withTrace(firing -> lines.add(firing.toString()));
        String result = evaluator.normalise(program.parse(query)).toString();
        lines.add(result);
        return lines;
    }

    @Test
    void onlyWhatFiresIsShown() {
        Program program = compile("""
                symbol s
                rule forall a. s a = 1 when a = 0
                rule forall a. s [a] = (a, a)
                rule forall a. a * 1 = a
                count n = if n == 0 then [] else count (n - 1)
                k = \\x y. x
                """);
        assertEquals(List.of("t:3: s [p] = (p, p)", "(p, p)"), trace(program, "s [p]"));
        assertEquals(List.of("t:4: p * 1 = p", "p"), trace(program, "p * 1"));
        assertEquals(List.of("count p"), trace(program, "count p"));
        assertEquals(List.of("t:5: count 0 = if 0 == 0 then [] else count (0 - 1)", "[]"), trace(program, "count 0"));
        assertEquals(List.of("t:6: k x0 <function> = x0", "\\z. z"), trace(program, "\\z. k z (\\w. w)"));
    }

    @Test
    void symbolsKeepTheirLaws() {
        Program program = compile(
                "symbol u [assoc comm]\nsymbol has\nrule forall a. u a a = a\nrule forall a r. has a (u a r) = r");
        assertEquals(List.of("t:3: u 2 2 = 2", "u 1 2"), trace(program, "u 2 (u 1 2)"));
        assertEquals(List.of("t:4: has 2 (u 2 (u 1 3)) = u 1 3", "u 1 3"), trace(program, "has 2 (u 3 (u 2 1))"));
    }

    @Test
    void tracingEvaluatesNothingMore() {
        Program program = compile("loop n = loop n\nfirst a b = a\nhead (x :: r) = x");
        assertEquals(List.of("t:2: first 1 (loop 0) = 1", "1"), trace(program, "first 1 (loop 0)"));
        List<String> cyclic = trace(program, "let ones = 1 :: ones in head ones");
        assertTrue(cyclic.get(0).matches("t:3: head \\(1 :: 1 :: .*\\.\\.\\.\\) = 1"), cyclic.get(0));
    }

    @Test
    void equalCallsAreStillNotEvaluated() {
        Program program = compile("loop n = loop n\ng n = loop n");
        assertTrue(program.evaluator()
                .withTimeout(Duration.ofSeconds(20))
                .withTrace(new Profile())
                .convertible(program.parse("g 1"), program.parse("loop 1")));
    }

    @Test
    void countsAreExactThroughDeepRecursionAndBytecode() {
        for (JnbeCompiler compiler :
                List.of(JnbeCompiler.create(), JnbeCompiler.create().withMetering())) {
            Program program = compiler.compile(List.of(Input.of("t", DOWN)));
            Profile profile = new Profile();
            assertEquals(
                    "50000",
                    program.evaluator()
                            .withTrace(profile)
                            .normalise(program.parse("down 50000"))
                            .toString());
            assertEquals(50_001, profile.total());
            assertEquals("50001 t:1: down\n50001 reductions by clauses and rules in all", profile.toString());
        }
    }

    @Test
    void tracingBurnsNoFuel() {
        Program program = JnbeCompiler.create().withMetering().compile(DOWN);
        assertEquals(
                fuel(program, program.evaluator()),
                fuel(program, program.evaluator().withTrace(new Profile())));
    }

    private static int fuel(Program program, Evaluator evaluator) {
        int fuel = 0;
        while (true) {
            try {
                evaluator.withFuel(fuel).normalise(program.parse("down 3"));
                return fuel;
            } catch (LimitException tooLittle) {
                fuel++;
            }
        }
    }

    @Test
    void aJarRunsInSilenceBesideSources(@TempDir Path directory) throws IOException {
        Path jar = directory.resolve("t.jar");
        compile("data N = Z | S N\ntwice f x = f (f x)").writeJar(jar);
        Program program = Program.load(jar).extend("up Z = S Z\nup (S n) = S (S n)");
        List<String> lines = trace(program, "twice up Z");
        assertEquals(List.of("extension:1: up Z = S Z", "extension:2: up (S Z) = S (S Z)", "S (S Z)"), lines);
    }

    @Test
    void aListenerMayEvaluateAndMayThrow() {
        Program program = compile(DOWN);
        RuntimeException enough = new IllegalStateException("enough");
        Evaluator evaluator = program.evaluator().withTrace(firing -> {
            assertEquals(
                    "2", program.evaluator().normalise(program.parse("down 2")).toString());
            throw enough;
        });
        assertSame(enough, assertThrows(RuntimeException.class, () -> evaluator.normalise(program.parse("down 1"))));
    }
}
