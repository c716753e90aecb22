package dev.jnbe.dedukti;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Diagnostic;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Endless, deep and large inputs. */
class LimitsTest {
    private static final String PRELUDE =
            "A : Type. a : A. g : A -> A. c : A -> A -> A. P : A -> Type. p : x : A -> P x.\n";
    private static final String ENDLESS =
            PRELUDE + "def loop : A -> A. [x] loop x --> loop x.\nthm t : P (loop a) := p a.";

    @TempDir
    Path folder;

    private Outcome check(String text) {
        return Outcome.of(Checker.create(), Outcome.write(folder, "m", text));
    }

    @Test
    void aTimeoutEndsOneFileInTheMiddleOfAnItem() {
        Outcome outcome = Outcome.of(
                Checker.create().withTimeout(Duration.ofSeconds(2)),
                Outcome.write(folder, "endless", ENDLESS),
                Outcome.write(folder, "next", "#PRINT \"next\"."));
        assertEquals(
                3,
                outcome.failed(Verdict.LIMIT_REACHED, "time limit was reached in `t`")
                        .line());
        assertEquals(List.of("next"), outcome.output);
    }

    @Test
    void anInterruptEndsTheCheck() {
        Thread caller = Thread.currentThread();
        List<Path> files = List.of(Outcome.write(folder, "m", ENDLESS), Outcome.write(folder, "n", ENDLESS));
        Verdict verdict = Checker.create().withJobs(2).check(files, new Listener() {
            @Override
            public void reported(Diagnostic message) {}

            @Override
            public void started(Item item) {
                if (item.title().equals("t")) {
                    caller.interrupt();
                }
            }
        });
        assertTrue(Thread.interrupted());
        assertEquals(Verdict.LIMIT_REACHED, verdict);
    }

    @Test
    void whatAListenerThrowsComesOut() {
        RuntimeException thrown = new IllegalStateException();
        List<Path> files = List.of(Outcome.write(folder, "m", "x : Unknown."));
        assertSame(thrown, assertThrows(IllegalStateException.class, () -> Checker.create()
                .check(files, message -> {
                    throw thrown;
                })));
    }

    @Test
    void deepTermsNeedNoFlags() {
        int depth = 50_000;
        String nested = "g (".repeat(depth) + "g a" + ")".repeat(depth);
        Outcome outcome = check(PRELUDE
                + "thm t : P (" + nested + ") := p (" + nested + "). #EVAL " + nested + ".\n"
                + "def f : " + "A -> ".repeat(depth) + "A := " + "x => ".repeat(depth) + "x.\n"
                + "def h := " + "x : A => ".repeat(depth) + "x. #ASSERT f == h.");
        assertEquals(List.of(nested), outcome.accepted().output);
    }

    @Test
    void aTypeInAMessageIsCut() {
        String doubled = "(x : A := a) => " + "(x : A := c x x) => ".repeat(60) + "p x";
        Diagnostic error =
                check(PRELUDE + "def d : P a := " + doubled + ".").failed(Verdict.REJECTED, "found:    P (c (c");
        assertTrue(error.toString().length() < 1200, error::toString);
    }

    @Test
    void aDifferenceThatTheCutHidesIsShownApart() {
        String before = "x : A -> P (" + "g (".repeat(200);
        String after = ")".repeat(201);
        check(PRELUDE + "t : " + before + "c a a" + after + ". def d : " + before + "c a (g x)" + after + " := t.")
                .failed(Verdict.REJECTED, "where the first has: g x\n    the second has:      a");
    }

    @Test
    void placesAreRightFarIntoAFileAndFarIntoALine() {
        StringBuilder lines = new StringBuilder();
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < 20_000; i++) {
            lines.append("{|é").append(i).append("|} : A.\r\n");
            line.append("{|ü").append(i).append("|} : A. ");
        }
        Outcome outcome = check("\uFEFF" + PRELUDE + lines + line + "x : Unknown. y : A.");
        Diagnostic error = outcome.failed(Verdict.REJECTED, "`Unknown`");
        assertEquals(20_002, error.line());
        assertEquals(line.length() + 5, error.column());
        List<String> shown = error.toString().lines().toList();
        assertEquals(shown.get(1).indexOf("Unknown. y : A."), shown.get(2).indexOf('^'));
        assertEquals(
                folder.resolve("m.dk") + ":12: {|é10|}", outcome.items.get(16).toString());
    }
}
