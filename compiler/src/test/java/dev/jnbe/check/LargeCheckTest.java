package dev.jnbe.check;

import static dev.jnbe.check.Warnings.assertWarns;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Input;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The checker's allowance grows with the input, so work that was quadratic here would end in a note. */
class LargeCheckTest {
    private static final int SIZE = 3_000;

    private static String repeat(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(joining());
    }

    @Test
    void findsTheOneRepeatedClauseOfATable() {
        assertWarns(
                repeat(SIZE, i -> "f " + i + " = 0\n") + "f 7 = 1\nf _ = 2",
                (SIZE + 1) + ": this clause is unreachable: the clauses before it match all that it does");
    }

    @Test
    void findsTheOneMissingConstructor() {
        assertWarns(
                "data T = Last" + repeat(SIZE, i -> " | C" + i) + "\n" + repeat(SIZE, i -> "f C" + i + " = 0\n"),
                "2: missing case: no clause matches `f Last`");
    }

    @Test
    void findsTheOneDeadRule() {
        assertWarns(
                "symbol f\n" + repeat(SIZE, i -> "rule forall x. f " + i + " x = x\n") + "rule f 7 0 = 1",
                (SIZE + 2) + ": this rule can never fire: the rule on line 9 always applies first");
    }

    /** Clause by clause, these rule out every way to put nine pigeons in eight holes, which has no short proof. */
    @Test
    void givesUpOnAHardProblemAndSaysSo() {
        int holes = 8;
        int width = holes * (holes + 1);
        String homeless =
                repeat(holes + 1, pigeon -> "f" + repeat(width, i -> i / holes == pigeon ? " False" : " _") + " = 0\n");
        String crowded = repeat(
                width,
                a -> repeat(a / holes, other -> {
                    int b = other * holes + a % holes;
                    return "f" + repeat(width, i -> i == a || i == b ? " True" : " _") + " = 0\n";
                }));
        List<String> found = Warnings.of(Input.of("test.lam", homeless + crowded));
        assertEquals(List.of("1: gave up on checking the cases of `f`: it takes too long"), found);
    }

    @Test
    void theMissingCaseOfAWideFunctionIsShownWhole() {
        String wide = "f" + " _".repeat(60);
        assertWarns(wide + " True = 0", "1: missing case: no clause matches `" + wide + " False`");
    }

    @Test
    void aLargeTermIsQuotedInPart() {
        List<String> found = Warnings.of(Input.of("test.lam", """
                symbol f
                upTo n = if n == 0 then [] else n :: upTo (n - 1)
                rule forall x. f x 0 = []
                rule forall y. f 0 y = upTo 1000
                """));
        assertEquals(1, found.size());
        String message = found.get(0);
        assertTrue(message.contains("1000 :: 999") && message.contains("...") && message.length() < 400, message);
    }

    @Test
    void givesUpOnManyOverlappingRulesAndSaysSo() {
        String rules = repeat(600, i -> "rule forall x. f " + i + " x = 0\nrule forall x. f x " + i + " = 0\n");
        List<String> found = Warnings.of(Input.of("test.lam", "symbol f\n" + rules));
        assertTrue(
                found.contains("1: gave up on checking the critical pairs of `f`: it takes too long"), found::toString);
    }
}
