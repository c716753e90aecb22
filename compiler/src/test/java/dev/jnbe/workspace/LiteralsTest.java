package dev.jnbe.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Core;
import dev.jnbe.Desk;
import dev.jnbe.Desk.Tier;
import dev.jnbe.Head;
import dev.jnbe.Value;
import dev.jnbe.Workspace;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Integers and Java objects as values, and as the constructors that they stand for. */
class LiteralsTest {
    private static Desk naturals(Tier tier) {
        Desk desk = tier.desk("").constructors("zero succ yes no");
        desk.workspace.matchAsNaturals(desk.named("zero"), desk.named("succ"));
        return desk.symbols("pred even")
                .rules(
                        "n. pred (succ n) = n",
                        ". even zero = yes",
                        ". even 1 = no",
                        "n. even (succ (succ n)) = even n");
    }

    @Test
    void anIntegerIsTheProgramsInteger() {
        Desk desk = Tier.STANDARD.desk("");
        Workspace<String> workspace = desk.workspace;
        BigInteger large = BigInteger.TWO.pow(70);
        assertEquals("12", desk.show(workspace.apply(desk.named("+"), workspace.integer(5), workspace.integer(7))));
        assertTrue(workspace.convertible(workspace.integer(BigInteger.TEN), workspace.integer(10)));
        assertEquals(
                OptionalLong.of(-3),
                workspace.head(workspace.integer(BigInteger.valueOf(-3))).smallInteger());
        assertEquals(
                OptionalLong.empty(), workspace.head(workspace.integer(large)).smallInteger());
        assertEquals(
                Optional.of(large), workspace.head(workspace.integer(large)).integer());
    }

    @ParameterizedTest
    @EnumSource
    void objectsAreComparedAndMatchedByEquality(Tier tier) {
        Desk desk = tier.desk("").constructors("yes").symbols("f");
        Workspace<String> workspace = desk.workspace;
        Value list = workspace.literal(List.of(1, 2));
        Value equal = workspace.literal(new ArrayList<>(List.of(1, 2)));
        workspace.addRule(0, desk.core("f").apply(Core.of(list)), desk.core("yes"));
        assertTrue(workspace.convertible(list, equal));
        assertFalse(workspace.convertible(list, workspace.literal("[1, 2]")));
        assertEquals("yes", desk.show(workspace.apply(desk.named("f"), equal)));
        assertTrue(workspace
                .head(workspace.apply(desk.named("f"), workspace.literal("other")))
                .is(desk.named("f")));
    }

    @Test
    void aHeadGivesTheObjectBack() {
        Workspace<String> workspace = Tier.STANDARD.desk("").workspace;
        Head head = workspace.head(workspace.literal("text"));
        assertEquals(Head.Kind.CONSTRUCTOR, head.kind());
        assertEquals("text", head.name());
        assertEquals(Optional.of("text"), head.literal(String.class));
        assertEquals(Optional.empty(), head.literal(Double.class));
        assertEquals(Optional.empty(), workspace.head(workspace.integer(1)).literal(Object.class));
    }

    @ParameterizedTest
    @EnumSource
    void integersMatchAsUnaryNumbers(Tier tier) {
        Desk desk = naturals(tier);
        assertEquals("4", desk.show("pred 5"));
        assertEquals("99999999999999999999", desk.show("pred 100000000000000000000"));
        assertEquals("pred 0", desk.show("pred 0"));
        assertEquals("pred (-1)", desk.show("pred (0 - 1)"));
        assertEquals("no", desk.show("even (succ 50000)"));
        assertEquals("no", desk.show("even (succ zero)"));
    }

    @ParameterizedTest
    @EnumSource
    void integersAreConvertibleWithUnaryNumbersAndKeepTheirForm(Tier tier) {
        Desk desk = naturals(tier);
        assertTrue(desk.convertible("2", "succ (succ zero)"));
        assertTrue(desk.convertible("succ 99999999999999999999", "100000000000000000000"));
        assertFalse(desk.convertible("2", "succ x"));
        assertFalse(desk.convertible("0", "succ (0 - 1)"));
        assertEquals("succ 2", desk.show("succ 2"));
    }

    @Test
    void integersHaveOnlyOneView() {
        Desk desk = naturals(Tier.STANDARD).constructors("z s");
        assertThrows(
                IllegalStateException.class, () -> desk.workspace.matchAsNaturals(desk.named("z"), desk.named("s")));
    }

    @ParameterizedTest
    @EnumSource
    void objectsMatchAsTheirViews(Tier tier) {
        Desk desk = tier.desk("").constructors("nil cons").symbols("length");
        Workspace<String> workspace = desk.workspace;
        workspace.matchAs(
                String.class,
                text -> text.isEmpty()
                        ? desk.named("nil")
                        : workspace.apply(
                                desk.named("cons"),
                                workspace.integer(text.charAt(0)),
                                workspace.literal(text.substring(1))));
        desk.rules(". length nil = 0", "c s. length (cons c s) = 1 + length s");
        assertEquals("3000", desk.show(workspace.apply(desk.named("length"), workspace.literal("abc".repeat(1000)))));
        assertTrue(workspace.convertible(workspace.literal("ab"), desk.value("cons 97 (cons 98 nil)")));
        assertFalse(workspace.convertible(workspace.literal("ab"), desk.value("cons 97 nil")));
    }
}
