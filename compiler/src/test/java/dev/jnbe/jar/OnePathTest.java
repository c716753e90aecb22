package dev.jnbe.jar;

import static dev.jnbe.api.Programs.NAT;
import static dev.jnbe.api.Programs.answer;
import static dev.jnbe.api.Programs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jnbe.Diagnostic;
import dev.jnbe.Input;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Results depend neither on the order of files, nor on whether they are sources or jars. */
class OnePathTest {
    private static final String BASE = """
            REC-SPEC Base
            SORTS Nat
            CONS
              z : -> Nat
              s : Nat -> Nat
            OPNS
              pred : Nat -> Nat
            VARS
              N : Nat
            RULES
              pred(s(N)) -> N
            EVAL
              pred(s(z))
            END-SPEC
            """;

    @TempDir
    Path directory;

    private Path write(String name, String text) throws IOException {
        Path file = directory.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    private Path jar(String name, String text) throws IOException {
        return Jars.build(directory, name, text);
    }

    private List<Input> inputs(String names) {
        return Stream.of(names.split(" "))
                .map(directory::resolve)
                .map(Input::of)
                .toList();
    }

    private Program load(String names) {
        return JnbeCompiler.create().compile(inputs(names));
    }

    private static String typeOf(Program program, String term) {
        return program.evaluator().infer(program.parse(term)).toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"p.jar q.jar", "q.jar p.jar", "p.lam q.lam", "q.lam p.lam", "q.lam p.jar", "sy.lam p.jar"})
    void aSignatureForAnImportedNameIsNotLost(String files) throws IOException {
        jar("sy", "symbol s\nid x = x\nt = [s]");
        jar("p", "import \"sy.lam\"\ns : Int\nid : Bool -> Bool\np = s");
        jar("q", "import \"sy.lam\"\nq = s");
        assertEquals("(Int, (List Int, (Int, Bool -> Bool)))", typeOf(load(files), "(s, (t, (p, id)))"));
        assertEquals("a -> a", typeOf(load("q.jar"), "id"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"p.jar q.jar", "q.jar p.jar", "p.jar q.jar r.jar", "r.jar p.jar q.jar"})
    void jarsThatDisagreeOnASignatureLeaveNoType(String files) throws IOException {
        jar("sy", "symbol s u");
        jar("p", "import \"sy.lam\"\ns : Int\nu : Int");
        jar("q", "import \"sy.lam\"\ns : Bool\nu : Int");
        jar("r", "import \"sy.lam\"\ns : Int");
        assertRefused("disagree", () -> typeOf(load(files), "s"));
        assertEquals("Int", typeOf(load(files), "u"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"p.jar q.jar", "q.jar p.jar"})
    void aJarMayNarrowWhatItsImportHasNarrowed(String files) throws IOException {
        jar("sy", "id x = x");
        jar("p", "import \"sy.lam\"\nid : List a -> List a");
        jar("q", "import \"p.jar\"\nid : List Int -> List Int");
        assertEquals("List Int -> List Int", typeOf(load(files), "id"));
    }

    @Test
    void anOpaqueSourceIsNotTakenForTheOneInAJar() throws IOException {
        Path nat = write("nat.lam", NAT);
        Path jar = jar("a", "import \"nat.lam\"\ndouble n = plus n n");
        Program opaque = JnbeCompiler.create().withOpaque("plus").compile(nat);
        assertRefused("opaque", () -> opaque.link(jar));
        assertRefused("opaque", () -> opaque.extend(Input.of(jar)));
        assertEquals("plus Z (S Z)", answer(opaque.extend(Input.of(directory.resolve("a.lam"))), "plus Z (S Z)"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lam", "jar"})
    void aTypeKeepsTheConstructorsThatItSharesWithThePrelude(String kind) throws IOException {
        jar("tree", "data Tree = Nil | Node Tree Tree\ndata A = A _\ndata B = True | B _\ndata Few = Nil | False");
        write("main.lam", "import \"tree." + kind + "\"\n" + """
                f Nil = 0
                f (Node l r) = 1
                g (Node l r) = 1
                h (A x) = 1
                i (B x) = 1
                j Nil = 0
                j False = 1
                """);
        assertEquals(
                List.of("missing case: no clause matches `g []`", "missing case: no clause matches `i True`"),
                JnbeCompiler.create().check(inputs("main.lam")).stream()
                        .map(Diagnostic::message)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"a/m.lam b/m.lam", "b/m.lam a/m.lam", "a/m.lam"})
    void aLinkedFileImportsWhatIsBesideTheFileItself(String files) throws IOException {
        write("a/who.lam", "who = 1");
        write("b/who.lam", "who = 2");
        Files.createSymbolicLink(directory.resolve("a/m.lam"), write("b/m.lam", "import \"who.lam\"\nm = who"));
        assertEquals("2", answer(load(files), "m"));
    }

    @Test
    void whatIsOnlyBesideTheLinkIsFoundToo() throws IOException {
        write("a/who.lam", "who = 1");
        Files.createSymbolicLink(directory.resolve("a/m.lam"), write("b/m.lam", "import \"who.lam\"\nm = who"));
        assertEquals("1", answer(load("a/m.lam"), "m"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"m.rec n.rec", "n.rec m.rec", "base.rec n.rec m.rec", "m.rec base.rec n.rec", "m.jar m.rec n.rec"
            })
    void recFilesShareTheirBase(String files) throws IOException {
        write("base.rec", BASE);
        Jars.build(write("m.rec", "REC-SPEC M : Base\nOPNS\n one : -> Nat\nRULES\n one -> pred(s(s(z)))\nEND-SPEC"));
        write(
                "n.rec",
                "REC-SPEC N : Base\nOPNS\n two : Nat -> Nat\nRULES\n two(N) -> s(s(N))\nEVAL\n two(z)\nEND-SPEC");
        Program program = load(files);
        assertEquals("s (s z)", answer(program, "pred (two one)"));
        assertEquals("Nat", typeOf(program, "two one"));
        assertEquals(files.contains("base") ? 2 : 1, program.queries().size());
    }

    @Test
    void eachMayAddToWhatTheyInclude() throws IOException {
        write("base.rec", BASE);
        write("m.rec", "#include \"base.rec\"\nCONS\n a : -> Nat\nRULES\n pred(a) -> z");
        write("n.rec", "#include \"base.rec\"\nCONS\n b : -> Nat\nRULES\n pred(b) -> s(b)");
        assertEquals("[z, s b, a]", answer(load("m.rec n.rec"), "[pred a, pred b, pred (s a)]"));
    }

    @Test
    void aStoredJarStillStandsForItsSources() throws IOException {
        Jars.constructs(directory);
        Files.write(directory.resolve("old.jar"), Jars.resource("format-1.jar"));
        Jars.assertAnswersAsConstructs(load("constructs.lam old.jar"));
        Jars.assertAnswersAsConstructs(load("constructs.lam").link(directory.resolve("old.jar")));
    }

    @Test
    void aSourceMayHaveAnyName() throws IOException {
        Program program = JnbeCompiler.create().compile(List.of(Input.of("𝔽".repeat(70_000), "f x = x + 1")));
        program.writeJar(directory.resolve("long.jar"));
        assertEquals("2", answer(program, "f 1"));
        assertEquals("2", answer(load("long.jar"), "f 1"));
    }
}
