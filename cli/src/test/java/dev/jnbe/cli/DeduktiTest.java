package dev.jnbe.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeduktiTest {
    private static final String PRELUDE = "A : Type. a : A. b : A. g : A -> A.\n";

    @TempDir
    Path folder;

    private String write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), PRELUDE + text).toString();
    }

    @Test
    void runPrintsAndCheckDoesNot() throws IOException {
        write("lib/base.dk", "#PRINT \"base\".");
        String main = write("main.dk", "#INFER base.a. #CHECK g == x : A => g x.");
        String lib = folder.resolve("lib").toString();
        Outcome.of("-I", lib, main).assertPrints("base.A", "NO");
        Outcome.of("run", "--eta", "--jobs", "2", "-I", lib, main).assertPrints("base.A", "YES");
        Outcome.of("check", "--timeout", "60", "--jobs", "2", "-I", lib, main).assertPrints();
    }

    @Test
    void interpretingGivesTheSameVerdicts() throws IOException {
        String file = write("twice.dk", "def twice (f : A -> A) (x : A) := f (f x). #EVAL twice g a. #ASSERT a == b.");
        Outcome.of("--interpret", file).assertReports(1, "assertion failed", "g (g a)");
        Outcome.of("check", "--interpret", file).assertReports(1, "assertion failed");
    }

    @Test
    void theExtensionMayBeInCapitals() throws IOException {
        Outcome.of(write("M.DK", "#EVAL g M.a.")).assertPrints("g a");
    }

    @Test
    void theWorstFileGivesTheExitCode() throws IOException {
        String asserts = write("asserts.dk", "#EVAL a. #ASSERT a == b. #EVAL b.");
        String wrong = write("wrong.dk", "def x : A := g.");
        String endless = write("endless.dk", "def f : A -> A. [x] f x --> f x. #EVAL f a.");
        Outcome.of(asserts).assertReports(1, "asserts.dk:2:10: error: assertion failed", "a");
        Outcome.of("check", asserts).assertReports(1, "assertion failed");
        Outcome.of(wrong, asserts).assertReports(2, "wrong.dk:2:14: error: `g` has the wrong type", "a");
        Outcome.of("check", "--timeout", "0.3", endless).assertReports(3, "the time limit was reached");
    }

    @Test
    void timeNamesTheSlowestItemsInOrder() throws IOException {
        List<String> lines = Outcome.of("check", "--time", write("m.dk", "#EVAL a.\n".repeat(20)))
                .err()
                .lines()
                .toList();
        assertEquals(11, lines.size());
        assertTrue(lines.get(0).startsWith("check: "), lines.get(0));
        double last = Double.MAX_VALUE;
        for (String line : lines.subList(1, 11)) {
            assertTrue(line.matches(" {2}.*m\\.dk:\\d+: (#EVAL|\\w): [\\d.]+ ms"), line);
            double time = Double.parseDouble(line.replaceAll(".*: | ms", ""));
            assertTrue(time <= last, lines::toString);
            last = time;
        }
    }

    @Test
    void whatMakesNoSenseIsRefusedByName() throws IOException {
        String file = write("m.dk", "");
        Outcome.of(file, "--fuel", "5").assertReports(2, "--fuel does not apply to .dk files");
        Outcome.of(file, "-e", "a").assertReports(2, "-e does not apply");
        Outcome.of(file, "other.lam").assertReports(2, "`other.lam` cannot be run together");
        Outcome.of("dump", file).assertReports(2, "`dump` does not take .dk files");
        Outcome.of("repl", file).assertReports(2, "`repl` does not take .dk files");
        Outcome.of("check", "--time", "other.lam").assertReports(2, "--time only with .dk files");
    }

    @Test
    void aClosedPipeEndsTheRunQuietly() throws IOException {
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("Broken pipe");
            }
        };
        Outcome.connecting(InputStream.nullInputStream(), closed, write("m.dk", "#EVAL a."))
                .assertPrints();
    }
}
