package dev.jnbe.code;

import static dev.jnbe.code.Answers.assertBoth;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.jnbe.Input;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.LimitException;
import dev.jnbe.Program;
import dev.jnbe.Term;
import dev.jnbe.property.Outcomes;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the random tests leave out: the order of printing, large multisets, limits and errors. */
class SymbolsWithLawsTest {
    private static final String SUMS = """
            data Item = A | B | Key Int Int
            symbol plus [assoc comm]
            symbol meet [comm]
            symbol get slope never
            rule forall k v w. plus (Key k v) (Key k w) = Key k (v + w)
            rule forall k v rest. get k (plus (Key k v) rest) = v
            rule forall c. slope (\\x. plus x c) = c
            rule forall x y. never (plus x y) = x when x = A
            keys n = if n == 0 then B else plus (Key (n % 20000) 1) (keys (n - 1))
            doubled n x = if n == 0 then x else doubled (n - 1) (plus x x)
            """;

    @Test
    void operandsPrintInAnOrderThatDependsOnlyOnTheirNormalForms() {
        for (String query : List.of("plus (plus b (1 + 1)) (plus a A)", "plus (plus A a) (plus 2 b)")) {
            assertBoth("plus 2 (plus A (plus a b))", SUMS, query);
        }
        assertBoth("\\z y. meet z y", SUMS, "\\z y. meet y z");
        assertBoth(
                "plus 1 (plus \"a\" (plus \"ab\" \"ab\"))", SUMS, "plus (plus \"ab\" \"a\") (plus 1 (\"a\" ++ \"b\"))");
        assertBoth("meet (meet a b) (meet a c)", SUMS, "meet (meet c a) (meet b a)");
        assertBoth(
                "plus (if a then 1 else 2) (if a then 1 else 3)",
                SUMS,
                "plus (if a then 1 else 3) (if a then 1 else 2)");
    }

    @Test
    void aVariableUnderALambdaTakesOnlyWhatItMayDependOn() {
        assertBoth("plus a b", SUMS, "slope (\\y. plus a (plus y b))");
        assertBoth("slope (\\y. plus y y)", SUMS, "slope (\\y. plus y y)");
    }

    @Test
    void addingAnOperandTakesNoPassOverTheOthers() {
        assertBoth("3", SUMS, "get 77 (keys 60000)");
        assertBoth("1", SUMS, "get 5 (plus (Key 5 1) (doubled 60 a))");
    }

    @Test
    void aSearchThatExplodesObeysTheLimits() {
        Term search = Term.parse("never (keys 200)");
        Program program = JnbeCompiler.create().withMetering().compile(SUMS);
        assertThrows(
                LimitException.class,
                () -> program.evaluator().withTimeout(Duration.ofMillis(200)).normalise(search));
        assertThrows(
                LimitException.class, () -> program.evaluator().withFuel(20_000).normalise(search));
    }

    @Test
    void badDeclarationsAreRefused() {
        Outcomes.assertOneError(Input.of("test.lam", "symbol f [assoc]"), "1:16", "`[assoc comm]`");
        Outcomes.assertOneError(Input.of("test.lam", "symbol f [comm]\nrule forall x. f x = x"), "2:16", "takes 2");
    }

    @Test
    void aListInColumnOneIsStillAQuery() {
        assertEquals(List.of("[comm]"), Outcomes.results(Input.of("test.lam", "symbol f\n[comm]")));
    }

    @Test
    void checkDoesNotCompareLeftSidesWithLawsAsTrees() {
        String source = """
                data Item = A | B
                symbol plus [assoc comm]
                rule forall x y. plus (plus x x) y = y
                rule forall x. plus x x = A
                """;
        assertEquals(List.of(), JnbeCompiler.create().check(List.of(Input.of("test.lam", source))));
    }
}
