package dev.jnbe.compiler.rec;

import static dev.jnbe.property.Outcomes.assertOneError;
import static dev.jnbe.property.Outcomes.errors;
import static dev.jnbe.property.Outcomes.places;
import static dev.jnbe.property.Outcomes.results;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jnbe.Input;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Both spellings of {@code .rec} files, their includes and their errors. */
class RecParserTest {
    /** Nine lines, which end among the rules. */
    private static final String NUMBERS = """
            SORTS Nat Bool
            CONS z : -> Nat  s : Nat -> Nat
              yes : -> Bool
            OPNS add : Nat Nat -> Nat
              pick : Nat Nat -> Nat
            VARS N M' : Nat
            RULES
              add(z, N) -> N
              add(s(N); M') -> s(add(N, M'))
            """;

    private static final String QUERY = "EVAL add(s(z), s(z))\nEND-SPEC\n";
    private static final List<String> TWO = List.of("s(s(z))");

    @TempDir
    Path directory;

    private static Input text(String text) {
        return Input.of("test.rec", text);
    }

    private Input write(String name, String text) throws IOException {
        Path file = directory.resolve(name).normalize();
        Files.createDirectories(file.getParent());
        return Input.of(Files.writeString(file, text));
    }

    @ParameterizedTest
    @CsvSource({"%, -><-, ->/<-", "'#', =, <>", "'#included', =, <>"})
    void commentsAndConditions(String comment, String equal, String different) {
        String rule = "pick(N, M') -> N if N" + different + "z\n and-if M' " + equal + " z " + comment + " remark\n";
        assertEquals(
                List.of("s(z)", "pick(z,z)", "pick(s(z),s(z))"),
                results(text(
                        "REC-SPEC A\n" + NUMBERS + rule + "EVAL pick(s(z), z) pick(z, z) pick (s(z), s(z)) END-SPEC")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"0", "42", "a\"", "b'", "let", "in", "case", "fix", "λ", "Nil", "True", "Cons", "fst", "été"})
    void anyNameMayBeAConstructorAnOperationOrAVariable(String name) {
        String constructor =
                "SORTS S CONS @ : -> S  o : -> S OPNS f : S -> S RULES f(@) -> o  f(o) -> @ EVAL f(@) f(o)";
        assertEquals(List.of("o", name), results(text(constructor.replace("@", name))));
        String operation = "SORTS S CONS o : -> S  p : -> S OPNS @ : S -> S RULES @(o) -> p EVAL @(o) @(p)";
        assertEquals(List.of("p", name + "(p)"), results(text(operation.replace("@", name))));
        String variable = "SORTS S CONS o : -> S OPNS f : S -> S VARS @ : S RULES f(@) -> @ EVAL f(o)";
        assertEquals(List.of("o"), results(text(variable.replace("@", name))));
    }

    @Test
    void listsAndPairsPrintAsTheyAreDeclared() {
        String signature = "SORTS List CONS Nil : -> List  Cons : List List -> List  Pair : List List -> List ";
        assertEquals(List.of("Cons(Pair(Nil,Nil),Nil)"), results(text(signature + "EVAL Cons(Pair(Nil, Nil), Nil())")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void filesAsPeopleSaveThem(String encoding) {
        for (String lineEnd : List.of("\r\n", "\r")) {
            String saved = ("\uFEFF% été\n" + NUMBERS + QUERY.strip())
                    .replace("\n", lineEnd)
                    .replace("  ", "\t\u00A0")
                    .replace("->", "→");
            assertEquals(TWO, results(Input.of("TEST.REC", saved.getBytes(Charset.forName(encoding)))));
        }
    }

    @Test
    void otherBytesAreHarmlessOnlyInAComment() {
        Charset latin = StandardCharsets.ISO_8859_1;
        assertEquals(TWO, results(Input.of("test.rec", ("% é\n" + NUMBERS + QUERY).getBytes(latin))));
        assertOneError(Input.of("test.rec", (NUMBERS + "EVAL s(zéro)").getBytes(latin)), "10:9", "UTF-8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"numbers.rec", "lib/numbers.rec", "../REC-LIB/numbers.rec"})
    void bothSpellingsFindWhatTheyReuse(String place) throws IOException {
        write("work/" + place, NUMBERS);
        assertEquals(TWO, results(write("work/a.rec", "REC-SPEC A\n#include “numbers.rec” % why\n" + QUERY)));
        assertEquals(TWO, results(write("work/b.rec", "REC-SPEC B : Numbers\n" + QUERY)));
    }

    @Test
    void includeDirectoriesComeLast() throws IOException {
        write("elsewhere/numbers.rec", NUMBERS);
        Input main = write("work/main.rec", "REC-SPEC A\n#include \"numbers.rec\"\n" + QUERY);
        assertOneError(main, "2:1", "-I");
        JnbeCompiler compiler = JnbeCompiler.create().withIncludeDirectory(directory.resolve("elsewhere"));
        assertEquals(TWO, results(compiler, main));
        write("work/lib/numbers.rec", NUMBERS.replace("add(z, N) -> N", "add(z, N) -> z"));
        assertEquals(List.of("s(z)"), results(compiler, main));
    }

    @Test
    void anIncludeIsTextual() throws IOException {
        write("more.rec", "pick(N, M') -> M'");
        assertEquals(List.of("z"), results(write("main.rec", NUMBERS + "#include \"more.rec\"\nEVAL pick(s(z), z)")));
    }

    @Test
    void aSharedBaseIsLoadedOnceWithoutItsQueriesOrVariables() throws IOException {
        write("numbers.rec", "REC-SPEC Numbers\n" + NUMBERS + QUERY);
        write("left.rec", "REC-SPEC Left : Numbers\nOPNS N : -> Nat RULES N -> s(z) END-SPEC");
        write("right.rec", "REC-SPEC Right : Numbers\nEND-SPEC");
        assertEquals(TWO, results(write("main.rec", "REC-SPEC Main : Left Right\nEVAL s(N) END-SPEC")));
    }

    @Test
    void errorsPointIntoTheIncludedFile() throws IOException {
        for (String mistake : List.of("  pick(z, z) -> yes", "  pick(z, z) -> N")) {
            write("numbers.rec", NUMBERS + mistake);
            for (String header : List.of("REC-SPEC A\n#include \"numbers.rec\"\n", "REC-SPEC A : Numbers\n")) {
                Input main = write("main.rec", header + QUERY);
                assertEquals(List.of("10:17"), places(main));
                assertEquals(
                        directory.resolve("numbers.rec").toString(),
                        errors(main).get(0).file());
            }
        }
    }

    @Test
    void aMissingIncludeBringsNoErrorsAboutWhatItDeclares() throws IOException {
        assertOneError(write("main.rec", "SORTS S\n#include \"gone.rec\"\n" + QUERY), "2:1", "cannot find gone.rec");
    }

    @Test
    void cyclesAreRefused() throws IOException {
        write("b.rec", "#include \"a.rec\"");
        assertOneError(write("a.rec", "#include \"b.rec\""), "1:1", "includes itself");
        assertOneError(write("c.rec", "REC-SPEC C : C"), "1:14", "includes itself");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            pick(z, z) -> yes                | 10:15 | sort Bool, but the left side has sort Nat
            pick(yes, z) -> z                | 10:6  | sort Bool
            pick(z, z) -> z if z = yes       | 10:24 | sort Bool
            pick(z, z) -> z if z z           | 10:22 | `-><-`
            pick(z) -> z                     | 10:1  | takes 2 arguments
            pick(z, z, z) -> z               | 10:1  | takes 2 arguments
            pick(z(z), z) -> z               | 10:6  | takes 0 arguments
            pick(z, z -> z                   | 10:1  | not closed
            pcik(z, z) -> z                  | 10:1  | did you mean `pick`?
            pick(z, z) −> z                  | 10:12 | MINUS SIGN
            pick(z, M’) -> z                 | 10:10 | write a plain '
            s(z) -> z                        | 10:1  | declare it in OPNS
            OPNS add : -> Nat                | 10:6  | already declared
            OPNS f : Nta -> Nat              | 10:10 | did you mean `Nat`?
            CONS _ : -> Nat                  | 10:6  | wildcard
            VARS X : Real                    | 10:10 | not in SORTS
            EVAL #include numbers.rec        | 10:6  | double quotes
            EVAL META print "s(" $1 END-META | 10:6  | never run
            END-SPEC more                    | 10:10 | expected one of
            """)
    void mistake(String line, String place, String mention) {
        assertOneError(text(NUMBERS + line), place, mention);
    }

    @Test
    void severalErrorsComeAtOnceAndEachOnlyOnce() {
        String rules = "  pick(yes,\n    z) -> z\n  if z = z\n  pick(z, §§) -> z\nEVAL\n  y\n";
        assertEquals(List.of("10:8", "13:11", "15:3"), places(text(NUMBERS + rules)));
    }

    @Test
    void manyAndDeepQueries() {
        int depth = 50_000;
        String deep = "s(".repeat(depth) + "z" + ")".repeat(depth);
        Program program =
                JnbeCompiler.create().compile(List.of(text(NUMBERS + "EVAL " + deep + "\nadd(z, z)".repeat(18_000))));
        assertEquals(18_001, program.queries().size());
        assertEquals(depth + 1, program.queries().get(0).terms().get(0).size());
    }
}
