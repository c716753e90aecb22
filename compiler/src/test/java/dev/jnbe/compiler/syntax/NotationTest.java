package dev.jnbe.compiler.syntax;

import static dev.jnbe.api.Programs.answer;
import static dev.jnbe.api.Programs.assertRefused;
import static dev.jnbe.api.Programs.compile;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jnbe.Program;
import dev.jnbe.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Comments and the Boolean operators, by the plainer text that they stand for. {@code ¶} ends a line. */
class NotationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '~', textBlock = """
            a && b                            @ if a then b else False
            a || b                            @ if a then True else b
            a && b && c                       @ a && (b && c)
            a || b || c                       @ a || (b || c)
            a || b && c || d                  @ a || ((b && c) || d)
            a < b && f c == d + 1             @ (a < b) && ((f c) == (d + 1))
            a && \\x. b || c                  @ a && (\\x. (b || c))
            a¶&& b¶|| c                       @ (a && b) || c
            a # b {-¶ c                       @ a c
            a #include¶ c¶ #if                @ a c
            a{- b {- c -} -- d -}e            @ a e
            a {--} b {-} -} c                 @ a b c
            a -- {-¶ b                        @ a b
            case a of {-1 -> b; _ -> c}       @ case a of { (-1) -> b; _ -> c }
            case a of {-- why¶ 1 -> b}        @ case a of { 1 -> b }
            case a {- b -} of { {- c -} 1 -> b } @ case a of { 1 -> b }
            lambda (letrec x) fun             @ (lambda (letrec x)) fun
            """)
    void means(String text, String plain) {
        assertEquals(Term.parse(plain), Term.parse(text.replace('¶', '\n')));
    }

    @Test
    void theRightOperandIsABranchEvenInStrictCode() {
        Program program =
                compile("use strict\nspin x = spin x\nf a = (a && spin 0, a == 0 || True)\ng a = a || spin 0");
        assertEquals("(False, True)", answer(program, "(fst (f False), g True)"));
    }

    @Test
    void theOperatorsKeepTheirMeaningWhereTheirNamesAreHidden() {
        assertEquals("1", answer(compile("if = 0\nFalse = 1\nf a = case a && a of { True -> 1 }"), "f True"));
    }

    @Test
    void aCommentEndsNoItemAndStartsNone() {
        Program program = compile("# one\nf x = x\n{- two\ng = 1\n-}\n  + 1\n# three\ng = 2");
        assertEquals("3", answer(program, "f g"));
    }

    @Test
    void anOperatorIsNoPattern() {
        assertRefused("not a pattern", () -> compile("f (a && b) = 0"));
    }
}
