package dev.jnbe.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Core;
import dev.jnbe.Desk;
import dev.jnbe.Desk.Tier;
import dev.jnbe.Env;
import dev.jnbe.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Single steps, lazy definitions and heights. */
class UnfoldingTest {
    private static String folded(Desk desk, Value value) {
        return desk.workspace.quoteFolded(value, Env.empty()).toString();
    }

    @ParameterizedTest
    @EnumSource
    void oneStepUnfoldsOneDefinitionOrFiresOneRule(Tier tier) {
        Desk desk = tier.desk("").constructors("box a").symbols("f").define("inner", "\\x. box x");
        desk.rules("x. f x = inner x").define("outer", "\\x. f x");
        List<String> steps = new ArrayList<>();
        for (Optional<Value> value = Optional.of(desk.value("outer a"));
                value.isPresent();
                value = desk.workspace.unfold(value.get())) {
            steps.add(folded(desk, value.get()));
        }
        assertEquals(List.of("outer a", "f a", "inner a", "box a"), steps);
    }

    @ParameterizedTest
    @EnumSource
    void whatIsStuckOrFinishedHasNoStep(Tier tier) {
        Desk desk = tier.desk("").constructors("a").symbols("f").holes("h").rules(". f a = a");
        desk.workspace.defineOpaque("opaque");
        for (String term : List.of("a", "x", "h a", "f x", "opaque", "\\x. f a", "5")) {
            assertEquals(Optional.empty(), desk.workspace.unfold(desk.value(term)), term);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aLazyDefinitionIsAskedForOnlyWhenItIsUnfolded(Tier tier) {
        Desk desk = tier.desk("").constructors("box a");
        AtomicInteger calls = new AtomicInteger();
        desk.workspace.define("lazy", 1, () -> {
            calls.incrementAndGet();
            return desk.core("\\x. box x");
        });
        assertEquals("lazy a", folded(desk, desk.value("lazy a")));
        assertEquals(0, calls.get());
        assertEquals("box (box a)", desk.show("lazy (lazy a)"));
        assertEquals(1, calls.get());
    }

    @ParameterizedTest
    @EnumSource
    void aLazyDefinitionMayDeclareWhatItNeedsAndMayFailOnce(Tier tier) {
        Desk desk = tier.desk("");
        AtomicBoolean broken = new AtomicBoolean(true);
        desk.workspace.define("lazy", 1, () -> {
            if (broken.getAndSet(false)) {
                throw new UnsupportedOperationException("not yet");
            }
            return Core.of(desk.workspace.lookUp("late").orElseGet(() -> desk.workspace.constructor("late")));
        });
        assertThrows(UnsupportedOperationException.class, () -> desk.show("lazy"));
        assertEquals("late", desk.show("lazy"));
    }

    @Test
    void aLazyBodyIsClosed() {
        Desk desk = Tier.STANDARD.desk("");
        desk.workspace.define("open", 1, () -> Core.variable(0));
        assertThrows(IllegalArgumentException.class, () -> desk.show("open"));
    }

    /** By the order of declaration, the lower one would be unfolded first. */
    @Test
    void theHigherDefinitionIsUnfoldedFirst() {
        Desk desk = Tier.STANDARD.desk("").constructors("a");
        desk.workspace.define("high", 2, () -> desk.core("\\x. low x"));
        desk.workspace.define("low", 1, () -> {
            throw new AssertionError("the lower definition is unfolded");
        });
        assertTrue(desk.convertible("high a", "low a"));
        assertTrue(desk.convertible("low a", "high a"));
    }
}
