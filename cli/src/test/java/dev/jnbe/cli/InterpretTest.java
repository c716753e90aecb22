package dev.jnbe.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With {@code --interpret} a long run makes no more classes than a short one. */
class InterpretTest {
    private static final String LOOP = "down n = if n == 0 then 0 else down (n - 1)\n";

    @TempDir
    Path folder;

    /** Those of the run that makes fewest, since jnbe and the JVM load some of their own at first. */
    private static long classesMadeBy(String input, String printed, String... words) {
        return Stream.generate(() -> {
                    long before = ManagementFactory.getClassLoadingMXBean().getTotalLoadedClassCount();
                    Outcome.piping(input, words).assertPrints(printed);
                    return ManagementFactory.getClassLoadingMXBean().getTotalLoadedClassCount() - before;
                })
                .limit(3)
                .min(Long::compare)
                .orElseThrow();
    }

    private static void assertOnlyInterprets(String input, String printed, String command, String file) {
        assertEquals(0, classesMadeBy(input, printed, command, file, "--interpret"));
        assertTrue(classesMadeBy(input, printed, command, file) > 0);
    }

    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    @Test
    void aLamFile() throws IOException {
        assertOnlyInterprets("", "0", "run", write("loop.lam", LOOP + "down 50000\n"));
    }

    @Test
    void thePrompt() throws IOException {
        assertOnlyInterprets("again n = down n\nagain 50000\n", "0", "repl", write("loop.lam", LOOP));
    }

    @Test
    void aDeduktiFile() throws IOException {
        String file = write("loop.dk", """
                N : Type. z : N. s : N -> N.
                def down : N -> N. [] down z --> z. [n] down (s n) --> down n.
                def x4 (f : N -> N) (n : N) := f (f (f (f n))).
                #EVAL down (x4 (x4 (x4 (x4 (x4 (x4 (x4 (x4 s))))))) z).
                """);
        assertOnlyInterprets("", "z", "run", file);
    }

    @Test
    void aRecFile() throws IOException {
        String file = write("loop.rec", """
                REC-SPEC Loop
                SORTS N
                CONS z : -> N
                  s : N -> N
                OPNS work : N -> N
                  both : N N -> N
                VARS X Y : N
                RULES
                  both(z, z) -> z
                  work(z) -> z
                  work(s(X)) -> both(work(X), work(both(work(X), z)))
                EVAL work(%s)
                END-SPEC
                """.formatted("s(".repeat(14) + "z" + ")".repeat(14)));
        long forConstructors = classesMadeBy("", "z", "run", file, "--interpret");
        assertTrue(classesMadeBy("", "z", "run", file) > forConstructors);
    }
}
