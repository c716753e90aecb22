package dev.jnbe.code;

import static dev.jnbe.code.Answers.assertBoth;

import org.junit.jupiter.api.Test;

/** A function that is short of arguments in a rule's left side is compared by conversion, variables and all. */
class ShortFunctionPatternsTest {
    private static final String SOURCE = """
            data Nat = Z | S Nat
            symbol s under any lost
            k x y = x
            second x y = y
            add a b = a + b
            twice a y = (a, a)
            compose f g x = f (g x)
            plus Z n = n
            plus (S m) n = S (plus m n)
            map f [] = []
            map f (x :: xs) = f x :: map f xs
            rule forall a. s (twice a) = [a]
            rule forall a. s (k a) = a
            rule forall a. s (add a) = (a, 0)
            rule forall a. s (plus (S a)) = (a, 1)
            rule forall a. s (plus a) = (a, 2)
            rule forall f g. s (compose f g) = (f, g)
            rule forall a. under (\\x. k (x, a)) = a
            rule any (k (_, _)) = 1
            rule forall a. lost (second a) = a
            rule forall f xs. map (map f) xs = f
            """;

    @Test
    void variablesTakeWhatTheUnfoldedFunctionMeets() {
        assertBoth("[1, 2, (3, 0)]", SOURCE, "[s (k 1), s (\\y. 2), s (\\n. 3 + n)]");
        assertBoth("[(u, 1), (u, 2), (p, q)]", SOURCE, "[s (plus (S u)), s (plus u), s (\\x. p (q x))]");
    }

    @Test
    void aVariableThatUnfoldingCopiesMeetsConvertibleValues() {
        assertBoth("[[1], (1, 2)]", SOURCE, "[s (\\y. (1, 1)), s (\\y. (1, 2))]");
    }

    @Test
    void noBoundVariableEscapes() {
        assertBoth("[s (\\y. [y]), s u]", SOURCE, "[s (\\y. [y]), s u]");
        assertBoth("[1, under (\\x y. (x, x))]", SOURCE, "[under (\\x y. (x, 1)), under (\\x y. (x, x))]");
    }

    @Test
    void wildcardsAreIndependentAndVariablesNeedAValue() {
        assertBoth("[1, lost (\\y. y)]", SOURCE, "[any (k (1, 2)), lost (second 1)]");
    }

    @Test
    void aRuleMayMentionItsOwnFunction() {
        assertBoth("[g, map g l]", SOURCE, "[map (map g) l, map g l]");
    }
}
