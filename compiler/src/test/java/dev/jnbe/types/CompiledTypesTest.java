package dev.jnbe.types;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Declaration;
import dev.jnbe.Input;
import dev.jnbe.InputException;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import dev.jnbe.Term;
import dev.jnbe.Type;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.types.Catalogue;
import dev.jnbe.runtime.types.DataType;
import dev.jnbe.runtime.types.Notes;
import dev.jnbe.runtime.types.Scheme;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Types across imports, jars, extensions and threads. */
class CompiledTypesTest {
    private static final String LIBRARY = """
            data Ord = O | Sup (Int -> Ord)
            data Tree = Nil | Node Tree Tree
            symbol h : (a -> b) -> Int
            symbol bare
            id x = x
            self x = x x
            user = self
            rule forall x. x * 0 = True
            """;

    @TempDir
    Path directory;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(directory.resolve(name), text);
    }

    private Path jar(String name, String source) throws IOException {
        Path jar = directory.resolve(name + ".jar");
        JnbeCompiler.create().compile(write(name + ".lam", source)).writeJar(jar);
        return jar;
    }

    @Test
    void aJarAnswersAsItsSourceDoes() throws IOException {
        Program loaded = Program.load(jar("library", LIBRARY));
        Program source = JnbeCompiler.create().compile(directory.resolve("library.lam"));
        for (Program program : List.of(loaded, source)) {
            assertEquals("\\x0. Sup (\\x1. x0 x1)", Programs.longForm(program, "id Sup : (Int -> Ord) -> Ord"));
            assertEquals("h (\\x0. f x0)", Programs.longForm(program, "h f"));
            assertEquals("(Tree, List Int)", Programs.typeOf(program, "(Nil, [1])"));
            assertEquals(
                    List.of("1:6 `user` has no type: library.lam:6: type mismatch: expected `a`, found `a -> b`;"
                            + " a type cannot contain itself"),
                    Programs.refusal(program, "long user"));
            assertTrue(Programs.refusal(program, "long x * 2").get(0).contains("`*` has no type: library.lam:8:"));
        }
    }

    @Test
    void typedQueriesNeedOnlyTheRuntime() throws Exception {
        URL[] runtime = {Program.class.getProtectionDomain().getCodeSource().getLocation()};
        try (URLClassLoader loader = new URLClassLoader(runtime, ClassLoader.getPlatformClassLoader())) {
            Class<?> programs = loader.loadClass(Program.class.getName());
            Class<?> terms = loader.loadClass(Term.class.getName());
            Object program = programs.getMethod("load", Path.class).invoke(null, jar("library", LIBRARY));
            Object evaluator = programs.getMethod("evaluator").invoke(program);
            Object term = terms.getMethod("name", String.class).invoke(null, "Sup");
            Object result = evaluator.getClass().getMethod("longForm", terms).invoke(evaluator, term);
            assertEquals("\\x. Sup (\\x1. x x1)", result.toString());
        }
    }

    @Test
    void theBytesDoNotDependOnEarlierQuestions() throws IOException {
        String source = "a x = b x\nb x = c x x\nc x y = if x then a y else 1 + x\nd = (c, e)\ne x = x\n";
        Program asked = JnbeCompiler.create().compile(write("cycle.lam", source));
        assertThrows(InputException.class, () -> Programs.typeOf(asked, "c"));
        asked.writeJar(directory.resolve("asked.jar"));
        assertArrayEquals(Files.readAllBytes(jar("cycle", source)), Files.readAllBytes(directory.resolve("asked.jar")));
    }

    @Test
    void theFormatOfNotesStays() {
        assertEquals("? List(0) ->(1,1) ->(0,2)", Catalogue.ofPrelude("Cons").text());
        assertEquals("name f", Notes.key(new Head("f", false)));
        assertEquals("builtin +", Notes.key(new Head("+", true)));
        assertEquals("data T", Notes.dataKey("T"));
        assertEquals("!why", Notes.fault("why"));
        assertEquals("?;Bool", Notes.types(List.of(Scheme.ANY, Catalogue.ofPrelude("True"))));
        assertEquals("T@unit", DataType.declared("T", "unit", 0).key());
    }

    @Test
    void typesOfOneNameInTwoJarsDiffer() throws IOException {
        jar("one", "data T = A\nisA A = True\n");
        jar("two", "data T = B\n");
        Path main = write("main.lam", "import \"one.jar\"\nimport \"two.jar\"\nlong isA B\n");
        InputException refused =
                assertThrows(InputException.class, () -> JnbeCompiler.create().compile(main));
        assertTrue(refused.getMessage().contains("two types of one name"), refused.getMessage());
    }

    @Test
    void anErrorPointsIntoTheImportedFile() throws IOException {
        write("library.lam", LIBRARY);
        Path main = write("main.lam", "import \"library.lam\"\nlong user\n");
        List<String> places = JnbeCompiler.create().check(List.of(Input.of(main))).stream()
                .map(found -> Path.of(found.file()).getFileName() + ":" + found.line() + " " + found.severity())
                .toList();
        assertEquals(List.of("library.lam:6 ERROR", "main.lam:2 NOTE"), places);
    }

    @Test
    void anImportIsNotAffectedByTheTypesOfItsImporter() throws IOException {
        write("lists.lam", "length [] = 0\nlength (_ :: xs) = 1 + length xs\n");
        Path main = write("main.lam", "import \"lists.lam\"\ndata Tree = Nil | Node Tree Tree\n");
        assertEquals("List a -> Int", Programs.typeOf(JnbeCompiler.create().compile(main), "length"));
    }

    @Test
    void theSortsOfARecFileAreTypes() throws IOException {
        write("peano.rec", """
                REC-SPEC Peano
                SORTS
                  nat Opaque
                CONS
                  z : -> nat
                  s : nat -> nat
                OPNS
                  plus : nat nat -> nat
                  seal : nat -> Opaque
                VARS
                  M N : nat
                RULES
                  plus(z, N) -> N
                  plus(s(M), N) -> s(plus(M, N))
                EVAL
                END-SPEC
                """);
        Program program = Program.load(jar("main", "import \"peano.rec\"\n"));
        assertEquals("nat -> Opaque", Programs.typeOf(program, "seal"));
        assertEquals("\\x0. s x0", Programs.longForm(program, "plus (s z) : nat -> nat"));
        assertEquals(
                List.of("1:11 type mismatch: expected `nat`, found `Int`"), Programs.refusal(program, "long plus 1"));
    }

    @Test
    void anExtensionMayNarrowATypeOrGiveOneToASymbol() {
        Program base = Programs.compile(LIBRARY);
        Program extended = base.extend("id : Int -> Int\nbare : Ord -> Ord\ntwice x = bare (bare x)\n");
        assertEquals("Int -> Int", Programs.typeOf(extended, "id"));
        assertEquals("Ord -> Ord", Programs.typeOf(extended, "twice"));
        assertEquals("a -> a", Programs.typeOf(base, "id"));
        assertTrue(Programs.refusal(base, "id : a -> b").get(0).startsWith("1:1 type mismatch"));
        assertTrue(Programs.refusal(base, "self : a -> a").get(0).startsWith("1:1 `self` has no type"));
    }

    @Test
    void declarationsFromJavaHaveTypes() {
        Type nat = Type.named("Nat");
        Program program = JnbeCompiler.create()
                .declare(List.of(
                        Declaration.data("Nat").constructor("Z", 0).constructor("S", nat),
                        Declaration.symbol("lift"),
                        Declaration.signature("lift", Type.function(Type.function(nat, nat), nat))));
        assertEquals("\\x0. lift (\\x1. x0 x1)", Programs.longForm(program, "lift"));
        assertEquals(nat, program.evaluator().infer(program.parse("lift S")));
    }

    @Test
    void manyThreadsGetTheSameTypes() {
        int count = 300;
        String source = IntStream.range(0, count)
                .mapToObj(i -> "f%1$d x y = g%1$d x x\ng%1$d x y = if True then f%1$d y x else f%2$d x y\n"
                        .formatted(i, i + 1))
                .collect(Collectors.joining("", "", "f" + count + " x y = x\n"));
        Program program = Programs.compile(source);
        Set<String> types = IntStream.range(0, 4 * count)
                .parallel()
                .mapToObj(i -> Programs.typeOf(program, (i % 2 == 0 ? "f" : "g") + i * 7 % count))
                .collect(Collectors.toSet());
        assertEquals(Set.of("a -> a -> a"), types);
    }
}
