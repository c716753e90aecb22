package dev.jnbe.dedukti;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files on which a fault of one tier would prove something false. Where {@code big} is counted down, the rules turn hot. */
class SoundnessTest {
    private static final String PRELUDE = """
            A : Type. a : A. b : A. c : A -> A -> A.
            Eq : A -> A -> Type. refl : x : A -> Eq x x.
            N : Type. 0 : N. S : N -> N.
            def x4 (f : N -> N) (n : N) := f (f (f (f n))).
            def big := x4 (x4 (x4 (x4 (x4 (x4 S))))) 0.
            """;

    @TempDir
    Path folder;

    static Stream<Checker> checkers() {
        Checker checker = Checker.create().withTimeout(Duration.ofMinutes(1));
        return Stream.of(checker, checker.withInterpretation());
    }

    private Outcome check(Checker checker, String source) {
        return Outcome.of(checker, Outcome.write(folder, "m", PRELUDE + source));
    }

    @ParameterizedTest
    @MethodSource("checkers")
    void aRepeatedCallThatMatchesALambdaProvesNothingFalse(Checker checker) {
        Outcome outcome = check(checker, """
                def value : (A -> A) -> A.
                [] value (x => a) --> a.
                [] value (x => b) --> b.
                def run : N -> (A -> A) -> A.
                [F] run 0 F --> c (value F) (value F).
                [n, F] run (S n) F --> run n F.
                def lemma : n : N -> Eq (run n (x => b)) (c b b).
                [] lemma 0 --> refl (c b b).
                [n] lemma (S n) --> lemma n.
                thm true : Eq (c b b) (c b b) := lemma big.
                #PRINT "so far".
                thm false : Eq (c a a) (c b b) := lemma big.
                """);
        outcome.failed(Verdict.REJECTED, "`lemma big` has the wrong type");
        assertEquals(List.of("so far"), outcome.output);
    }

    @ParameterizedTest
    @MethodSource("checkers")
    void aRepeatedCallStaysIfItsRuleFails(Checker checker) {
        Outcome outcome = check(checker, """
                def h : A -> A. def k : A -> A. [] k (h a) --> b.
                def neg : A -> A. [x] neg (neg x) --> x.
                def one : N -> A -> A.
                [x] one 0 x --> c (k x) (k x).
                [n, x] one (S n) x --> one n x.
                def other : N -> A -> A.
                [x] other 0 x --> c (neg x) (c b (c (neg x) a)).
                [n, x] other (S n) x --> other n x.
                #EVAL one big a.
                #EVAL other big a.
                """);
        assertEquals(List.of("c (k a) (k a)", "c (neg a) (c b (c (neg a) a))"), outcome.accepted().output);
    }

    @ParameterizedTest
    @MethodSource("checkers")
    void matchingUpToEtaProvesNothingFalse(Checker checker) {
        Outcome outcome = check(checker.withEta(true), """
                bind : (A -> A) -> A -> A.
                def f : (A -> A) -> A -> A.
                [F] f (bind (y => F y)) a --> F a.
                [u] f (z => bind (y => z) z) u --> b.
                thm lemma : u : A -> Eq (f (z => bind (y => z) z) u) b := u => refl b.
                thm false : Eq a b := lemma a.
                """);
        outcome.failed(Verdict.REJECTED, "`lemma a` has the wrong type");
    }

    @ParameterizedTest
    @MethodSource("checkers")
    void anEarlierLongerRuleWinsOverALaterShorterOne(Checker checker) {
        Outcome outcome = check(checker, """
                def f : N -> N -> N.
                [x] f _ x --> 0.
                [x] f x --> S.
                def d : N -> N -> N := x : N => f 0.
                def r : N -> N -> N.
                [] r 0 --> f 0.
                [n] r (S n) --> r n.
                #EVAL d 0 0.
                #EVAL r (S 0) 0.
                #EVAL r big 0.
                """);
        assertEquals(List.of("0", "0", "0"), outcome.accepted().output);
    }

    @ParameterizedTest
    @MethodSource("checkers")
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void cyclesEndAsLimits(Checker checker) {
        Checker impatient = checker.withTimeout(Duration.ofMillis(300));
        assertEquals(Verdict.LIMIT_REACHED, check(impatient, "def f : A. [] f --> f. #EVAL f.").verdict);
        String endless = "def s : N. [] s --> S s. def t : N. [] t --> S t. #ASSERT s == t.";
        assertEquals(Verdict.LIMIT_REACHED, check(impatient, endless).verdict);
    }
}
