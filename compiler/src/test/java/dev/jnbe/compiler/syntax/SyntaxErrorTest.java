package dev.jnbe.compiler.syntax;

import static dev.jnbe.property.Outcomes.assertOneError;
import static dev.jnbe.property.Outcomes.errors;
import static dev.jnbe.property.Outcomes.places;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jnbe.Input;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each mistake gets one message, with its place and its remedy. In the table, {@code ¶} ends a line. */
class SyntaxErrorTest {
    private static Input file(String text) {
        return Input.of("test.lam", text.replace('¶', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
            f x = (g x¶g x = x            # 1:7  # `(` is not closed
            [a, b                         # 1:1  # expected `]`
            (a]                           # 1:1  # expected `)` before `]`
            f a)                          # 1:4  # closes nothing
            (a, b, c)                     # 1:6  # nest pairs
            [a, ]                         # 1:5  # expected a term
            1 +                           # 1:4  # the end of the input
            -x                            # 1:1  # 0 - x
            a < b < c                     # 1:7  # do not chain
            a <> b                        # 1:3  # `!=`
            a + b = c                     # 1:7  # `==`
            \\. x                         # 1:2  # a name to bind
            \\let. x                      # 1:2  # a name to bind
            let a = 1¶    b = a¶in b      # 2:7  # `;` is missing
            let a = 1                     # 1:1  # has no `in`
            let¶a = );¶b = 2¶in¶b         # 2:5  # expected a term
            if a then b                   # 1:1  # has no `else`
            if a = a¶if a then b else c   # 2:6  # `if` is a name here
            case a of b -> c              # 1:11 # `{`
            case a of { 0 -> a 1 -> b }   # 1:22 # `;` is missing
            case a of { \\x. x -> a }     # 1:13 # a pattern
            f x :: xs = x                 # 1:5  # needs parentheses
            f -1 = 0                      # 1:3  # needs parentheses
            use lazy                      # 1:5  # `strict` or `eta`
            import nat                    # 1:8  # double quotes
            import "nat.lam               # 1:8  # not closed
            data T =                      # 1:9  # a constructor
            rule forall x f x = x         # 1:19 # `.`
            assert a                      # 1:9  # `=` or `<>`
            f : Int ->                    # 1:11 # a type
            symbol s¶rule s = 1¶when s <> 2  # 3:8  # column 1
            f (x:xs) = x                  # 1:5  # write `::`
            f x = x : []                  # 1:9  # write `::`
            case l of { x:xs -> x }       # 1:14 # write `::`
            symbol f¶rule forall a. f a = 1 when a < 3¶f 1  # 2:34 # add `= True`
            symbol f¶rule forall a. f a = 1 when a < 3, a > 0 = True  # 2:34 # add `= True`
            symbol f¶rule forall x. f x --> x¶f 1  # 2:20 # `--` began a comment
            symbol f¶rule forall x. f x-->x        # 2:19 # `--` began a comment
            case a of { 0 --> 1¶ }        # 1:15 # `--` began a comment
            symbol f¶rule f 1¶f 2         # 2:9  # before the end of the line
            symbol s¶rule forall x y. s x y = 1¶when x = y  # 3:10 # indent it
            symbol s¶rule forall x. s x = 1¶when x < 1 = True  # 3:12 # indent it
            data E = A deriving (Eq, Ord, Show)  # 1:12 # `deriving` is no keyword
            import std¶std.length' 0      # 2:5  # has no `length'`
            import std¶std.nothing        # 2:1  # has no `nothing`
            import std¶f std.map = 1      # 2:3  # not a constructor
            f std.Nothing = 1             # 1:3  # does not import
            a /= b                        # 1:4  # `!=`
            a {- why {- not -}¶b          # 1:3  # `{-` is not closed
            a & b                         # 1:3  # AMPERSAND
            a &&                          # 1:5  # expected a term
            // it's (one¶a // two¶// b    # 1:1  # `//` starts no comment
            f x = x // one¶g = 1 // two   # 1:9  # `//` starts no comment
            /* one (¶two */¶a /* b */     # 1:1  # `{-` and `-}`
            ; one (¶;; two¶a¶; three¶b    # 1:1  # start a comment with `--`
            f x = x ; one¶g = 1 ; two     # 1:9  # start a comment with `--`
            let a = 1; ; one¶in a         # 1:12 # start a comment with `--`
            lambda x. x                   # 1:1  # `λx. body`
            f = g (lambda x y: x)¶h = lambda z. z  # 1:8  # `λx. body`
            map (fun x -> x)              # 1:6  # `fun` is no keyword
            letrec f x = f x in f         # 1:1  # write `let`
            letrec¶ a = b;¶ b = a¶in a    # 1:1  # write `let`
            g = letrec f = f in f         # 1:5  # write `let`
            f (1.5)                       # 1:3  # no fractions
            f . g                         # 1:3  # only ends the binders
            f x | x < 0 = 0               # 1:5  # `if` for a guard
            f x = y¶  where y = x         # 2:11 # no `where`
            \\(a, b). a                   # 1:2  # match it with `case`
            let (a, b) = p in a           # 1:5  # match it with `case`
            let f (a, b) = a in f         # 1:7  # match it with `case`
            fold (+) 0                    # 1:7  # needs its operands
            𝔽 x’                          # 1:4  # RIGHT SINGLE QUOTATION MARK); write a plain '
            a – b                         # 1:3  # EN DASH
            a ≤ b                         # 1:3  # write <=
            (a § b)                       # 1:4  # SECTION SIGN
            1 +¶§                         # 2:1  # SECTION SIGN
            """)
    void mistake(String text, String place, String mention) {
        assertOneError(file(text), place, mention);
    }

    @Test
    void otherEncodingsAreNamed() {
        assertOneError(Input.of("test.lam", "a\ncafé = 1".getBytes(StandardCharsets.ISO_8859_1)), "2:4", "UTF-8");
        assertOneError(Input.of("test.lam", "f x = x".getBytes(StandardCharsets.UTF_16LE)), "1:2", "UTF-16");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void severalComeAtOnce(String lineEnd) {
        String text = String.join(lineEnd, "f x = (x", "g = 1", "h = * 2", "  more", "data = A", "g ]");
        assertEquals(List.of("1:7", "3:5", "5:6", "6:3"), places(file(text)));
    }

    @Test
    void aFloodOfErrorsIsCutShort() {
        assertEquals(Parser.MAX_PROBLEMS, errors(file("a )\n".repeat(1000))).size());
    }

    @Test
    void theNearestNameIsSuggested() {
        assertEquals("; did you mean `length`?", Spelling.hint("lenght", List.of("left", "length", "lengths")));
        assertEquals("", Spelling.hint("size", List.of("length")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"#include <a.h>", "#define A (1", "#if A", "#ifdef A"})
    void aDirectiveAsksForThePreprocessor(String line) {
        assertOneError(file("a¶" + line + "¶b )¶#define B"), "2:1", "C preprocessor");
        assertOneError(file("let a = 1;¶" + line + "¶in a"), "2:1", "C preprocessor");
    }
}
