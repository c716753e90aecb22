package dev.jnbe.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Desk;
import dev.jnbe.Desk.Tier;
import dev.jnbe.Equalities;
import dev.jnbe.Head;
import dev.jnbe.Mark;
import dev.jnbe.Value;
import dev.jnbe.Workspace;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A kernel's own equalities. Here a type is a word, or words with {@code >} between them for a function. */
class EqualitiesTest {
    private static final class ProofsAndPairs implements Equalities<String> {
        private final Desk desk;

        ProofsAndPairs(Desk desk) {
            this.desk = desk;
        }

        @Override
        public String unknown() {
            return "data";
        }

        @Override
        public String ofArgument(String whole, Head application, int index) {
            return switch (application.name()) {
                case "subset" -> index == 1 ? "proof" : "data";
                case "sameProof" -> "proof";
                case "first", "second" -> "pair";
                default -> unknown();
            };
        }

        @Override
        public String ofParameter(String function) {
            return function.split(">", 2)[0];
        }

        @Override
        public String ofBody(String function, Value parameter) {
            return function.substring(function.indexOf('>') + 1);
        }

        @Override
        public Optional<Boolean> decide(Value left, Value right, String type) {
            return switch (type) {
                case "proof" -> Optional.of(true);
                case "parity" -> Optional.of(isOdd(left) == isOdd(right));
                case "broken" -> throw new UnsupportedOperationException(type);
                default -> Optional.empty();
            };
        }

        private boolean isOdd(Value number) {
            return desk.workspace.head(number).integer().orElseThrow().testBit(0);
        }

        @Override
        public boolean reconcile(Value left, Value right, String type) {
            Workspace<String> workspace = desk.workspace;
            return type.equals("pair")
                    && (workspace.head(left).is(desk.named("pair"))
                            || workspace.head(right).is(desk.named("pair")))
                    && List.of(desk.named("first"), desk.named("second")).stream()
                            .allMatch(field -> workspace.convertibleAt(
                                    workspace.apply(field, left), workspace.apply(field, right), "data"));
        }
    }

    private static Desk desk(Tier tier) {
        Desk desk = tier.desk("symbol same\nrule forall x y. same x y = True when x = y")
                .constructors("pair subset yes")
                .symbols("first second sameProof equal loop")
                .rules("x y. first (pair x y) = x", "x y. second (pair x y) = y", "x. loop x = loop x")
                .rules("x. sameProof x x = yes", "x. equal x x = yes");
        desk.workspace.setEqualities(new ProofsAndPairs(desk));
        return desk;
    }

    private static boolean equalAt(Desk desk, String type, String left, String right) {
        return desk.workspace.convertibleAt(desk.value(left), desk.value(right), type);
    }

    @ParameterizedTest
    @EnumSource
    void proofsAreEqualWithoutBeingEvaluated(Tier tier) {
        Desk desk = desk(tier);
        assertTrue(equalAt(desk, "proof", "loop 1", "q"));
        assertTrue(desk.convertible("subset 1 (loop 1)", "subset (2 - 1) q"));
        assertFalse(desk.convertible("subset 1 p", "subset 2 p"));
        assertFalse(desk.convertible("p", "q"));
    }

    @ParameterizedTest
    @EnumSource
    void theTypeGoesUnderLambdas(Tier tier) {
        Desk desk = desk(tier);
        assertTrue(equalAt(desk, "data>data>proof", "\\x y. p x", "\\x y. q y"));
        assertFalse(equalAt(desk, "data>proof>data", "\\x y. p x", "\\x y. q y"));
    }

    @ParameterizedTest
    @EnumSource
    void aPairIsItsFields(Tier tier) {
        Desk desk = desk(tier);
        assertTrue(equalAt(desk, "pair", "r", "pair (first r) (second r)"));
        assertTrue(equalAt(desk, "pair>pair", "\\r. pair (first r) (second r)", "\\r. r"));
        assertFalse(equalAt(desk, "pair", "r", "pair (second r) (first r)"));
        assertFalse(equalAt(desk, "pair", "r", "s"));
        assertFalse(equalAt(desk, "data", "r", "pair (first r) (second r)"));
    }

    @ParameterizedTest
    @EnumSource
    void theKernelMayEvaluateAndMaySayNo(Tier tier) {
        Desk desk = desk(tier);
        assertTrue(equalAt(desk, "parity", "1 + 2", "5"));
        assertFalse(equalAt(desk, "parity", "1 + 2", "4"));
    }

    @ParameterizedTest
    @EnumSource
    void repeatedVariablesAndConditionsUseThem(Tier tier) {
        Desk desk = desk(tier);
        assertEquals("yes", desk.show("sameProof p q"));
        assertEquals("yes", desk.show("equal (subset 1 p) (subset 1 q)"));
        assertEquals("equal p q", desk.show("equal p q"));
        assertEquals("True", desk.show(desk.programValue("same (subset 1 p) (subset 1 q)")));
    }

    @ParameterizedTest
    @EnumSource
    void theirExceptionReachesTheCallerAndLeavesTheWorkspaceGood(Tier tier) {
        Desk desk = desk(tier);
        assertThrows(UnsupportedOperationException.class, () -> equalAt(desk, "broken", "p", "q"));
        assertTrue(equalAt(desk, "proof", "p", "q"));
    }

    @Test
    void noRollBackTakesThemAway() {
        Desk desk = Tier.STANDARD.desk("");
        assertFalse(equalAt(desk, "proof", "p", "q"));
        try (Mark mark = desk.workspace.mark()) {
            desk.workspace.setEqualities(new ProofsAndPairs(desk));
            mark.rollBack();
        }
        assertTrue(equalAt(desk, "proof", "p", "q"));
    }
}
