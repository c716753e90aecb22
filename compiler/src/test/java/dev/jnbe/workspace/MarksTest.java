package dev.jnbe.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Core;
import dev.jnbe.Desk;
import dev.jnbe.Desk.Tier;
import dev.jnbe.Head;
import dev.jnbe.Mark;
import dev.jnbe.Value;
import dev.jnbe.Workspace;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A roll-back takes back solutions, rules and globals, and values give their earlier answers again. */
class MarksTest {
    private static Desk desk(Tier tier) {
        return tier.desk("")
                .constructors("C T F")
                .symbols("not")
                .rules(". not T = F", ". not F = T")
                .holes("m n");
    }

    private static boolean unify(Workspace<String> workspace, Value goal, Value candidate) {
        Head left = workspace.head(goal);
        Head right = workspace.head(candidate);
        if (left.kind() == Head.Kind.HOLE) {
            workspace.solve(left.value(), Core.of(candidate));
            return true;
        }
        boolean unified = left.is(right.value());
        for (int i = 0; unified && i < left.argumentCount(); i++) {
            unified = unify(workspace, left.argument(i), right.argument(i));
        }
        return unified;
    }

    @ParameterizedTest
    @EnumSource
    void aSearchTriesItsNextCandidate(Tier tier) {
        Desk desk = desk(tier);
        Value goal = desk.value("C m (not m)");
        try (Mark mark = desk.workspace.mark()) {
            assertFalse(unify(desk.workspace, goal, desk.value("C T T")));
            mark.rollBack();
            assertEquals("C m (not m)", desk.show(goal));
            assertTrue(unify(desk.workspace, goal, desk.value("C F T")));
        }
        assertEquals("C F T", desk.show(goal));
    }

    @ParameterizedTest
    @EnumSource
    void aRuleIsTakenBackAlsoOnceItIsHot(Tier tier) {
        Desk desk = desk(tier).define("x4", "\\f x. f (f (f (f x)))").define("many", "x4 (x4 (x4 (x4 (x4 (x4 not)))))");
        Value value = desk.value("not C");
        try (Mark mark = desk.workspace.mark()) {
            desk.rules(". not C = T");
            assertEquals("F", desk.show("many C"));
            assertEquals("T", desk.show(value));
            mark.rollBack();
            assertEquals("not C", desk.show(value));
            assertEquals("F", desk.rules(". not C = F").show(value));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aDefinitionForgetsWhatASolutionGaveIt(Tier tier) {
        Desk desk = desk(tier).define("d", "not (not m)");
        try (Mark mark = desk.workspace.mark()) {
            assertEquals("T", desk.solve("m", "T").show("d"));
            mark.rollBack();
            assertEquals("not (not m)", desk.show("d"));
            assertEquals("F", desk.solve("m", "F").show("d"));
        }
    }

    @ParameterizedTest
    @EnumSource
    void theProgramsCodeIsRolledBackToo(Tier tier) {
        Desk desk = tier.desk("import std").holes("h");
        Value value = desk.programValue("length (1 :: h) + 1");
        try (Mark mark = desk.workspace.mark()) {
            desk.workspace.solve(desk.named("h"), Core.of(desk.programValue("[2, 3]")));
            assertEquals("4", desk.show(value));
            mark.rollBack();
            desk.workspace.solve(desk.named("h"), Core.of(desk.programValue("[]")));
            assertEquals("2", desk.show(value));
        }
    }

    @Test
    void aDroppedGlobalLosesItsNameAndUncoversThePrograms() {
        Desk desk = Tier.STANDARD.desk("one = 1");
        try (Mark mark = desk.workspace.mark()) {
            desk.constructors("one other");
            assertEquals("one", desk.show("one"));
            mark.rollBack();
            assertEquals("1", desk.show("one"));
            assertEquals(Optional.empty(), desk.workspace.lookUp("other"));
            assertEquals("2", desk.define("other", "2").show("other"));
        }
    }

    @ParameterizedTest
    @EnumSource
    void anOuterMarkTakesBackWhatAnInnerOneHasKept(Tier tier) {
        Desk desk = desk(tier);
        Value value = desk.value("C (not m) (not n)");
        try (Mark outer = desk.workspace.mark()) {
            desk.solve("m", "T");
            try (Mark inner = desk.workspace.mark()) {
                assertEquals("C F F", desk.solve("n", "T").show(value));
                inner.rollBack();
                assertEquals("C F (not n)", desk.show(value));
                desk.solve("n", "F");
            }
            assertEquals("C F T", desk.show(value));
            outer.rollBack();
            assertEquals("C (not m) (not n)", desk.show(value));
        }
    }

    @Test
    void aClosedMarkCannotRollBack() {
        Workspace<String> workspace = desk(Tier.STANDARD).workspace;
        Mark outer = workspace.mark();
        Mark inner = workspace.mark();
        outer.rollBack();
        assertThrows(IllegalStateException.class, inner::rollBack);
        Mark later = workspace.mark();
        outer.close();
        assertThrows(IllegalStateException.class, later::rollBack);
        assertThrows(IllegalStateException.class, outer::rollBack);
    }
}
