package dev.jnbe.jar;

import static dev.jnbe.api.Programs.NAT;
import static dev.jnbe.api.Programs.answer;
import static dev.jnbe.api.Programs.assertRefused;
import static dev.jnbe.api.Programs.compile;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.jnbe.Input;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import dev.jnbe.Term;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinkingTest {
    private static final String LEFT = "double n = plus n n\n";
    private static final String RIGHT = "half (S (S n)) = S (half n)\nhalf _ = Z\n";

    @TempDir
    Path directory;

    private Path jar(String name, String text) throws IOException {
        return Jars.build(directory, name, text);
    }

    private Program source(String text) throws IOException {
        return JnbeCompiler.create().compile(Files.writeString(directory.resolve("main.lam"), text));
    }

    private static String imports(String... files) {
        return Stream.of(files).map(file -> "import \"" + file + "\"\n").collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource({"lam, lam, 0", "jar, jar, 1", "lam, jar, 2", "jar, lam, 5", "jar, jar, 6", "lam, lam, 7"})
    void aDiamondSharesItsBase(String leftBase, String rightBase, int strictBits) throws IOException {
        IntFunction<String> use = bit -> (strictBits & bit) == 0 ? "" : "use strict\n";
        jar("nat", use.apply(1) + NAT);
        Path left = jar("left", use.apply(2) + imports("nat." + leftBase) + LEFT);
        Path right = jar("right", use.apply(4) + imports("nat." + rightBase) + RIGHT);
        String main = "same n = half (double n)\n";
        List<Program> programs = new ArrayList<>(List.of(
                Program.load(left).link(right).extend(main),
                Program.load(right).extend(Input.of(left)).extend(main),
                source(imports("left.jar", "right.jar") + main),
                source(imports("nat.lam", "right.jar", "left.lam") + main),
                source(imports("left.lam", "nat.jar", "right.jar") + main),
                Program.load(jar("top", imports("left.jar", "right.jar") + main))));
        try (URLClassLoader loader = Jars.classPath(left, right)) {
            programs.add(Program.load("left", loader).link("right", loader).extend(main));
        }
        for (Program program : programs) {
            assertEquals("(S (S Z), half (plus k k))", answer(program, "(same (S (S Z)), same k)"));
        }
    }

    @Test
    void aFileIsTheSameUnitWhetherItsImportsAreSourcesOrJars() throws IOException {
        Path nat = jar("nat", NAT);
        Path left = jar("left", imports("nat.lam") + LEFT);
        Path fromSources = jar("top", imports("left.lam") + "triple n = plus n (double n)");
        Path fromJars = directory.resolve("other.jar");
        JnbeCompiler.create()
                .compile(List.of(Input.of(nat), Input.of(left), Input.of(directory.resolve("top.lam"))))
                .writeJar(fromJars);
        assertEquals("S (S (S Z))", answer(Program.load(fromSources).link(fromJars), "triple (S Z)"));
    }

    @Test
    void aJarHoldsTheJarsThatItImports() throws IOException {
        Path nat = jar("nat", NAT);
        Path left = jar("left", imports("nat.jar") + LEFT);
        Files.delete(nat);
        Files.delete(directory.resolve("nat.lam"));
        assertEquals("S (S Z)", answer(Program.load(left), "double (S Z)"));
    }

    @Test
    void aLoadedJarStandsForItsSourceInAnExtension() throws IOException {
        Program base = Program.load(jar("nat", NAT));
        Path left = Files.writeString(directory.resolve("left.lam"), imports("nat.lam") + LEFT);
        assertEquals("S (S Z)", answer(base.extend(Input.of(left)), "double (S Z)"));
    }

    @Test
    void strictCodeTakesALazyJarsStream() throws IOException {
        jar("stream", "from n = n :: from (n + 1)");
        Program program =
                source("use strict\n" + imports("stream.jar") + "second (_ :: x :: _) = x\nnext n = second (from n)");
        assertEquals("8", answer(program, "next 7"));
    }

    @Test
    void constructorsOfUnrelatedJarsStayApart() throws IOException {
        Program program = Program.load(jar("a", "data A = A1 | A2\nisA1 A1 = True\nisA1 _ = False"))
                .link(jar("b", "data B = B1 | B2"));
        assertEquals("[True, False]", answer(program, "[isA1 A1, isA1 B1]"));
        assertFalse(program.evaluator().convertible(Term.name("A1"), Term.name("B1")));
    }

    @Test
    void newRulesMatchTheStuckCallsOfAJar() throws IOException {
        jar("nat", NAT);
        Program program = source(imports("nat.jar") + "symbol left\nrule forall a b. left (plus a b) = a");
        assertEquals("x", answer(program, "left (plus x y)"));
    }

    @Test
    void aRecFileIsImportedAndCompiled() throws IOException {
        Jars.build(Files.writeString(directory.resolve("flip.rec"), """
                REC-SPEC Flip
                SORTS Bit
                CONS
                  off : -> Bit
                  on : -> Bit
                OPNS
                  flip : Bit -> Bit
                VARS
                RULES
                  flip(off) -> on
                  flip(on) -> off
                EVAL
                  flip(on)
                END-SPEC
                """));
        for (String file : List.of("flip.rec", "flip.jar")) {
            assertEquals("(off, flip b)", answer(source(imports(file) + "f x = flip x"), "(f on, f b)"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"plus m (S Z)", "c m", "m + 0", "fst (c m)"})
    void aJarIsClosed(String left) throws IOException {
        jar("nat", NAT + "symbol c");
        String rule = "rule forall m. " + left + " = m";
        assertEquals(
                2,
                assertRefused("import the source", () -> source(imports("nat.jar") + rule))
                        .line());
        assertEquals("m", answer(source(imports("nat.lam") + rule), left));
    }

    @Test
    void jarsMustAgreeOnTheOperators() throws IOException {
        Path zero = jar("zero", "rule forall x. x + 0 = x");
        Path user = jar("user", imports("zero.lam") + "add a b = a + b");
        Path other = jar("other", imports("zero.jar") + "add0 a = a + 0");
        Path one = jar("one", "rule forall x. x * 1 = x");
        Path plain = jar("plain", "times a b = a * b");
        Program agreed = Program.load(user).link(other).link(zero).extend("again a = a + 0");
        assertEquals("[k, k, k, k]", answer(agreed, "[add k 0, add0 k, again k, k + 0]"));
        for (Path jar : List.of(one, plain)) {
            assertRefused("import the source", () -> Program.load(user).link(jar));
            assertRefused("import the source", () -> Program.load(jar).link(user));
        }
    }

    @Test
    void jarsOfDifferentVersionsOfASourceDoNotLink() throws IOException {
        jar("nat", NAT);
        Path left = jar("left", imports("nat.lam") + LEFT);
        jar("nat", NAT + "one = S Z");
        Path right = jar("right", imports("nat.lam") + RIGHT);
        assertRefused("another version of nat.lam", () -> Program.load(left).link(right));
        assertRefused("another version of nat.lam", () -> source(imports("left.jar", "right.jar")));
    }

    @Test
    void oneNameInTwoJarsIsAnError() throws IOException {
        Path first = jar("first", "a = 1");
        Path second = jar("second", "a = 2");
        assertRefused("`a` is already declared in first.lam", () -> Program.load(first)
                .link(second));
        assertRefused("`a` is already declared in first.lam", () -> source(imports("first.jar") + "a = 3"));
    }

    @Test
    void oneExtensionOfTwoBasesIsNotTakenForTheSame() throws IOException {
        Path plain = directory.resolve("plain.jar");
        Path hidden = directory.resolve("hidden.jar");
        compile("a = 1").extend("f p = fst p").writeJar(plain);
        compile("fst p = 0").extend("f p = fst p").writeJar(hidden);
        assertRefused("`f`", () -> Program.load(plain).link(hidden));
    }

    @Test
    void aJarCannotHonourFuelOrOpaque() throws IOException {
        Path nat = jar("nat", NAT);
        assertRefused(
                "load its source", () -> JnbeCompiler.create().withMetering().compile(nat));
        assertRefused(
                "load its source",
                () -> JnbeCompiler.create().withOpaque("plus").compile(nat));
    }
}
