package dev.jnbe.code;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import dev.jnbe.Strategy;
import dev.jnbe.api.Programs;

/** Runs a query on compiled declarations under either strategy. */
final class Answers {
    private Answers() {}

    static String of(Program program, String query) {
        return Programs.answer(program, query);
    }

    static Program compile(Strategy strategy, String source) {
        return JnbeCompiler.create().withStrategy(strategy).compile(source);
    }

    static void assertBoth(String expected, String source, String query) {
        for (Strategy strategy : Strategy.values()) {
            assertEquals(expected, of(compile(strategy, source), query), strategy + ": " + query);
        }
    }
}
