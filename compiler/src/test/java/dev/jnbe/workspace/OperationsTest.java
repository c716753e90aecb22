package dev.jnbe.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.jnbe.Desk;
import dev.jnbe.Desk.Tier;
import dev.jnbe.Head;
import dev.jnbe.Value;
import dev.jnbe.Workspace;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Symbols whose calls are computed in Java. */
class OperationsTest {
    private static Desk desk(Tier tier) {
        Desk desk = tier.desk("").constructors("none").holes("h");
        Workspace<String> workspace = desk.workspace;
        workspace.operation("half", 1, arguments -> workspace
                .head(arguments.get(0))
                .integer()
                .filter(number -> !number.testBit(0))
                .map(number -> workspace.integer(number.shiftRight(1))));
        return desk;
    }

    @ParameterizedTest
    @EnumSource
    void itAnswersOrStaysStuck(Tier tier) {
        Desk desk = desk(tier);
        assertEquals("3", desk.show("half (half 12)"));
        assertEquals("half (half 3)", desk.show("half (half (half 6))"));
        assertEquals("half", desk.show("half"));
        assertEquals(Head.Kind.SYMBOL, desk.workspace.head(desk.value("half x")).kind());
    }

    @ParameterizedTest
    @EnumSource
    void rulesComeAfterIt(Tier tier) {
        Desk desk = desk(tier).rules("x. half x = none");
        assertEquals("2", desk.show("half 4"));
        assertEquals("none", desk.show("half 5"));
    }

    @ParameterizedTest
    @EnumSource
    void itIsTriedAgainWhenItsHoleIsSolved(Tier tier) {
        Desk desk = desk(tier).rules("x. half x = none");
        Value value = desk.value("half h");
        assertEquals("half h", desk.show(value));
        assertEquals(List.of(desk.named("h")), desk.workspace.blockers(value));
        assertEquals("4", desk.solve("h", "8").show(value));
    }

    @ParameterizedTest
    @EnumSource
    void itsArgumentsAreNotEvaluatedAndFurtherOnesGoToItsResult(Tier tier) {
        Desk desk = desk(tier).symbols("loop").rules("x. loop x = loop x");
        desk.workspace.operation("first", 2, arguments -> Optional.of(arguments.get(0)));
        desk.workspace.operation("halver", 0, arguments -> Optional.of(desk.named("half")));
        assertEquals("5", desk.show("first halver (loop 1) 10"));
    }

    @ParameterizedTest
    @EnumSource
    void aLongLoopCallsIt(Tier tier) {
        Desk desk = desk(tier).symbols("down").rules(". down 0 = none", "n. down n = down (half (n + n - 2))");
        assertEquals("none", desk.show("down 50000"));
    }

    @ParameterizedTest
    @EnumSource
    void itCanCallBackIntoItself(Tier tier) {
        Desk desk = desk(tier);
        assertEquals("1", desk.show("half (".repeat(200) + BigInteger.TWO.pow(200) + ")".repeat(200)));
    }

    @ParameterizedTest
    @EnumSource
    void itsExceptionReachesTheCallerAndLeavesTheWorkspaceGood(Tier tier) {
        Desk desk = desk(tier);
        RuntimeException failure = new UnsupportedOperationException("not yet");
        AtomicBoolean broken = new AtomicBoolean(true);
        desk.workspace.operation("fragile", 1, arguments -> {
            if (broken.get()) {
                throw failure;
            }
            return Optional.of(arguments.get(0));
        });
        desk.symbols("down")
                .rules(". down 0 = half (fragile 8)", "n. down n = down (n - 1)")
                .define("d", "down 9000");
        assertSame(failure, assertThrows(RuntimeException.class, () -> desk.show("d")));
        assertEquals("1", desk.show("half 2"));
        broken.set(false);
        assertEquals("4", desk.show("d"));
    }

    @Test
    void itMayNotSolveAHoleOrUseAMark() {
        Desk desk = desk(Tier.STANDARD);
        desk.workspace.operation(
                "solving", 0, arguments -> Optional.of(desk.solve("h", "1").named("h")));
        desk.workspace.operation("marking", 0, arguments -> {
            desk.workspace.mark().close();
            return Optional.empty();
        });
        assertThrows(IllegalStateException.class, () -> desk.show("solving"));
        assertThrows(IllegalStateException.class, () -> desk.show("marking"));
        assertEquals("h", desk.show("h"));
    }

    @Test
    void anArityIsNotNegative() {
        Workspace<String> workspace = desk(Tier.STANDARD).workspace;
        assertThrows(
                IllegalArgumentException.class, () -> workspace.operation("odd", -1, arguments -> Optional.empty()));
    }
}
