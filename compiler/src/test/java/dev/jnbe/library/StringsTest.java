package dev.jnbe.library;

import static dev.jnbe.api.Programs.answer;
import static dev.jnbe.api.Programs.assertLimit;
import static dev.jnbe.api.Programs.assertRefused;
import static dev.jnbe.api.Programs.compile;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Core;
import dev.jnbe.Desk;
import dev.jnbe.Diagnostic;
import dev.jnbe.Head;
import dev.jnbe.HeadForm;
import dev.jnbe.Input;
import dev.jnbe.InputException;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.LimitException;
import dev.jnbe.Program;
import dev.jnbe.Term;
import dev.jnbe.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Strings and {@code import text}. The random tests compare their evaluation with the oracle's. */
class StringsTest {
    private static final String SOURCE = """
            import text
            greet "world" = "hello"
            greet name = "hi, " ++ name
            times n s acc = if n == 0 then acc else times (n - 1) s (acc ++ s)
            doubled n s = if n == 0 then s else doubled (n - 1) (s ++ s)
            count [] n = n
            count (_ :: rest) n = count rest (n + 1)
            same a b = a == b
            """;

    private static final Program PROGRAM = compile(SOURCE);

    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource(delimiter = '⇒', textBlock = """
            (greet "world", greet "w")              ⇒ ("hello", "hi, w")
            (greet x, greet 1)                      ⇒ (greet x, "hi, " ++ 1)
            "{- \\u{22}\\u{00005C} # \\u{D} -- “”"  ⇒ "{- \\"\\\\ # \\u{d} -- “”"
            ["\\u{ffff}" < "𝔸", "" < "a", "b" <= "ab"] ⇒ [True, True, False]
            "é" == "e\\u{301}"                      ⇒ False
            ["1" == 1, "a" + "b", 1 ++ 2, [] ++ []] ⇒ ["1" == 1, "a" + "b", 1 ++ 2, [] ++ []]
            (a ++ b) ++ (c ++ (d :: (e ++ f)))      ⇒ (a ++ b) ++ c ++ d :: e ++ f
            "a" ++ "b" == "ab"                      ⇒ True
            (fix f s. 1) "a"                        ⇒ 1
            chars "a𝔸"                              ⇒ [97, 120120]
            fromChars [104, 100 + 5] ++ showInt (-1) ⇒ "hi-1"
            [chars x, chars 1, showInt "1"]         ⇒ [chars x, chars 1, showInt "1"]
            [fromChars [55296], fromChars [-1], fromChars (97 :: x)] ⇒ [fromChars [55296], fromChars [-1], fromChars (97 :: x)]
            chars                                   ⇒ \\s. chars s
            count (chars (times 300000 "ab" "")) 0  ⇒ 600000
            """)
    void evaluates(String query, String expected) {
        assertEquals(expected, answer(PROGRAM, query));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '⇒', textBlock = """
            f "a              ⇒ 3 ⇒ not closed
            f "a\\"           ⇒ 3 ⇒ not closed
            f "a\\r"          ⇒ 5 ⇒ is no escape
            f "\\u12"         ⇒ 4 ⇒ digits in braces
            f "\\u"           ⇒ 4 ⇒ digits in braces
            f "\\u{}"         ⇒ 4 ⇒ digits in braces
            f "\\u{d800}"     ⇒ 4 ⇒ is no character
            f "\\u{100000061}" ⇒ 4 ⇒ is no character
            f ("a" x) = 1     ⇒ 4 ⇒ not a pattern
            f x = chars x     ⇒ 7 ⇒ `import text` declares it
            f x = $chars x    ⇒ 7 ⇒ unexpected character
            """)
    void refuses(String source, int column, String words) {
        assertEquals(column, assertRefused(words, () -> compile(source)).column());
    }

    @Test
    void aStringThatIsTooLongIsALimit() {
        assertLimit(LimitException.Limit.SIZE, () -> answer(PROGRAM, "doubled 40 \"a\""));
    }

    @Test
    void badBytesAreToldFromTheReplacementCharacter() throws IOException {
        Path good = Files.writeString(directory.resolve("good.lam"), "s = \"\uFFFD\"");
        assertEquals("\"\uFFFD\"", answer(JnbeCompiler.create().compile(good), "s"));
        Path bad = Files.writeString(directory.resolve("bad.lam"), "s = \"é\"", ISO_8859_1);
        assertRefused("not UTF-8", () -> JnbeCompiler.create().compile(bad));
    }

    @Test
    void operandsOfASymbolWithLawsAreInTheOrderOfCodePoints() {
        Program program = compile("symbol u [assoc comm]\nrule forall x. u x x = x\nrule u \"on\" \"off\" = 0");
        assertEquals(
                "u 0 (u \"a\" (u \"\uFFFF\" \"𝔸\"))",
                answer(
                        program,
                        "u (u \"𝔸\" (u \"off\" \"a\")) (u (u \"\\u{ffff}\" (\"a\" ++ \"\")) (\"o\" ++ \"n\"))"));
    }

    @Test
    void aPathHasNoEscapes() {
        assertRefused("a\\new.lam", () -> compile("import \"a\\new.lam\""));
    }

    @Test
    void eachLibraryHasOnlyItsOwnNames() {
        assertEquals("(chars \"a\", 1)", answer(compile("import std"), "(chars \"a\", id 1)"));
        assertEquals("([97], id 1)", answer(PROGRAM, "(chars \"a\", id 1)"));
        assertEquals("2", answer(PROGRAM.extend("import std"), "length (chars \"ab\")"));
        assertEquals("(0, [97])", answer(compile("import text\nchars = 0"), "(chars, std.chars \"a\")"));
    }

