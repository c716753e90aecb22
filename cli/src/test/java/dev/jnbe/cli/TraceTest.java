package dev.jnbe.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.api.Test;

/** Seeing what fires. */
class TraceTest {
    private static final String PROGRAM = """
            start = ping 0
            ping n = pong (n + 1)
            pong n = ping n
            double n = n + n
            quad n = double (double n)
            """;

    private static Outcome run(String... words) {
        return Outcome.piping(PROGRAM, words);
    }

    @Test
    void aTraceTakesANameOnlyAfterAnEqualsSign() {
        Outcome all = new Outcome(0, "k + k\n", "<stdin>:4: double k = k + k\n");
        assertEquals(all, run("--trace", "-", "-e", "double k"));
        assertEquals(all, run("-e", "double k", "--trace", "--", "-"));
        assertEquals(
                new Outcome(0, "4\n", "<stdin>:5: quad 1 = double (double 1)\n"),
                run("-", "--trace=quad", "-e", "quad 1"));
        run("-", "--trace=none", "-e", "1").assertReports(2, "cannot trace `none`");
        run("-", "--trace", "--io", "bits").assertReports(2, "cannot be traced");
    }

    @Test
    void eachQueryHasItsProfile() {
        assertEquals(new Outcome(0, "4\n1\n", """
                        2 <stdin>:4: double
                        1 <stdin>:5: quad
                        3 reductions by clauses and rules in all
                        0 reductions by clauses and rules in all
                        """), run("-", "--profile", "--jobs", "2", "-e", "quad 1", "-e", "1"));
        run("-", "--profile", "--timeout", "2", "-e", "start").assertReports(3, " <stdin>:2: ping\n");
    }

    @Test
    void aLimitNamesTheRulesOfTheLoop() {
        for (Outcome outcome : new Outcome[] {
            run("-", "--fuel", "100", "-e", "start"),
            run("-", "--fuel", "100", "--profile", "-e", "assert start = 1"),
            run("-", "--timeout", "0.1", "--interpret", "-e", "start")
        }) {
            outcome.assertReports(3, "<stdin>:2:1: note: `ping` was firing here");
            outcome.assertReports(3, "<stdin>:3:1: note: `pong` was firing here");
            assertFalse(outcome.err().contains("`start` was firing"), outcome.err());
        }
    }
}
