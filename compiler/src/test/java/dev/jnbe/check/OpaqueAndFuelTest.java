package dev.jnbe.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Evaluator;
import dev.jnbe.InputException;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.LimitException;
import dev.jnbe.Program;
import dev.jnbe.Strategy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpaqueAndFuelTest {
    private static final String SOURCE = """
            square n = n * n
            rule square 0 = 100
            fourth n = square (square n)
            down n = if n == 0 then 0 else down (n - 1)
            costly = down 500
            """;

    private static String normalise(Program program, String term) {
        return program.evaluator().normalise(program.parse(term)).toString();
    }

    @Test
    void anOpaqueFunctionLosesItsClausesEverywhereAndKeepsItsRules() {
        Program program = JnbeCompiler.create().withOpaque("square").compile(SOURCE);
        assertEquals("square (square 3)", normalise(program, "fourth (1 + 2)"));
        assertEquals("square 100", normalise(program, "fourth 0"));
    }

    @Test
    void anOpaqueOperationOfRecLosesItsRules(@TempDir Path directory) throws IOException {
        Path file = Files.writeString(directory.resolve("twice.rec"), """
                REC-SPEC Twice
                SORTS Nat
                CONS z : -> Nat  s : Nat -> Nat
                OPNS next : Nat -> Nat  twice : Nat -> Nat
                VARS N : Nat
                RULES
                  next(N) -> s(N)
                  twice(N) -> next(next(N))
                END-SPEC
                """);
        assertEquals(
                "next (next z)",
                normalise(JnbeCompiler.create().withOpaque("next").compile(file), "twice z"));
    }

    @Test
    void aConstantCanBeOpaque() {
        assertEquals(
                "costly + 1",
                normalise(JnbeCompiler.create().withOpaque("costly").compile(SOURCE), "costly + 1"));
    }

    @Test
    void anUnknownNameCannotBeOpaque() {
        JnbeCompiler compiler = JnbeCompiler.create().withOpaque("sqare");
        String message = assertThrows(InputException.class, () -> compiler.compile(SOURCE))
                .getMessage();
        assertTrue(message.contains("`sqare`"), message);
    }

    @Test
    void aJarHonoursNeitherAndSaysSo(@TempDir Path directory) throws IOException {
        Path jar = directory.resolve("rules.jar");
        JnbeCompiler.create().compile(SOURCE).writeJar(jar);
        JnbeCompiler plain = JnbeCompiler.create();
        for (JnbeCompiler compiler : new JnbeCompiler[] {plain.withOpaque("square"), plain.withMetering()}) {
            String message = assertThrows(InputException.class, () -> compiler.compile(jar))
                    .getMessage();
            assertTrue(message.contains("source"), message);
        }
    }

    @Test
    void fuelEndsEveryKindOfLoop() {
        for (Strategy strategy : Strategy.values()) {
            Program program =
                    JnbeCompiler.create().withStrategy(strategy).withMetering().compile(SOURCE + """
                    symbol spin
                    rule forall x. spin x = spin x
                    """);
            for (String loop : new String[] {
                "down (-1)", "spin 0", "(\\x. x x) (\\x. x x)", "(fix f n. f n) 0", "let f n = f n in f 0"
            }) {
                assertFalse(suffices(program, loop, 10_000), loop);
            }
            assertTrue(suffices(program, "down 10", 10_000));
        }
    }

    /** Neither a query that has run before, nor code that has got hot, may change the count. */
    @Test
    void theLeastFuelThatSufficesIsTheSameEveryTime() {
        for (String term : new String[] {"down 300", "costly", "(\\f. f (f (f down))) (\\g x. g (g x)) 20"}) {
            Program program = JnbeCompiler.create().withMetering().compile(SOURCE);
            long least = leastFuel(program, term);
            assertTrue(least >= 20, term + " takes " + least);
            assertEquals(least, leastFuel(program, term), term);
            assertTrue(suffices(JnbeCompiler.create().withMetering().compile(SOURCE), term, least), term);
            assertFalse(suffices(JnbeCompiler.create().withMetering().compile(SOURCE), term, least - 1), term);
        }
    }

    private static long leastFuel(Program program, String term) {
        long tooLittle = -1;
        long enough = 100_000;
        while (enough - tooLittle > 1) {
            long middle = (enough + tooLittle) / 2;
            if (suffices(program, term, middle)) {
                enough = middle;
            } else {
                tooLittle = middle;
            }
        }
        return enough;
    }

    private static boolean suffices(Program program, String term, long fuel) {
        Evaluator evaluator = program.evaluator().withFuel(fuel);
        try {
            evaluator.normalise(program.parse(term));
            return true;
        } catch (LimitException reached) {
            assertEquals(LimitException.Limit.FUEL, reached.limit());
            return false;
        }
    }
}
