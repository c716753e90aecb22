package dev.jnbe.lean;

import static dev.jnbe.lean.Export.json;
import static dev.jnbe.lean.Outcome.CHECKER;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Exports that are deep, shared, slow or too large. */
class LimitsTest {
    /** It counts down from 10^15 in constant space. */
    private static final String ENDLESS = """
            thm slow : Eq.{1} Bool (Nat.rec.{1} (fun (n : Nat) => Bool) Bool.true (fun (n : Nat) (b : Bool) => b)
              1000000000000000) Bool.true := Eq.refl.{1} Bool Bool.true;
            """;

    private final Export export = Outcome.library(0);

    private int term(String text) {
        return export.expression(new Notation(text).term());
    }

    private int apply(int function, int argument) {
        return export.define("ie", json("'app':{'fn':%d,'arg':%d}", function, argument));
    }

    private int lambda(String binder, int body) {
        return export.define(
                "ie", json("'lam':{'name':%d,'type':%d,'body':%d}", export.name(binder), term("Nat"), body));
    }

    private static int iterate(int times, int start, IntUnaryOperator step) {
        int result = start;
        for (int i = 0; i < times; i++) {
            result = step.applyAsInt(result);
        }
        return result;
    }

    private void declare(String name, int type, int value) {
        export.add(json(
                "{'def':{'name':%d,'levelParams':[],'type':%d,'value':%d,'safety':'safe','hints':'abbrev'}}",
                export.name(name), type, value));
    }

    @Test
    void anExpressionMayBeAMillionDeep() {
        int successor = term("Nat.succ");
        declare("deep", term("Nat"), iterate(1_000_000, term("0"), inner -> apply(successor, inner)));
        export.declare("thm counted : Eq.{1} Nat deep 1000000 := Eq.refl.{1} Nat 1000000;");
        Outcome.of(CHECKER, export.text()).assertAccepted();
    }

    @Test
    void aGraphUnderBindersIsTypedAndComparedInLinearTime() {
        export.declare("axiom both : (Nat -> Nat) -> (Nat -> Nat) -> Nat -> Nat;");
        int both = term("both");
        int variable = term("#0");
        for (String name : new String[] {"one", "other"}) {
            int graph = iterate(
                    200,
                    variable,
                    inner -> apply(apply(apply(both, lambda(name, inner)), lambda("y", inner)), variable));
            declare(name, term("Nat -> Nat"), lambda(name, graph));
        }
        export.declare("thm same : Eq.{1} (Nat -> Nat) one one := Eq.refl.{1} (Nat -> Nat) (fun (x : Nat) => one x);");
        Outcome.of(CHECKER, export.text()).assertAccepted();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Nat.pow 3 100000000000", "Nat.shiftLeft 1 100000000000000000000"})
    void aHugeNumberIsALimit(String number) {
        export.declare("thm huge : Eq.{1} Nat (" + number + ") 0 := Eq.refl.{1} Nat 0;");
        Outcome.of(CHECKER, export.text())
                .assertEnds(Verdict.LIMIT_REACHED, export.lineCount(), "too large for memory");
    }

    @Test
    void aSlowDeclarationIsNamed() {
        export.declare(ENDLESS);
        Outcome.of(Checker.create().withTimeout(Duration.ofSeconds(3)), export.text())
                .assertEnds(Verdict.LIMIT_REACHED, export.lineCount(), "in `slow`: the time limit");
    }

    @Test
    void theFirstErrorDoesNotDependOnTheJobs() {
        export.declare(ENDLESS);
        int line = export.lineCount();
        export.declare("def wrong : Nat := Bool.true;").add("no JSON");
        Outcome.of(Checker.create().withJobs(3).withTimeout(Duration.ofSeconds(3)), export.text())
                .assertEnds(Verdict.LIMIT_REACHED, line, "`slow`");
    }

    @Test
    void anInterruptEndsTheCheck() {
        String text = export.declare(ENDLESS).text();
        Thread.currentThread().interrupt();
        Outcome outcome = Outcome.of(CHECKER, text);
        assertTrue(Thread.interrupted());
        assertEquals(Verdict.LIMIT_REACHED, outcome.verdict());
    }
}
