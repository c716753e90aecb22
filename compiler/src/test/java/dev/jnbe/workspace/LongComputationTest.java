package dev.jnbe.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Core;
import dev.jnbe.Desk;
import dev.jnbe.Desk.Tier;
import dev.jnbe.Env;
import dev.jnbe.Equalities;
import dev.jnbe.Head;
import dev.jnbe.LimitException;
import dev.jnbe.Mark;
import dev.jnbe.Value;
import dev.jnbe.Workspace;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A value answers the same whether a short evaluation or a long computation has reached it. */
class LongComputationTest {
    /** {@code slow x} is {@code x}, after 2^17 steps. */
    private static Desk desk(Tier tier) {
        return tier.desk("")
                .constructors("z s a b box")
                .symbols("spin")
                .rules("x. spin z x = x", "n x. spin (s n) x = spin n (spin n x)")
                .define("slow", "\\x. spin (" + "s (".repeat(17) + "z" + ")".repeat(18) + " x");
    }

    @ParameterizedTest
    @EnumSource
    void aPatternVariableUnderALambdaIsNotEvaluatedFirst(Tier tier) {
        Desk desk = desk(tier)
                .symbols("atZero isZero down pred ifZero")
                .rules("F. atZero (\\x. box (F x)) = F z", ". isZero z = a", "n. isZero n = b")
                .rules("n. pred (s n) = n", "x y. ifZero z x y = x", "n x y. ifZero (s n) x y = y")
                .rules("n. down n = ifZero n a (down (pred n))");
        for (String function : new String[] {"isZero", "down"}) {
            String call = "(atZero (\\x. box (" + function + " x)))";
            assertEquals("a", desk.show(call));
            assertEquals("a", desk.show("slow " + call));
            assertFalse(desk.convertible("slow " + call, "b"));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aPartThatWasComputedUnderAMarkIsRolledBack(Tier tier) {
        Desk desk = desk(tier).holes("h").symbols("f").rules(". f a = b");
        Value whole = desk.value("slow (box (f h))");
        Value part;
        try (Mark mark = desk.workspace.mark()) {
            desk.solve("h", "a");
            assertTrue(desk.workspace.convertible(whole, desk.value("box b")));
            part = desk.workspace.head(whole).argument(0);
            mark.rollBack();
        }
        assertEquals("f h", desk.show(part));
    }

    @ParameterizedTest
    @EnumSource
    void anOldValueNeverIgnoresANewRule(Tier tier) {
        Desk desk = desk(tier).symbols("is g").rules(". is a = a", "x. is x = b");
        Value term = desk.value("slow (is g)");
        Value applied = desk.workspace.apply(desk.named("spin"), desk.value("slow z"), desk.value("is g"));
        assertEquals("b", desk.show(applied));
        assertEquals("b", desk.show(term));
        desk.rules(". g = a");
        assertEquals("a", desk.show(term));
        try {
            assertEquals("a", desk.show(applied));
        } catch (LimitException reached) {
            assertEquals(LimitException.Limit.ABANDONED, reached.limit());
        }
    }

    @Test
    void whatACallBackDeclaresOutlastsAMark() {
        Desk desk = desk(Tier.STANDARD).symbols("f");
        Workspace<String> workspace = desk.workspace;
        Supplier<Core> body = () -> Core.of(workspace.lookUp("c").orElseGet(() -> workspace.constructor("c")));
        Value first = workspace.define("first", 0, body);
        Value second = workspace.define("second", 0, body);
        Value meddler =
                workspace.define("meddler", 0, () -> desk.rules(". f b = b").core("a"));
        try (Mark mark = workspace.mark()) {
            workspace.head(first);
            desk.rules(". f a = a");
            assertThrows(IllegalStateException.class, () -> workspace.head(meddler));
            mark.rollBack();
        }
        assertTrue(workspace.convertible(first, second));
        assertEquals("f a", desk.show("f a"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"normalise", "quoteFolded", "unfold"})
    void anOperationGoesOnHoweverItHasLooked(String method) {
        Desk desk = desk(Tier.STANDARD).holes("h");
        Workspace<String> workspace = desk.workspace;
        workspace.operation("op", 1, arguments -> {
            Value argument = arguments.get(0);
            boolean solved =
                    switch (method) {
                        case "normalise" -> desk.show(argument).equals("a");
                        case "unfold" -> workspace.unfold(argument).isPresent();
                        default ->
                            workspace
                                    .quoteFolded(argument, Env.empty())
                                    .toString()
                                    .equals("slow a");
                    };
            return solved ? Optional.of(desk.named("b")) : Optional.empty();
        });
        Value call = desk.value("op h");
        assertTrue(workspace.head(call).is(desk.named("op")));
        assertTrue(workspace.head(workspace.unfold(call).orElse(call)).is(desk.named("op")));
        desk.solve("h", "slow a");
        assertTrue(workspace.head(call).is(desk.named("b")));
    }

    @Test
    void aDefinitionWithASharedPartIsGoodAfterAnException() {
        Desk desk = desk(Tier.STANDARD);
        Workspace<String> workspace = desk.workspace;
        AtomicBoolean fails = new AtomicBoolean(true);
        workspace.operation("op", 1, arguments -> {
            if (fails.get()) {
                throw new ArithmeticException();
            }
            return Optional.of(arguments.get(0));
        });
        Core part = desk.core("(\\x. box (spin (" + "s (".repeat(22) + "z" + ")".repeat(23) + " (op x))) a");
        Core box = Core.of(desk.named("box"));
        Value defined = workspace.define("d", box.apply(part, part));
        Value inner = workspace.head(workspace.head(defined).argument(0)).argument(0);
        assertThrows(ArithmeticException.class, () -> workspace.head(inner));
        fails.set(false);
        assertTrue(workspace.convertible(defined, desk.value("box (box a) (box a)")));
    }

    /** The two functions are equal where their results have a type of one element, and nowhere else. */
    @ParameterizedTest
    @EnumSource
    void anEqualityAtOneTypeIsNotUsedAtAnother(Tier tier) {
        Desk desk = desk(tier).constructors("triple").define("id", "\\x. x");
        Workspace<String> workspace = desk.workspace;
        workspace.setEqualities(new Equalities<>() {
            @Override
            public String unknown() {
                return "?";
            }

            @Override
            public String ofArgument(String whole, Head application, int index) {
                return application.name().equals("triple") && index == 1 ? "unit" : "?";
            }

            @Override
            public String ofParameter(String function) {
                return function;
            }

            @Override
            public String ofBody(String function, Value parameter) {
                return function;
            }

            @Override
            public boolean reconcile(Value left, Value right, String type) {
                return type.equals("unit");
            }
        });
        Value[] sides = new Value[2];
        for (int i = 0; i < sides.length; i++) {
            Core function = desk.core("\\x y. " + "id (".repeat(20) + (i == 0 ? "x" : "y") + ")".repeat(20));
            Core padding = desk.core("s (".repeat(100) + "z" + ")".repeat(100));
            sides[i] = workspace.eval(Core.of(desk.named("triple")).apply(padding, function, function), Env.empty());
        }
        assertFalse(workspace.convertible(sides[0], sides[1]));
    }
}
