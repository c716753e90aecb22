package dev.jnbe.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The prompt skips the same comments as a file does. A broken bar separates lines. */
class ReplCommentsTest {
    private static Outcome entering(String lines) {
        return Outcome.piping(lines.replace(" ¦ ", "\n"), "repl");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '⇒', quoteCharacter = '"', textBlock = """
            f 3 # x = y                                           ⇒ f 3
            f 3 {- x {- = -} = y -} 4                             ⇒ f 3 4
            f 3 -- {- x = y ¦ g                                   ⇒ f 3 ¦ g
            "# one ¦ {- two -} ¦ 3"                               ⇒ 3
            x = 1 ¦ {- ¦ x = 2 ¦ :quit ¦ -} ¦ x                   ⇒ 1
            f {- a b -} 0 = 1 ¦ f n = 2 ¦ f 0 = 3 # c ¦ (f 0, f 1) ⇒ (3, 2)
            f x = case x of {-1 -> 5} ¦ f (-1)                    ⇒ 5
            case -1 of {- 1 -> 5} {- x = y -} ¦ :type 1 # one     ⇒ 5 ¦ 1 : Int
            roof {- = -} 1 ¦ :quit # now ¦ 2                      ⇒ roof 1
            """)
    void commentsSayNothing(String lines, String answers) {
        entering(lines).assertPrints(answers.split(" ¦ ", -1));
    }

    @Test
    void whatOnlyBeginsLikeACommentIsReported() {
        entering("{- open ¦ 1").assertReports(2, "is not closed");
        entering("#include <a.lam>").assertReports(2, "preprocessor");
    }

    @Test
    void aStringIsOneWordWhateverItHolds() {
        Outcome outcome =
                entering("import text ¦ \"a \\\" -- {-\" ¦ f \"x = (\" = 1 ¦ f \"y\" = 2 ¦ f \"z\" = 3 ¦ f \"y\" = 4"
                        + " ¦ [f \"x = (\", f \"y\", f \"z\"] ¦ \"=\" ¦ it ++ \"it\"");
        assertEquals("\"a \\\" -- {-\"\n[1, 4, 3]\n\"=\"\n\"=it\"\n", outcome.out(), outcome.err());
    }
}
