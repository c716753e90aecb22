package dev.jnbe.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Core;
import dev.jnbe.Desk;
import dev.jnbe.Desk.Tier;
import dev.jnbe.Value;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Once a hole is solved, a value is the same whether it was made and looked at before or after. */
class OrderTest {
    private static final String LIBRARY = "import std";

    private static final String CONDITIONS = """
            data Nat = Z | S Nat
            copy = fix go n. case n of { Z -> Z; S m -> S (go m) }
            symbol differ same test
            rule forall a b. differ a b = True when a <> b
            rule forall a b. test a b = 1 when a <> b
            rule forall a b. test a b = 2
            rule forall a. same a a = True
            rule forall a b. same a b = False
            """;

    private static void assertSolved(Tier tier, String program, String query, String solution, String expected) {
        Desk desk = tier.desk(program).holes("h");
        Value headed = desk.programValue(query);
        Value normalised = desk.programValue(query);
        Value untouched = desk.programValue(query);
        desk.workspace.head(headed);
        desk.show(normalised);
        desk.workspace.solve(desk.named("h"), Core.of(desk.programValue(solution)));
        for (Value value : new Value[] {desk.programValue(query), untouched, headed, normalised}) {
            assertTrue(desk.workspace.convertible(value, desk.programValue(query)), query);
            assertEquals(expected, desk.show(value), query);
        }
    }

    @ParameterizedTest
    @EnumSource
    void conditionsSeeThroughASolvedHole(Tier tier) {
        assertSolved(tier, CONDITIONS, "differ (copy h) Z", "Z", "differ Z Z");
        assertSolved(tier, CONDITIONS, "differ (h + 1) 2", "1", "differ 2 2");
        assertSolved(tier, CONDITIONS, "test h Z", "S k", "1");
    }

    @ParameterizedTest
    @EnumSource
    void repeatedVariablesSeeThroughASolvedHole(Tier tier) {
        assertSolved(tier, CONDITIONS, "same (copy h) Z", "Z", "True");
        assertSolved(tier, CONDITIONS, "same (h + 1) 2", "1", "True");
        assertSolved(tier, CONDITIONS, "same (h + 1) 2", "2", "False");
    }

    @ParameterizedTest
    @EnumSource
    void aCallGoesOnToAnotherStuckCallOfItsFunction(Tier tier) {
        assertSolved(tier, LIBRARY, "dropWhile (\\x. h) (5 :: l)", "True", "dropWhile (\\x. True) l");
        assertSolved(tier, LIBRARY, "filter (\\x. x < h) (5 :: l)", "3", "filter (\\x. x < 3) l");
        assertSolved(
                tier,
                "go p (x :: xs) = if p x then go p xs else x",
                "go (\\x. h) (5 :: l)",
                "True",
                "go (\\x. True) l");
    }

    @ParameterizedTest
    @EnumSource
    void noRuleFiresWhileAClauseWaitsForAHole(Tier tier) {
        assertSolved(tier, LIBRARY, "sum (a :: h)", "[]", "a");
        assertSolved(tier, LIBRARY, "sum (a :: h)", "[b, c]", "a + b + c");
        assertSolved(tier, LIBRARY, "length (a :: h)", "b :: l", "2 + length l");
        assertSolved(tier, LIBRARY, "reverse (a :: h)", "b :: l", "append (reverse l) [b, a]");
        assertSolved(tier, LIBRARY, "sort (1 :: h)", "[0]", "[0, 1]");
    }

    @ParameterizedTest
    @EnumSource
    void aRuleThatWaitsForAHoleBlocksTheLaterOnes(Tier tier) {
        Desk desk = tier.desk("").constructors("a b").symbols("f").holes("h").rules(". f a = a", "x. f x = b");
        Value early = desk.value("f h");
        assertEquals("f h", desk.show(early));
        assertEquals("b", desk.show("f variable"));
        assertEquals("a", desk.solve("h", "a").show(early));
    }

    @ParameterizedTest
    @EnumSource
    void aNewRuleUndoesAMatchOnACallThatWasStuck(Tier tier) {
        Desk desk = tier.desk("").constructors("a b").symbols("f g").rules("x. g (f x) = a", "x. g x = b");
        Value early = desk.value("g (f a)");
        assertEquals("a", desk.show(early));
        assertEquals("b", desk.rules("x. f x = x").show(early));
    }
}
