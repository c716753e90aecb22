package dev.jnbe.check;

import static dev.jnbe.check.Warnings.assertWarns;

import org.junit.jupiter.api.Test;

class RulesTest {
    private static final String DEAD = "this rule can never fire: ";
    private static final String PLUS = """
            data Nat = Z | S Nat
            plus Z n = n
            plus (S m) n = S (plus m n)
            """;

    private static String pair(int line, String rival, String overlap, String own, String other) {
        return line + ": this rule and " + rival + " form a critical pair that does not join: `" + overlap + "` gives `"
                + own + "` by this rule, but `" + other + "` the other way";
    }

    @Test
    void trueLawsAreQuiet() {
        assertWarns(PLUS + """
                rule forall m. plus m Z = m
                rule forall m n. plus m (S n) = S (plus m n)
                rule forall a b c. plus (plus a b) c = plus a (plus b c)
                rule forall a. a + 0 = a
                """);
    }

    @Test
    void aRuleBehindAClauseArithmeticOrAnotherRuleIsDead() {
        assertWarns(PLUS + "rule plus Z Z = Z", "4: " + DEAD + "the clause on line 2 always applies first");
        assertWarns("rule 1 + 1 = 3", "1: " + DEAD + "arithmetic always applies first");
        assertWarns(
                "symbol f\nrule forall x y. f x y = 0\nrule forall x. f x x = 1",
                "3: " + DEAD + "the rule on line 2 always applies first");
        assertWarns(
                "symbol f\nrule forall c. f (\\x. c) = 0\nrule forall d. f (\\y. d) = 1",
                "3: " + DEAD + "the rule on line 2 always applies first");
    }

    @Test
    void aRuleBehindABlockedClauseIsAlive() {
        assertWarns("f 0 = 0\nf _ = 1\nsymbol g\nrule forall x. f (g x) = 1");
        assertWarns("f n = if n == 0 then 0 else f (n - 1)\nrule forall n. f n = 0");
        assertWarns("rule 1 / 0 = 0");
    }

    @Test
    void aRuleWithAPartThatAlwaysReducesIsDead() {
        assertWarns(
                PLUS + "symbol f\nrule forall n. f (plus Z n) = n",
                "5: " + DEAD + "its part `plus Z n` is never stuck, because the clause on line 2 reduces it");
    }

    @Test
    void aRuleWithAFalseConditionIsDead() {
        String never = "2: " + DEAD + "one of its conditions never holds";
        assertWarns("symbol f\nrule forall x. f x = 0 when 1 + 1 = 3", never);
        assertWarns("symbol f\nrule forall x. f x = 0 when x <> x", never);
    }

    @Test
    void rulesOverlapAtTheRootInsideAndWithThemselves() {
        assertWarns(
                "symbol f\nrule forall x. f x [] = 1\nrule forall y. f [] y = 2",
                pair(3, "the rule on line 2", "f [] []", "2", "1"));
        assertWarns(
                "symbol f g\nrule forall x. f (g x) = 1\nrule g [] = 2",
                pair(2, "the rule on line 3", "f (g [])", "1", "f 2"));
        assertWarns("symbol f g\nrule forall x. f (f x) = g x", pair(2, "itself", "f (f (f x))", "g (f x)", "f (g x)"));
    }

    @Test
    void aFalseLawMeetsAClauseOrArithmetic() {
        assertWarns(PLUS + "rule forall m. plus m Z = Z", pair(4, "the clause on line 3", "plus (S m) Z", "Z", "S Z"));
        assertWarns("rule forall a. a * 0 = a", pair(1, "arithmetic", "1 * 0", "1", "0"));
    }

    @Test
    void theOccursCheckRulesAnOverlapOut() {
        assertWarns("symbol f\nrule forall x. f x x = 1\nrule forall y. f y [y] = 2");
    }

    @Test
    void conditionalRulesClashOnlyWhereBothConditionsHold() {
        String first = "symbol f\nrule forall x. f x = 1 when x > 0 = True\n";
        assertWarns(first + "rule forall x. f x = 2 when x > 0 = False");
        assertWarns(first + "rule forall x. f x = 2 when x < 2 = True", pair(3, "the rule on line 2", "f 1", "2", "1"));
    }

    @Test
    void anEndlessSideIsCutOff() {
        assertWarns(
                "symbol f\nloop x = case x of { y -> loop y }\nrule forall x. f x 0 = 1\nrule forall y. f 0 y = loop y",
                "4: this rule and the rule on line 3 form a critical pair that does not join: `f 0 0` gives"
                        + " no normal form within the bound by this rule, but `1` the other way");
    }
}
