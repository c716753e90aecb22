package dev.jnbe.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Core;
import dev.jnbe.Desk;
import dev.jnbe.Desk.Tier;
import dev.jnbe.Env;
import dev.jnbe.LimitException;
import dev.jnbe.Value;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Rules that are easy to get wrong in one tier. Each is asked after a short run and after one that makes it hot. */
class HeatTest {
    private static final List<String> COUNTS = List.of("(S Z)", "(x4 (x4 (x4 (x4 (x4 (x4 (x4 S)))))) Z)");

    private static Desk desk(Tier tier, String program) {
        return tier.desk(program).constructors("a b c Z S").define("x4", "\\f n. f (f (f (f n)))");
    }

    private static Desk running(Desk desk, String result) {
        return desk.symbols("run").rules("x. run Z x = " + result, "n x. run (S n) x = run n x");
    }

    @ParameterizedTest
    @EnumSource
    void aRepeatedCallMatchesOnlyTheRightLambda(Tier tier) {
        Desk desk = desk(tier, "").symbols("value").rules(". value (\\x. a) = a", ". value (\\x. b) = b");
        running(desk, "c (value x) (value x)");
        for (String count : COUNTS) {
            assertEquals("c b b", desk.show("run " + count + " (\\x. b)"));
            assertFalse(desk.convertible("run " + count + " (\\x. b)", "c a a"));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aRepeatedCallStaysIfItsPatternOfASymbolFails(Tier tier) {
        Desk desk = running(desk(tier, "").symbols("h k").rules(". k (h a) = b"), "c (k x) (k x)");
        COUNTS.forEach(count -> assertEquals("c (k a) (k a)", desk.show("run " + count + " a")));
    }

    @ParameterizedTest
    @EnumSource
    void aFailedMatchBindsNoVariable(Tier tier) {
        Desk desk = running(desk(tier, "").symbols("neg").rules("x. neg (neg x) = x"), "c (neg x) (c b (c (neg x) a))");
        COUNTS.forEach(count -> assertEquals("c (neg a) (c b (c (neg a) a))", desk.show("run " + count + " a")));
    }

    @ParameterizedTest
    @EnumSource
    void theVariableOfAnEtaExpansionIsNotThatOfThePatternsLambda(Tier tier) {
        Desk desk = Desk.of("", tier.threshold, true)
                .constructors("a b c")
                .symbols("f")
                .rules("F. f (c (\\y. F y)) a = F a", "u. f (\\z. c (\\y. z) z) u = b");
        assertEquals("b", desk.show("f (\\z. c (\\y. z) z) a"));
        assertEquals("a", desk.show("f (\\z. c (\\y. y) z) a"));
    }

    @ParameterizedTest
    @EnumSource
    void aClosedFunctionIsNotReducedAheadOfItsArguments(Tier tier) {
        Desk desk = desk(tier, "").symbols("f").rules("x. f x = a", ". f = \\y. b");
        desk.define("same", "\\g. g").define("alias", "f");
        running(desk, "c (same f x) (alias x)");
        COUNTS.forEach(count -> assertEquals("c a a", desk.show("run " + count + " Z")));
    }

    @ParameterizedTest
    @EnumSource
    void anEarlierLongerRuleWinsOverALaterShorterOne(Tier tier) {
        Desk desk =
                desk(tier, "").symbols("f r").rules("x y. f y x = Z", "x. f x = S", ". r Z = f Z", "n. r (S n) = r n");
        assertEquals("Z", desk.define("d", "\\x. f Z").show("d Z Z"));
        COUNTS.forEach(count -> assertEquals("Z", desk.show("r " + count + " Z")));
        Value shorter = desk.value("f Z");
        assertEquals("S", desk.show(shorter));
        assertEquals("Z", desk.show(desk.workspace.apply(shorter, desk.named("Z"))));
    }

    @ParameterizedTest
    @EnumSource
    void constructorsDifferForTheProgramBeforeAndAfterAnotherRuleTurnsHot(Tier tier) {
        Desk desk = desk(tier, "symbol differ\nrule forall x y. differ x y = True when x <> y")
                .symbols("f")
                .rules(". f a = a", ". f b = a", ". f Z = a", "x. f (S x) = f x");
        for (String count : COUNTS) {
            assertEquals("a", desk.show("f " + count));
            assertEquals("True", desk.show(desk.programValue("differ a b")));
            assertEquals("True", desk.show(desk.programValue("differ (S x) (c x)")));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aConstructorOfTheProgramIsNotTheOneThatHidesIt(Tier tier) {
        Desk desk = tier.desk("data T = A | S T");
        Core programs = desk.core("S A");
        desk.constructors("S Z").symbols("f").define("x4", "\\f n. f (f (f (f n)))");
        desk.workspace.addRule(0, desk.core("f Z"), programs);
        desk.rules("x. f (S x) = f x");
        for (String count : COUNTS) {
            Value result = desk.value("f " + count);
            desk.workspace.head(result);
            assertTrue(desk.workspace.convertible(result, desk.workspace.eval(programs, Env.empty())));
            assertFalse(desk.workspace.convertible(result, desk.value("S A")));
        }
    }

    @ParameterizedTest
    @EnumSource
    @Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aCycleOfConstantsEndsAsALimit(Tier tier) {
        Desk desk = tier.desk("").symbols("f g h").rules(". f = f", ". g = h", ". h = g");
        desk.workspace.setTimeout(Duration.ofMillis(50));
        assertThrows(LimitException.class, () -> desk.show("f"));
        assertThrows(LimitException.class, () -> desk.show("g"));
    }

    @ParameterizedTest
    @EnumSource
    @Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void twoEndlessTermsCompareAsALimit(Tier tier) {
        Desk desk = desk(tier, "").symbols("s t").rules(". s = c s", ". t = c t");
        desk.workspace.setTimeout(Duration.ofMillis(100));
        assertTrue(desk.convertible("s", "s"));
        assertThrows(LimitException.class, () -> desk.convertible("s", "t"));
    }
}
