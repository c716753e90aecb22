package dev.jnbe.compiler.syntax;

import static dev.jnbe.property.Outcomes.results;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jnbe.Input;
import dev.jnbe.Term;
import dev.jnbe.Type;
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

/** The spellings and the layout of {@code .lam} files. In the tables, {@code ¶} ends a line. */
class ParserTest {
    private static final String SAMPLE = "data N = Z | S N -- été\nsuivant é = S é\n\n(λx. suivant x)\n  Z\n[α]\n";
    private static final List<String> SAMPLE_RESULTS = List.of("S Z", "[α]");

    private static List<String> run(String text) {
        return results(Input.of("test.lam", text.replace('¶', '\n')));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            λx y. x                          # \\x. \\y. x
            \\x y -> x                       # \\x. \\y. x
            \\x y → x                        # \\x. \\y. x
            \\f\\x f (f x)                   # \\f. \\x. f (f x)
            λfλx f x                         # \\f. \\x. f x
            \\x y z                          # \\x. y z
            f a \\x. x b                     # (f a) (\\x. (x b))
            f let x = a in x b               # f (let x = a in (x b))
            f if a then b else c d           # f (if a then b else (c d))
            f fix g n. n a                   # f (fix g n. (n a))
            f case a of { _ -> b; }          # f (case a of { y -> b })
            let f x y = x; g = f; in g       # let f = \\x. \\y. x in let g = f in g
            a - b - c                        # (a - b) - c
            a + b * c % d / e                # a + (((b * c) % d) / e)
            a + b :: c :: d < e              # ((a + b) :: (c :: d)) < e
            f a * g b                        # (f a) * (g b)
            a + \\x. x + b                   # a + (\\x. (x + b))
            f -1                             # f - 1
            a − −1                           # a - (-1)
            -1 * 2                           # (-1) * 2
            [a, [], [b]]                     # a :: [] :: (b :: []) :: []
            007                              # 7
            \\2. 2 3                         # \\x. x 3
            \\4k x' _y. 4k x' _y             # \\a b c. a b c
            \\if. if a b                     # \\x. x a b
            \\then of. then of               # \\x y. x y
            (\\if. if) if a then b else c    # (\\x. x) (if a then b else c)
            case a of { of -> of }           # case a of { x -> x }
            case a of { -1 -> b; [x] -> x }  # case a of { (-1) -> b; (y :: []) -> y }
            fix f x                          # (fix f) x
            if fix then fix f x. x else a    # if (fix) then (fix f x. x) else a
            if a then \\x x else g fix f x. x # if a then (\\x. x) else g (fix f x. x)
            if a then \\then x. x else b      # if a then (\\y x. x) else b
            f data rule forall when long     # ((((f data) rule) forall) when) long
            a -- b                           # a
            """)
    void spellingsOfOneTerm(String text, String plain) {
        assertEquals(Term.parse(plain), Term.parse(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            f¶a                                          # f¶a
            f¶ a                                         # f a
            f¶¶-- comment¶  a                            # f a
            (f¶a)¶(b)¶[c,¶d]                             # f a¶b¶[c, d]
            1 +¶2¶* 3                                    # 7
            1¶-2                                         # 1¶-2
            1¶- x                                        # 1 - x
            f¶\\x.¶x                                     # f¶\\x. x
            \\x¶y. x                                     # \\x y. x
            let¶a = 1;¶b = a¶in¶b¶c                      # 1¶c
            if¶True¶then¶a¶else¶b¶c                      # a¶c
            case¶1¶of¶{¶0 -> a;¶_ -> b¶}¶c               # b¶c
            f x =¶x¶f a                                  # a
            f x¶= x¶f a                                  # a
            f a¶f x = g x¶g x = [x]                      # [a]
            data T = A¶| B _¶  _¶B A A                   # B A A
            data Void¶symbol s¶ t¶u = t¶u                # t
            f (-1) [] (a, _) = a¶f (0 - 1) [] (b, c)     # b
            if a b = b¶if 1 2                            # 2
            symbol case¶case 1                           # case 1
            0 = \\s z. z¶0 a 1                           # 1
            symbol s¶id = \\x x¶rule forall y. s y = y¶s id  # \\x. x
            \\x x¶fix f n. n                             # \\x. x¶fix f n. n
            fix¶fix f n. n                               # fix¶fix f n. n
            symbol s¶rule forall x. s x = 1¶ when x = 0,¶x <> 1¶s 0¶s 2  # 1¶s 2
            symbol s¶rule s = 1¶when c = c¶when s        # 1
            assert 1 + 1¶= 2¶assert a <> a               # holds¶fails
            """)
    void layout(String text, String expected) {
        assertEquals(List.of(expected.split("¶")), run(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n\n", "-- only a comment", "\uFEFF", " \t\u00A0"})
    void aFileMayHoldNothing(String text) {
        assertEquals(List.of(), run(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void byteOrderMarksAndLineEndsChangeNothing(String encoding) {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            byte[] bytes = ("\uFEFF" + SAMPLE.replace("\n", lineEnd)).getBytes(Charset.forName(encoding));
            assertEquals(SAMPLE_RESULTS, results(Input.of("test.lam", bytes)));
        }
    }

    @Test
    void otherSpacesAndNormalFormsChangeNothing() {
        assertEquals(SAMPLE_RESULTS, run(SAMPLE.replace(' ', '\t')));
        assertEquals(SAMPLE_RESULTS, run(SAMPLE.replace(' ', '\u00A0')));
        assertEquals(SAMPLE_RESULTS, run(SAMPLE.strip()));
        assertEquals(SAMPLE_RESULTS, run(SAMPLE.replace("S é", "S e\u0301")));
    }

    @Test
    void filesThatWereJoinedKeepTheirItemsApart() {
        assertEquals(List.of("a", "b"), run("\uFEFFa\n\uFEFFb\n"));
    }

    @Test
    void bytesThatAreNotUtf8AreHarmlessInAComment() {
        assertEquals(
                List.of("a", "b"), results(Input.of("test.lam", "a -- é\nb".getBytes(StandardCharsets.ISO_8859_1))));
    }

    @Test
    void anImportMayHaveCurlyQuotesAndMakeAKeywordAName(@TempDir Path directory) throws IOException {
        Files.writeString(directory.resolve("a -- b.lam"), "if c t e = c t e");
        Path main = Files.writeString(directory.resolve("main.lam"), "import “a -- b.lam”\nif f a b");
        assertEquals(List.of("f a b"), results(Input.of(main)));
    }

    @Test
    void typesAssociateToTheRight() {
        assertEquals(Type.parse("(List a) -> ((a, (b -> c)) -> Int)"), Type.parse("List a → (a, b -> c) -> Int"));
    }
}
