package dev.jnbe.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Desk;
import dev.jnbe.InputException;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import dev.jnbe.Strategy;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** However long the code of {@link JnbeCompiler#withInterpretation} runs, no class is made for it. */
class InterpretationTest {
    private static final String LOOP = "down n = if n == 0 then 0 else down (n - 1)\n";

    /** Those of the run that makes fewest, since jnbe and the JVM load some of their own at first. */
    private static long classesMadeBy(JnbeCompiler compiler, Function<JnbeCompiler, String> zero) {
        long fewest = Long.MAX_VALUE;
        for (int run = 0; run < 3; run++) {
            long before = ManagementFactory.getClassLoadingMXBean().getTotalLoadedClassCount();
            assertEquals("0", zero.apply(compiler));
            fewest = Math.min(fewest, ManagementFactory.getClassLoadingMXBean().getTotalLoadedClassCount() - before);
        }
        return fewest;
    }

    private static void assertOnlyInterprets(Function<JnbeCompiler, String> zero) {
        assertEquals(0, classesMadeBy(JnbeCompiler.create().withInterpretation(), zero));
        assertTrue(classesMadeBy(JnbeCompiler.create(), zero) > 0);
    }

    private static String answer(Program program, String query) {
        return program.evaluator().normalise(program.parse(query)).toString();
    }

    @Test
    void aFunction() {
        assertOnlyInterprets(compiler -> answer(compiler.compile(LOOP), "down 50000"));
    }

    @Test
    void laterOptionsKeepIt() {
        assertOnlyInterprets(compiler ->
                answer(compiler.withEta().withStrategy(Strategy.STRICT).compile(LOOP), "down 50000"));
    }

    @Test
    void anExtension() {
        assertOnlyInterprets(compiler -> answer(compiler.compile("").extend(LOOP), "down 50000"));
    }

    @Test
    void aLambdaOfAQuery() {
        assertOnlyInterprets(
                compiler -> answer(compiler.compile(""), "let go n = if n == 0 then 0 else go (n - 1) in go 100000"));
    }

    @Test
    void theRulesOfAWorkspace() {
        assertOnlyInterprets(
                compiler -> new Desk(compiler.declare(List.of()).evaluator().workspace())
                        .symbols("down")
                        .rules(". down 0 = 0", "n. down n = down (n - 1)")
                        .show("down 50000"));
    }

    /** Only bytecode can match the λ, but the loop that the rule calls need not be compiled with it. */
    @Test
    void aRuleThatNeedsBytecodeTakesNothingAlong() {
        JnbeCompiler compiler = JnbeCompiler.create().withInterpretation();
        String rule = "symbol f\nrule forall c. f (\\x. c) = down c\n";
        String thunks = "down n = if n == 0 then 0 else fst (down (n - 1), down (n - 2))\n";
        assertEquals(
                classesMadeBy(compiler, same -> answer(same.compile("down n = 0\n" + rule), "f (\\x. 9)")),
                classesMadeBy(compiler, same -> answer(same.compile(thunks + rule), "f (\\x. 9)")));
    }

    @Test
    void anEmptyProgramHasThePreludeAndItsOptions() {
        assertEquals("1", answer(JnbeCompiler.create().compile(""), "fst (1, 2)"));
        assertEquals("f", answer(JnbeCompiler.create().withEta().declare(List.of()), "\\x. f x"));
        assertThrows(
                InputException.class,
                () -> JnbeCompiler.create().withOpaque("f").compile(""));
    }
}
