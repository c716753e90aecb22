package dev.jnbe.dedukti;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ModulesTest {
    private static final String BASE =
            "A : Type. a : A. b : A. def f : A. def g := f. private secret : A. #PRINT \"base\".";

    @TempDir
    Path folder;

    private Path write(String module, String text) {
        return Outcome.write(folder, module, text);
    }

    private static Outcome check(Path... files) {
        return Outcome.of(Checker.create(), files);
    }

    @Test
    void aModuleIsCheckedFirstAndOnceAndPrintsOnlyIfNamed() {
        Path base = write("base", BASE);
        Path main = write("main", "#PRINT \"main\". #EVAL base.g.");
        assertEquals(List.of("main", "base.f"), check(main).accepted().output);
        assertEquals(List.of("base", "main", "base.f"), check(main, base).accepted().output);
        assertEquals(List.of("base", "main", "base.f"), check(base, main, folder.resolve("./base.dk")).output);
    }

    @Test
    void aModuleIsSoughtBesideItsUserAndThenInTheDirectoriesInOrder() {
        Outcome.write(folder.resolve("one"), "x y", "T : Type. t : T.");
        Outcome.write(folder.resolve("two"), "x y", "U : Type. t : U.");
        Path main = write("main", "require {|x y|}. #INFER {|x y|}.t.");
        Checker checker = Checker.create()
                .withIncludeDirectory(folder.resolve("one"))
                .withIncludeDirectory(folder.resolve("two"));
        check(main).failed(Verdict.REJECTED, "cannot find the module `x y`");
        assertEquals(List.of("{|x y|}.T"), Outcome.of(checker, main).accepted().output);
        write("x y", "W : Type. t : W.");
        assertEquals(List.of("{|x y|}.W"), Outcome.of(checker, main).accepted().output);
        check(write("up", "#REQUIRE {|one/x y|}.")).failed(Verdict.REJECTED, "cannot find");
    }

    @Test
    void modulesOfOneNameStayApartAndTheMessagesNameTheirFiles() {
        Path near = write("base", BASE);
        Path far = Outcome.write(folder.resolve("lib"), "base", BASE);
        Outcome.write(folder.resolve("lib"), "user", "def a : base.A := base.a.");
        Checker checker = Checker.create().withIncludeDirectory(folder.resolve("lib"));
        String clash = "several files match the module `base`, and their symbols differ: " + near + ", " + far;

        Outcome typed = Outcome.of(checker, write("main", "def a : base.A := user.a."));
        typed.failed(Verdict.REJECTED, "expected: base.A\n    found:    base.A\n    " + clash);
        Outcome.of(checker, write("main", "#ASSERT base.a == user.a.")).failed(Verdict.ASSERTION_FAILED, clash);

        Outcome asked = Outcome.of(checker, write("main", "#REQUIRE user.\n#CHECK base.a == user.a. #INFER base.b."));
        assertEquals(List.of("NO", "base.A"), asked.accepted().output);
        assertEquals(
                List.of("2: " + clash),
                asked.warnings.stream()
                        .map(it -> it.line() + ": " + it.message())
                        .toList());
    }

    @Test
    void aFileCanClashWithAModuleThatItNeeds() {
        Path far = Outcome.write(folder.resolve("lib"), "base", BASE);
        Outcome.write(folder.resolve("lib"), "user", "a : base.A.");
        Path near = write("base", "A : Type. def a : A := user.a.");
        Outcome.of(Checker.create().withIncludeDirectory(folder.resolve("lib")), near)
                .failed(Verdict.REJECTED, near + ", " + far);
    }

    @Test
    void filesOfOneNameThatNeverMeetGetNoWarning() {
        Path near = write("base", BASE);
        Path far = Outcome.write(folder.resolve("lib"), "base", BASE);
        assertEquals(List.of(), check(near, far, write("main", "x : base.A.")).accepted().warnings);
    }

    @Test
    void aModuleIsFoundWithoutABlankAfterTheCommand() {
        write("base", BASE);
        write("toA", "[] base.f --> base.a.");
        assertEquals(
                List.of("base.a"),
                check(write("main", "#REQUIREtoA. #EVALbase.g.")).accepted().output);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkIsTheModuleOfItsOwnName() throws IOException {
        Path good = write("good", "A : Type. #PRINT \"checked\".");
        Path wrong = write("wrong", "a : Unknown.");
        Path links = Files.createDirectory(folder.resolve("links"));
        Path sameName = Files.createSymbolicLink(links.resolve("good.dk"), good);
        Path otherName = Files.createSymbolicLink(links.resolve("wrong.dk"), good);
        assertEquals(List.of("checked"), check(good, sameName).accepted().output);
        check(otherName, wrong).failed(Verdict.REJECTED, "Unknown");
    }

    @Test
    void privateSymbolsCannotBeMentioned() {
        write("base", BASE + " def open := base.secret.");
        check(write("reader", "def x := base.open.")).accepted();
        check(write("thief", "def x := base.secret.")).failed(Verdict.REJECTED, "private");
    }

    @Test
    void nothingRestsOnAModuleThatHasFailed() {
        write("base", BASE + " #ASSERT a == b.");
        Path other = write("other", "#PRINT \"other\".");
        Outcome outcome = check(write("main", "#PRINT \"main\".\ndef x := base.a."), other);
        outcome.failed(Verdict.ASSERTION_FAILED, "assertion failed");
        assertEquals(2, outcome.errors.get(1).line());
        assertEquals(List.of("main", "other"), outcome.output);
    }

    @Test
    void cyclesAreRefused() {
        Path one = write("one", "A : Type. def x := two.y.");
        Path two = write("two", "y : one.A.");
        check(one).failed(Verdict.REJECTED, "need each other");
        check(two, one).failed(Verdict.REJECTED, "need each other");
    }

    @Test
    void aFileThatCannotBeReadIsRefused() {
        check(folder.resolve("none.dk")).failed(Verdict.REJECTED, "no such file");
        check(folder).failed(Verdict.REJECTED, "directory");
    }

    @Test
    void rulesForAnothersSymbolReachJustThoseWhoLoadThem() {
        List<Path> files = new ArrayList<>(List.of(
                write("base", BASE),
                write("toA", "[] base.f --> base.a. #EVAL base.g."),
                write("toB", "[] base.f --> base.b. #EVAL base.g."),
                write("plain", "#ASSERTNOT base.g == base.a. #ASSERTNOT base.g == base.b."),
                write("via", "thm t : base.A := base.a. #REQUIRE toB."),
                write("late", "#ASSERTNOT base.g == base.b. def t := via.t. #ASSERT base.g == base.b."),
                write("both", "#REQUIRE toA. #REQUIRE plain. #REQUIRE toB. #ASSERT base.g == base.a.")));
        Random random = new Random(1);
        for (int round = 0; round < 20; round++) {
            Collections.shuffle(files, random);
            Path[] order = files.toArray(Path[]::new);
            Outcome alone = check(order).accepted();
            assertEquals(
                    List.of("base", "base.a", "base.b"),
                    alone.output.stream().sorted().toList());
            assertEquals(alone.transcript, Outcome.of(Checker.create().withJobs(3), order).transcript);
        }
    }

    @Test
    void jobsGiveTheMessagesOfOneAtATime() {
        Random random = new Random(2);
        Path[] files = new Path[30];
        for (int i = 0; i < files.length; i++) {
            String premise = i < 3 ? "" : "x : m" + random.nextInt(i) + ".A.";
            String end = random.nextInt(8) == 0 ? "#ASSERTNOT A : Type." : "#OTHER.";
            files[files.length - 1 - i] = write("m" + i, "A : Type. #PRINT \"" + i + "\". " + premise + " " + end);
        }
        Outcome alone = check(files);
        assertEquals(Verdict.ASSERTION_FAILED, alone.verdict);
        Outcome together = Outcome.of(Checker.create().withJobs(4), files);
        assertEquals(alone.transcript, together.transcript);
        assertEquals(alone.verdict, together.verdict);
    }

    @Test
    void aModuleThatChangesAfterItsCheckIsNotTrusted() {
        write("base", BASE);
        Path extension = write("extension", "[] base.f --> base.a. #PRINT \"now\".");
        Path main = write("main", "def x := base.a.");
        List<Diagnostic> errors = new ArrayList<>();
        Verdict verdict = Checker.create().check(List.of(extension, main), new Listener() {
            @Override
            public void reported(Diagnostic message) {
                errors.add(message);
            }

            @Override
            public void printed(String text) {
                write("base", BASE + " def wrong : A := A.");
            }
        });
        assertEquals(Verdict.REJECTED, verdict);
        assertTrue(errors.get(0).message().contains("has changed"), errors::toString);
    }
}
