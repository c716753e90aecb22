package dev.jnbe.dedukti;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeded changes to a well-typed file. {@code -Djnbe.seeds} multiplies their number. */
class MutationTest {
    private static final int ROUNDS = 400 * Integer.getInteger("jnbe.seeds", 1);

    /** A name that is used, and not bound. */
    private static final Pattern USE = Pattern.compile("\\b\\w+\\b(?! :| =>)");

    @TempDir
    Path folder;

    private String library;

    @BeforeEach
    void readLibrary() throws IOException {
        try (InputStream in = MutationTest.class.getResourceAsStream("library.dk")) {
            library = new String(in.readAllBytes(), UTF_8);
        }
    }

    private Outcome check(String text, boolean eta) {
        Checker checker = Checker.create().withEta(eta).withTimeout(Duration.ofSeconds(2));
        return Outcome.of(checker, Outcome.write(folder, "library", text));
    }

    @Test
    void theLibraryIsWellTyped() {
        assertEquals(List.of(), check(library, false).accepted().warnings);
        assertEquals(List.of(), check(library, true).accepted().warnings);
    }

    @Test
    void anotherNameInAProofOrARightSideIsRejectedThere() {
        Random random = new Random(1);
        List<String> lines = library.lines().toList();
        int first = lines.indexOf("(; mutable ;)") + 1;
        int illTyped = 0;
        for (int round = 0; round < ROUNDS; round++) {
            int index = first + random.nextInt(lines.size() - first);
            String line = lines.get(index);
            int body = Math.max(line.indexOf(":="), line.indexOf("-->"));
            List<MatchResult> uses = USE.matcher(line).results().toList();
            List<MatchResult> targets =
                    uses.stream().filter(use -> use.start() > body).toList();
            MatchResult target = targets.get(random.nextInt(targets.size()));
            String other = uses.get(random.nextInt(uses.size())).group();
            if (other.equals(target.group())) {
                continue;
            }
            String mutant = line.substring(0, target.start()) + other + line.substring(target.end());
            Outcome outcome = check(library.replace(line, mutant), round % 2 == 0);
            assertEquals(Verdict.REJECTED, outcome.verdict, mutant);
            assertEquals(index + 1, outcome.errors.get(0).line(), mutant);
            illTyped += outcome.errors.get(0).message().contains("type") ? 1 : 0;
        }
        assertTrue(illTyped > ROUNDS / 2, "most mutants should get as far as the kernel");
    }

    /** The arithmetic is judged by Java's, and is large enough for rules to become hot. */
    @Test
    void anEquationIsProvedByReflexivityJustIfItIsTrue() {
        Random random = new Random(2);
        StringBuilder text = new StringBuilder(library)
                .append(
                        "def times : Nat -> Nat -> Nat. [] times 0 _ --> 0 [m, n] times (S m) n --> plus n (times m n).\n");
        for (int round = 0; round < ROUNDS; round++) {
            int a = random.nextInt(40);
            int b = random.nextInt(40);
            int c = random.nextInt(40);
            int d = Math.max(0, c + random.nextInt(3) - 1);
            String left = "(times " + number(a) + " (plus " + number(b) + number(c) + "))";
            String right = "(plus (times " + number(d) + number(a) + ") (times " + number(a) + number(b) + "))";
            text.append(a * (b + c) == d * a + a * b ? "#ASSERT" : "#ASSERTNOT")
                    .append(" refl " + left + " : Eq " + left + right + ".\n");
        }
        check(text.toString(), false).accepted();
    }

    private static String number(int value) {
        return "(S ".repeat(value) + " 0 " + ")".repeat(value);
    }

    @Test
    void damagedTextGetsAVerdictAndAPlace() {
        Random random = new Random(3);
        List<String> pieces = List.of(
                "",
                " ",
                "(",
                ")",
                ".",
                ":",
                " := ",
                " => ",
                " -> ",
                " --> ",
                "[",
                "]",
                "{",
                "}",
                "{|",
                "(;",
                ",",
                " _ ",
                " Type ",
                "\"",
                "#",
                "#EVAL ",
                "é",
                " n ",
                " {n} ",
                " x => ",
                " def ",
                " private ");
        for (int round = 0; round < ROUNDS; round++) {
            int start = random.nextInt(library.length() - 3);
            String damaged = library.substring(0, start)
                    + pieces.get(random.nextInt(pieces.size()))
                    + library.substring(start + random.nextInt(3));
            Outcome outcome = check(damaged, false);
            assertEquals(outcome.verdict == Verdict.ACCEPTED ? 0 : 1, outcome.errors.size(), damaged);
            outcome.errors.forEach(error -> assertNotEquals(0, error.line(), damaged));
        }
    }
}
