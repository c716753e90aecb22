package dev.jnbe.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Desk;
import dev.jnbe.Desk.Tier;
import dev.jnbe.Value;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A stuck value names all that it waits for. */
class BlockersTest {
    private static Desk desk(Tier tier, String program) {
        return tier.desk(program).constructors("a box zero").symbols("f").holes("h k");
    }

    private static void assertWaitsForH(Desk desk, String term, String solution, String result) {
        Value value = desk.value(term);
        assertTrue(desk.workspace.blockers(value).contains(desk.named("h")));
        assertEquals(Optional.of(desk.named("h")), desk.workspace.blocker(value));
        assertEquals(result, desk.solve("h", solution).show(value));
        assertEquals(List.of(), desk.workspace.blockers(value));
    }

    private static Set<String> blockers(Desk desk, Value value) {
        return desk.workspace.blockers(value).stream().map(Value::toString).collect(Collectors.toSet());
    }

    @ParameterizedTest
    @EnumSource
    void underARepeatedVariable(Tier tier) {
        assertWaitsForH(desk(tier, "").rules("x. f x x = x"), "f (box a) (box h)", "a", "box a");
    }

    @ParameterizedTest
    @EnumSource
    void underALambdaPattern(Tier tier) {
        assertWaitsForH(desk(tier, "").rules("c. f (\\x. c) = c"), "f (\\x. box (h x))", "\\y. a", "box a");
    }

    @ParameterizedTest
    @EnumSource
    void whereAVariableBlocksAnotherRule(Tier tier) {
        Desk desk = desk(tier, "").rules("n. f zero n = zero", "n. f n zero = zero");
        assertEquals(Set.of("x", "h"), blockers(desk, desk.value("f x h")));
        assertWaitsForH(desk, "f x h", "zero", "zero");
    }

    @ParameterizedTest
    @EnumSource
    void throughCallsThatAreStuckThemselves(Tier tier) {
        Desk desk = desk(tier, "").rules("x. f zero zero x = x");
        assertEquals(Set.of("h", "k"), blockers(desk, desk.value("f (f h zero a) k a")));
        assertEquals(Set.of("h"), blockers(desk, desk.value("f h zero k")));
        assertEquals(Set.of("h"), blockers(desk, desk.value("h k")));
    }

    @ParameterizedTest
    @EnumSource
    void inTheProgramsClausesAndConditions(Tier tier) {
        Desk desk = desk(tier, "both True True = True\nsymbol differ\nrule forall x y. differ x y = True when x <> y");
        assertEquals(Set.of("h", "k"), blockers(desk, desk.programValue("both h (k < 1)")));
        assertEquals(Set.of("h"), blockers(desk, desk.programValue("differ [h] [1]")));
    }

    @ParameterizedTest
    @EnumSource
    void whatIsNotStuckHasNone(Tier tier) {
        Desk desk = desk(tier, "");
        for (String term : List.of("box h", "\\x. h", "5")) {
            assertEquals(Set.of(), blockers(desk, desk.value(term)), term);
        }
    }
}
