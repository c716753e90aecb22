package dev.jnbe.library;

import static dev.jnbe.api.Programs.answer;
import static dev.jnbe.api.Programs.assertRefused;
import static dev.jnbe.api.Programs.compile;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Declaration;
import dev.jnbe.Diagnostic;
import dev.jnbe.Input;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import dev.jnbe.Query;
import dev.jnbe.Term;
import dev.jnbe.compiler.load.Library;
import dev.jnbe.serial.Streams;
import java.io.IOException;
import java.lang.reflect.Array;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Who sees the standard library, and how it goes into jars. */
class ImportTest {
    private static final String SQUARES = "import std\nsquares n = map (\\x. x * x) (range 0 n)\n";

    @TempDir
    Path directory;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(directory.resolve(name), text);
    }

    private Path jar(String name, Program program) throws IOException {
        Path jar = directory.resolve(name + ".jar");
        program.writeJar(jar);
        return jar;
    }

    private Path jar(String name, String text) throws IOException {
        return jar(name, JnbeCompiler.create().compile(write(name + ".lam", text)));
    }

    private static List<String> results(Input... inputs) {
        Program program = JnbeCompiler.create().compile(List.of(inputs));
        return program.queries().stream().map(query -> result(program, query)).toList();
    }

    private static String result(Program program, Query query) {
        Term term = query.terms().get(0);
        return query.kind() == Query.Kind.LONG
                ? program.evaluator().longForm(term).toString()
                : program.evaluator().normalise(term).toString();
    }

    private static String typeOf(Program program, String term) {
        return program.evaluator().infer(program.parse(term)).toString();
    }

    /** By name, as a host that has no parser builds it. */
    private static String applied(Program program, String function, String... arguments) {
        Term term =
                Term.name(function).apply(Stream.of(arguments).map(Term::parse).toArray(Term[]::new));
        return program.evaluator().normalise(term).toString();
    }

    private List<Program> withCopies(Program source) throws IOException {
        Program loaded = Program.load(jar("copy", source));
        return List.of(
                source,
                loaded,
                Program.load(jar("again", loaded)),
                Streams.copy(source, Program.class),
                Streams.copy(loaded, Program.class));
    }

    @Test
    void onlyAFileThatImportsItSeesIt() throws IOException {
        jar("squares", SQUARES);
        for (String imported : List.of("import \"squares.lam\"\n", "import \"squares.jar\"\n")) {
            Path main = write("main.lam", imported + "squares 3\nmap f [1]\nlong map 1 2\nJust");
            assertEquals(
                    List.of("[0, 1, 4]", "map f [1]", "map 1 2", "Just", "range 0 1"),
                    results(Input.of(main), Input.of("text", "range 0 1")));
            Path wrong = write("wrong.lam", imported + "f = map");
            assertRefused("`import std` declares it", () -> results(Input.of(wrong)));
            Path typed = write("typed.lam", imported + "symbol m : Maybe Int");
            assertRefused("`Maybe` is not declared", () -> results(Input.of(typed)));
        }
    }

    @Test
    void aTextSeesWhatTheFileBesideItDoesButAnotherFileDoesNot() throws IOException {
        Path jar = jar("squares", SQUARES);
        Input other = Input.of(write("other.lam", "id 1"));
        for (Path file : List.of(directory.resolve("squares.lam"), jar)) {
            assertEquals(
                    List.of("id 1", "2", "5"), results(Input.of(file), other, Input.of("e", "id 2\nsum (squares 3)")));
        }
    }

    @Test
    void aNameThatWasFreeCanBeDeclaredLater() throws IOException {
        write("squares.lam", SQUARES);
        Program program = JnbeCompiler.create().compile(write("main.lam", "import \"squares.lam\"\nmap f"));
        assertEquals("1", answer(program.extend("map = 1"), "map"));
        assertEquals("1", answer(program.link(jar("own", "map = 1")), "map"));
        assertEquals("[f 1]", answer(program.extend("import std"), "map f [1]"));
        assertEquals(List.of("squares"), Program.load(jar("main", program)).names());
    }

    @Test
    void aProgramsOwnNamesHideItsButDoNotChangeIt() {
        Program program = compile("import std\nappend a b = 0\nappend : a -> b -> Int\ndata Maybe = Just Int Int");
        assertEquals("([a, b], 0)", answer(program, "(concat [[a], [b]], append a b)"));
        assertEquals("List (List a) -> List a", typeOf(program, "concat"));
        assertEquals("Int -> Int -> Maybe", typeOf(program, "Just"));
        assertEquals("1", answer(program, "maybe 0 id (lookup 1 [(1, 1)])"));
        assertEquals("(1, [])", answer(compile("import std").extend("map = 1"), "(map, reverse [])"));
    }

    @Test
    void itsHelpersArePrivate() {
        assertEquals(List.of("length' 0 []"), results(Input.of("a", "import std\nlength' 0 []")));
        assertRefused("not declared", () -> compile("import std\nf = length'"));
    }

    @Test
    void javaTermsAndDeclarationsSeeIt() {
        Program program = compile("import std");
        assertEquals(
                "3", program.evaluator().normalise(Term.parse("sum [1, 2]")).toString());
        Declaration total = Declaration.clause("total", List.of(), program.parse("sum [2, 4]"));
        assertEquals("6", answer(program.extend(List.of(total)), "total"));
        assertRefused("does not import", () -> JnbeCompiler.create().declare(List.of(total)));
        assertEquals(List.of(), program.names());
    }

    @Test
    void itHasTypes() throws IOException {
        String text = "import std\nfirst : List a -> Maybe a\nfirst = foldr (\\x r. Just x) Nothing\nm = map\n";
        for (Program program :
                List.of(compile(text), Program.load(jar("first", text)).extend(""))) {
            assertEquals("(a -> b) -> List a -> List b", typeOf(program, "m"));
            assertEquals("Maybe Int", typeOf(program, "first (sort l)"));
            assertEquals("Int", typeOf(program.extend("symbol o : Maybe Int"), "maybe 0 id o"));
            assertRefused("type mismatch", () -> program.extend("long not 1"));
        }
        assertEquals(List.of("map (\\x. f x) l"), results(Input.of("a", "import std\nlong map f l")));
        String rule = "import std\nrule forall a b l. length (replicate l (a, b)) = l\n";
        assertEquals(
                List.of("n"), results(Input.of("a", rule + "long (\\p. length (replicate n (const p (fst p)))) q")));
    }

    @Test
    void rulesHoldForItToo() throws IOException {
        String fusion = "import std\nrule forall xs. map id xs = xs\n";
        Path fused = jar("fused", fusion);
        assertEquals("l", answer(compile(fusion), "map (\\x. x) l"));
        assertEquals("l", answer(Program.load(fused), "map (\\x. x) l"));
        Path squares = jar("squares", SQUARES);
        assertRefused("import the source", () -> Program.load(squares).link(fused));
        assertRefused("import the source", () -> Program.load(fused).link(squares));
        Path main = write("main.lam", "import \"squares.jar\"\n" + fusion);
        assertRefused("import the source", () -> JnbeCompiler.create().compile(main));

        String zero = "import std\nrule forall x. x + 0 = sum (concat [[x]])\nappend a = a\ndata Maybe = Just\n";
        for (Program program :
                List.of(compile(zero), Program.load(jar("zero", zero)).extend(""))) {
            assertEquals("[k, 1, Just]", answer(program, "[sum [k, 0], append 1, Just]"));
        }
    }

    @Test
    void itCanBeMeteredOpaqueExplainedAndChecked() {
        Program metered = JnbeCompiler.create().withMetering().compile("import std");
        assertEquals(
                "3",
                metered.evaluator()
                        .withFuel(100)
                        .normalise(Term.parse("sum [1, 2]"))
                        .toString());
        Program opaque = JnbeCompiler.create().withOpaque("append").compile("import std");
        assertEquals("append [a] []", answer(opaque, "concat [[a]]"));
        Program program = compile("import std");
        Diagnostic note = program.evaluator().explain(program.parse("map f l")).get(0);
        assertEquals("std.lam", note.file());
        assertTrue(note.message().contains("blocked by `l`"), note.message());
        assertEquals(
                List.of("missing case: no clause matches `f Nothing`", "this rule can never fire"),
                JnbeCompiler.create()
                        .check(List.of(Input.of("a", "import std\nf (Just x) = x\nrule null [] = 1")))
                        .stream()
                        .map(found -> found.message().replaceAll(": the clause at std.lam.*", ""))
                        .toList());
    }

    @Test
    void aJarOrACopyHasAllOfIt() throws IOException {
        for (String text : List.of("import std", SQUARES, "import std\nrule forall x. x + 0 = x\nappend = 0")) {
            Program source = compile(text);
            for (Program program : withCopies(source)) {
                assertEquals("2", applied(program, "length", "[1, 2]"));
                assertEquals("[1, 1, 2, 2]", answer(program, "sort (concatMap (replicate 2) [2, 1])"));
                assertEquals(source.names(), program.names());
                for (String name : Library.names("std")) {
                    assertEquals(typeOf(source, name), typeOf(program, name));
                }
            }
        }
    }

    @Test
    void aNameThatIsFreeInTheSourceIsFreeInItsJar() throws IOException {
        write("squares.lam", SQUARES);
        Path main = write("main.lam", "import \"squares.lam\"\nmap f [1]\nlength [1]");
        Program source = JnbeCompiler.create().compile(main);
        Path library = jar("library", "import std");
        for (Program program : withCopies(source)) {
            assertEquals("map f [1]", applied(program, "map", "f", "[1]"));
            assertEquals("length [1]", applied(program, "length", "[1]"));
            assertEquals(applied(source, "sum", "[1]"), applied(program, "sum", "[1]"));
            assertEquals("[0, 1]", applied(program, "squares", "2"));
            assertEquals("1", answer(program.link(library), "length [1]"));
        }
    }

    @Test
    void whatAJarDoesNotUseCanStillGetRules() throws IOException {
        String fusion = "import std\nrule forall xs. map id xs = xs\nrule forall xs. append xs [] = xs\n";
        Path fused = jar("fused", fusion);
        Path plain = jar("plain", "import std\nsize = length");
        Path main = write("main.lam", "import \"plain.jar\"\n" + fusion);
        for (Program linked : List.of(
                Program.load(plain).link(fused),
                Program.load(fused).link(plain),
                Program.load(plain).extend(fusion),
                JnbeCompiler.create().compile(main))) {
            for (Program program : withCopies(linked)) {
                assertEquals("(l, (l, 3))", answer(program, "(map id l, (concat [l], sum [size [a], 2]))"));
            }
        }
    }

    @Test
    void aDumpShowsOnlyWhatIsUsed() {
        String dump = compile(SQUARES).dump(Program.Stage.CORE);
        assertTrue(dump.contains("range"));
        assertFalse(dump.contains("sort"));
    }

    @Test
    void jarsShareIt() throws IOException {
        Path squares = jar("squares", SQUARES + "find k = lookup k [(1, 2)]");
        Path user = jar("user", "import std\nget (Just x) = x\ntail (_ :: l) = map id l");
        Path relinked = jar("relinked", compile("import std").link(squares).link(user));
        for (Program program :
                List.of(Program.load(squares).link(user), Program.load(user).link(squares), Program.load(relinked))) {
            assertEquals("(2, [1])", answer(program, "(get (find 1), tail (squares 2))"));
        }
    }

    @Test
    void aJarThatUsesItNeedsOnlyTheRuntime() throws Exception {
        URL[] runtime = {Program.class.getProtectionDomain().getCodeSource().getLocation()};
        try (URLClassLoader loader = new URLClassLoader(runtime, ClassLoader.getPlatformClassLoader())) {
            Class<?> programs = loader.loadClass(Program.class.getName());
            Class<?> terms = loader.loadClass(Term.class.getName());
            Path jar = jar("squares", SQUARES + "result = sort (reverse (squares 3))");
            Object evaluator = programs.getMethod("evaluator")
                    .invoke(programs.getMethod("load", Path.class).invoke(null, jar));
            Object term = terms.getMethod("name", String.class).invoke(null, "result");
            Object result = evaluator.getClass().getMethod("longForm", terms).invoke(evaluator, term);
            assertEquals("[0, 1, 4]", result.toString());
            Object[] arguments = (Object[]) Array.newInstance(terms, 1);
            arguments[0] = term;
            Object unused = terms.getMethod("apply", arguments.getClass())
                    .invoke(terms.getMethod("name", String.class).invoke(null, "sum"), (Object) arguments);
            assertEquals(
                    "5",
                    evaluator
                            .getClass()
                            .getMethod("normalise", terms)
                            .invoke(evaluator, unused)
                            .toString());
        }
    }
}
