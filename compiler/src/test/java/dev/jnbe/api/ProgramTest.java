package dev.jnbe.api;

import static dev.jnbe.api.Programs.NAT;
import static dev.jnbe.api.Programs.answer;
import static dev.jnbe.api.Programs.assertRefused;
import static dev.jnbe.api.Programs.compile;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Diagnostic;
import dev.jnbe.Input;
import dev.jnbe.InputException;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import dev.jnbe.Query;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramTest {
    @TempDir
    Path directory;

    @Test
    void aFileIsCompiledWithItsImportsButNotTheirQueries() throws IOException {
        Files.writeString(Files.createDirectory(directory.resolve("a lib")).resolve("nat.lam"), NAT + "Z\n");
        Path main = Files.writeString(
                directory.resolve("main.lam"), "import \"a lib/nat.lam\"\nplus (S Z) Z\nassert Z <> S Z\n");
        Program program = JnbeCompiler.create().compile(main);
        Query first = program.queries().get(0);
        assertEquals(
                List.of(Query.Kind.NORMALISE, Query.Kind.ASSERT_DIFFERENT),
                program.queries().stream().map(Query::kind).toList());
        assertEquals(
                "S Z",
                program.evaluator()
                        .forQuery(first)
                        .normalise(first.terms().get(0))
                        .toString());
        assertEquals(2, first.error("here").line());
    }

    @Test
    void errorsCarryTheirPositions() {
        List<Input> inputs = List.of(Input.of("bad.lam", "f x = x\ng x = f y\nh = zz\n"));
        List<Diagnostic> errors = assertThrows(
                        InputException.class, () -> JnbeCompiler.create().compile(inputs))
                .diagnostics();
        assertEquals(
                List.of("bad.lam:2:9", "bad.lam:3:5"),
                errors.stream()
                        .map(error -> error.file() + ":" + error.line() + ":" + error.column())
                        .toList());
        assertTrue(errors.get(0).toString().startsWith("bad.lam:2:9: error: `y` is not declared"));
        assertTrue(errors.get(0).toString().endsWith("\n  g x = f y\n          ^"));
        assertEquals(errors.toString(), JnbeCompiler.create().check(inputs).toString());
        assertRefused("no such file", () -> JnbeCompiler.create().compile(directory.resolve("none.lam")));
    }

    @Test
    void extendingLeavesTheBaseAsItIs() {
        Program base = compile(NAT);
        Program left = base.extend("f n = plus n n");
        Program right = base.extend("f n = S n");
        assertEquals("S (S (S (S Z)))", answer(left.extend("g n = f (f n)"), "g (S Z)"));
        assertEquals("S Z", answer(right, "f Z"));
        assertEquals("f Z", answer(base, "f Z"));
    }

    @Test
    void extendingDoesNotReadTheBaseAgain() throws IOException {
        Path source = Files.writeString(directory.resolve("nat.lam"), NAT);
        Program base = JnbeCompiler.create().compile(source);
        Files.delete(source);
        Program program = base.extend("one = S Z");
        assertEquals("S (S Z)", answer(program, "plus one one"));
        assertTrue(program.dump(Program.Stage.BYTECODE).startsWith(base.dump(Program.Stage.BYTECODE)));
    }

    @Test
    void theBaseIsClosed() {
        Program base = compile(NAT);
        assertEquals(
                "extension",
                assertRefused("already declared", () -> base.extend("plus = 1")).file());
        assertRefused("closed", () -> base.extend("rule forall m n. plus m (S n) = S (plus m n)"));
        assertRefused("closed", () -> base.extend("rule forall x. x + 0 = x"));
    }

    @Test
    void extensionsFormLongChains() {
        Program program = compile("f0 x = x");
        for (int i = 1; i <= 500; i++) {
            program = program.extend("f" + i + " x = 1 + f" + (i - 1) + " x");
        }
        assertEquals("500", answer(program, "f500 0"));
    }

    @Test
    void anExtensionHidesThePreludeFromLaterCodeOnly() {
        Program program = compile("first p = fst p").extend("fst p = 0");
        assertEquals("[1, 0]", answer(program, "[first (1, 2), fst (1, 2)]"));
    }

    @Test
    void opaqueAndMeteredProgramsCannotBecomeJars() {
        Path jar = directory.resolve("out.jar");
        Program opaque = JnbeCompiler.create().withOpaque("plus").compile(NAT).extend("one = plus Z (S Z)");
        assertEquals("plus Z (S Z)", answer(opaque, "one"));
        assertThrows(IllegalStateException.class, () -> opaque.writeJar(jar));
        assertThrows(
                IllegalStateException.class,
                () -> JnbeCompiler.create().withMetering().compile(NAT).writeJar(jar));
        assertFalse(Files.exists(jar));
    }
}