    @Test
    void aJarHasStringsAndTheLibrary() throws IOException {
        Path jar = directory.resolve("strings.jar");
        PROGRAM.writeJar(jar);
        Program loaded = Program.load(jar);
        assertEquals(
                "(\"hello\", [104, 105, 44, 32, 49])", answer(loaded, "(greet \"world\", chars (greet (showInt 1)))"));
        Path client = Files.writeString(directory.resolve("client.lam"), "import \"strings.jar\"\nf s = chars s");
        assertRefused("`import text` declares it", () -> JnbeCompiler.create().compile(client));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '⇒', textBlock = """
            \\a b. a ++ b                          ⇒ String -> String -> String
            \\a. a < "b"                           ⇒ String -> Bool
            \\a b. a < b                           ⇒ Int -> Int -> Bool
            same                                   ⇒ Int -> Int -> Bool
            let eq a b = a == b in eq "a"          ⇒ String -> Bool
            \\a b. (a == b, b ++ b)                ⇒ String -> String -> (Bool, String)
            greet                                  ⇒ String -> String
            (chars, (fromChars, showInt))          ⇒ (String -> List Int, (List Int -> String, Int -> String))
            """)
    void infers(String term, String type) {
        assertEquals(type, PROGRAM.evaluator().infer(PROGRAM.parse(term)).toString());
    }

    @Test
    void comparisonsTakeOnlyIntegersOrStrings() {
        assertEquals("True", answer(compile("eq : String -> String -> Bool\neq a b = a == b"), "eq \"\" \"\""));
        assertIllTyped("expected `String`, found `Int`", "t : Bool\nt = \"1\" == 1");
        assertIllTyped("expected `Int`, found `Bool`", "t : Bool\nt = True == True");
        assertIllTyped("stands for every type", "eq : a -> Bool\neq a = a == a");
        assertIllTyped("two types of one name", "data String = S\ns : String\ns = \"\"");
    }

    private static void assertIllTyped(String words, String source) {
        String message =
                assertThrows(InputException.class, () -> compile(source)).getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void checkKnowsStrings() {
        List<Diagnostic> found = JnbeCompiler.create().check(List.of(Input.of("test.lam", """
                f : String -> Int
                f "" = 0
                f "" = 1
                symbol g
                rule forall x. g "k" x = 1
                rule forall x. g x "l" = 2
                """)));
        assertTrue(found.toString().contains("f \"a\""), found.toString());
        assertTrue(found.toString().contains("g \"k\" \"l\""), found.toString());
    }

    @Test
    void checkFindsNoFaultInTheLibrary() {
        Input rules = Input.of("test.lam", "import text\nrule forall s. fromChars (chars s) = s");
        assertEquals(List.of(), JnbeCompiler.create().check(List.of(rules)));
    }

    @Test
    void toTheApiAStringIsAConstructorWithAQuotedName() {
        Term term = Term.string("a\"b");
        assertEquals(Term.Kind.NAME, term.kind());
        assertEquals("\"a\\\"b\"", term.name());
        assertEquals(term, Term.parse(term.name()));
        assertNotEquals(Term.string("1"), Term.integer(1));
        assertEquals(Optional.empty(), Term.name("a").string());
        assertThrows(IllegalStateException.class, term::integer);
        assertThrows(IllegalArgumentException.class, () -> Term.string("\uD800"));

        Term joined = Term.operation(term, "++", Term.string("c"));
        assertEquals(Optional.of("a\"bc"), PROGRAM.evaluator().normalise(joined).string());
        HeadForm head = PROGRAM.evaluator().headForm(term);
        assertEquals(HeadForm.Kind.CONSTRUCTOR, head.kind());
        assertEquals(Optional.of(term.name()), head.name());
        assertEquals(term.string(), head.string());
    }

    @ParameterizedTest
    @EnumSource(Desk.Tier.class)
    void aWorkspaceMatchesStringsAndWaitsForHoles(Desk.Tier tier) {
        Desk desk = tier.desk(SOURCE + "rule forall x. fromChars x = \"?\"")
                .symbols("f")
                .holes("h k");
        IntStream.range(0, 20).forEach(i -> desk.rules(". f \"" + i + "\" = " + i));
        Value waiting = desk.programValue("(f (\"1\" ++ h), fromChars [97, k])");
        assertEquals("(f (\"1\" ++ h), fromChars [97, k])", desk.show(waiting));
        desk.workspace.solve(desk.named("h"), Core.of(desk.workspace.string("7")));
        desk.solve("k", "98");
        assertEquals("(17, \"ab\")", desk.show(waiting));
        assertEquals(
                IntStream.range(0, 20).mapToObj(Integer::toString).collect(Collectors.joining(" ")),
                IntStream.range(0, 20)
                        .mapToObj(i -> desk.show("f \"" + i + "\""))
                        .collect(Collectors.joining(" ")));
        assertEquals("f 1", desk.show("f 1"));
        assertTrue(desk.convertible("greet \"x\"", "\"hi, x\""));
        assertFalse(desk.workspace.convertible(desk.workspace.string("a"), desk.workspace.literal("a")));

        Head head = desk.workspace.head(desk.value("greet \"world\""));
        assertEquals(Head.Kind.CONSTRUCTOR, head.kind());
        assertEquals("\"hello\"", head.name());
        assertEquals(Optional.of("hello"), head.string());
    }
}
