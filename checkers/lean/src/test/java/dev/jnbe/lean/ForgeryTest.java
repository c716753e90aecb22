package dev.jnbe.lean;

import static dev.jnbe.lean.Outcome.CHECKER;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Replaces one expression in the line of a block by another that is well typed, as the tests' notation cannot. */
class ForgeryTest {
    private static final String BLOCK = """
            inductive small P (p : Prop) : Prop | two : p -> p -> P p | next : P p -> P p and Q : Prop;
            """;
    private static final String MOTIVES = "(p : Prop) (m : P p -> Prop) (n : Q p -> Prop)";
    private static final String PREMISES =
            MOTIVES + " (t : (a b : p) -> m (P.two p a b)) (s : (x : P p) -> m x -> m (P.next p x))";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type | 1 | (p : Type) -> Prop                                     | the type of `Q` is not what
            type | 2 | (p : Nat) (a b : True) -> P True                       | the type of `P.two` is not what
            type | 4 | PREMISES (x : P p) -> m x                              |
            type | 4 | PREMISES (x : P p) -> False                            | the type of `P.rec` is not what
            type | 4 | PREMISES (x : Q p) -> n x                              | the type of `P.rec` is not what
            type | 4 | MOTIVES (t s : True) (x : P p) -> m x                  | the type of `P.rec` has too few
            rhs  | 0 | fun PREMISES (a b : p) => t a b                        |
            rhs  | 0 | fun PREMISES (a b : p) => t b a                        | must apply its minor premise
            rhs  | 0 | fun PREMISES (a : p) (b : Nat) => t a a                | is not what it must be
            rhs  | 0 | fun PREMISES => t                                      | too few binders
            rhs  | 0 | fun PREMISES (a b : p) => (fun (z : Nat) => t a b) a   | do not match
            rhs  | 1 | fun PREMISES (x : P p) => s x (P.rec p m n t s x)      |
            rhs  | 1 | fun PREMISES (x : P p) => P.rec p m n t s (P.next p x) | must apply its minor premise
            """)
    void onlyWhatIsDerivedIsAccepted(String key, int occurrence, String forged, String words) {
        Export export = Outcome.library(0);
        int number = export.expression(
                new Notation(forged.replace("PREMISES", PREMISES).replace("MOTIVES", MOTIVES)).term());
        String text = export.declare(BLOCK).text();
        int start = text.lastIndexOf("{\"inductive\"");
        Matcher place = Pattern.compile("\"" + key + "\":(\\d+)").matcher(text).region(start, text.length());
        MatchResult match = place.results().toList().get(occurrence);
        Outcome outcome =
                Outcome.of(CHECKER, text.substring(0, match.start(1)) + number + text.substring(match.end(1)));
        if (words == null) {
            outcome.assertAccepted();
        } else {
            outcome.assertEnds(Verdict.REJECTED, export.lineCount(), words);
        }
    }
}
