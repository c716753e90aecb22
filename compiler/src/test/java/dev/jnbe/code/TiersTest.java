package dev.jnbe.code;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.compiler.Pipeline;
import dev.jnbe.compiler.optimise.Optimisation;
import dev.jnbe.compiler.tier.Settings;
import dev.jnbe.runtime.control.Budget;
import dev.jnbe.runtime.control.Supervisor;
import dev.jnbe.runtime.eval.Engine;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.spi.Compiled;
import dev.jnbe.runtime.spi.Options;
import dev.jnbe.runtime.spi.Text;
import dev.jnbe.runtime.term.Printer;
import java.lang.management.ManagementFactory;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Cold code makes no class, and hot code becomes bytecode. */
class TiersTest {
    private static final Pipeline PIPELINE = new Pipeline(new Settings(EnumSet.allOf(Optimisation.class), 100));

    private static String answer(String source) {
        return Supervisor.run(Budget.NONE, () -> {
            List<Text> texts = List.of(new Text("tiers.lam", null, source, false));
            Compiled program = PIPELINE.compile(texts, List.of(), Options.DEFAULT, Linkage.prelude(false));
            Engine engine = new Engine(program.linkage(), false, PIPELINE);
            return Printer.text(engine.normalise(program.questions().get(0).term(), Budget.UNLIMITED));
        });
    }

    /** Those of a second run, when the compiler's own are loaded. */
    private static long classesLoadedBy(String source, String expected) {
        assertEquals(expected, answer(source));
        long before = ManagementFactory.getClassLoadingMXBean().getTotalLoadedClassCount();
        assertEquals(expected, answer(source));
        return ManagementFactory.getClassLoadingMXBean().getTotalLoadedClassCount() - before;
    }

    @Test
    void definitionsThatRunOnceMakeNoClass() {
        String chain = IntStream.range(0, 2000)
                .mapToObj(i -> "f" + (i + 1) + " [] = 0\nf" + (i + 1) + " (x :: xs) = f" + i + " (x + 1 :: xs)\n")
                .collect(Collectors.joining());
        assertEquals(0, classesLoadedBy("f0 xs = xs\n" + chain + "f2000 [0]", "[2000]"));
    }

    @Test
    void aHotFunctionIsCompiled() {
        assertTrue(classesLoadedBy("go n a = if n == 0 then a else go (n - 1) (a + n)\ngo 1000 0", "500500") > 0);
    }

    @Test
    void aHotLambdaIsCompiledWithWhatItCaptures() {
        String query = "(\\step. let id x = x; go n = if n == 0 then y else go (id n - step) in go 30000) (1 + 2)";
        assertTrue(classesLoadedBy(query, "y") > 0);
    }
}
