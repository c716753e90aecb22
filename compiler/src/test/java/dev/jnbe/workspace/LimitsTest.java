package dev.jnbe.workspace;

import static dev.jnbe.api.Programs.assertLimit;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Core;
import dev.jnbe.Desk;
import dev.jnbe.Desk.Tier;
import dev.jnbe.Env;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.LimitException;
import dev.jnbe.LimitException.Limit;
import dev.jnbe.Program;
import dev.jnbe.Value;
import dev.jnbe.Workspace;
import dev.jnbe.api.ChildJvm;
import dev.jnbe.api.Programs;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** After a limit a workspace's definitions are good, and a value works or says that it does not. */
class LimitsTest {
    private static final String PROGRAM = """
            down n = if n == 0 then 0 else down (n - 1)
            grow n = n :: grow (n + 1)
            walk (_ :: rest) = walk rest
            """;

    private static Desk furnished(Desk desk) {
        return desk.constructors("z c")
                .symbols("sum spin")
                .holes("h")
                .rules("a. sum 0 a = a", "n a. sum n a = sum (n - 1) (c a)", "x. spin x = spin x")
                .define("long", "down 300 + down 400")
                .define("pair", "c long (sum 2 z)")
                .solve("h", "long + 1");
    }

    private static void assertStillGood(Desk desk) {
        assertEquals("c (c 0 (c (c z))) 1", desk.show("c pair h"));
    }

    private static void assertRightOrAbandoned(Desk desk, Value value, String expected) {
        try {
            assertEquals(expected, desk.show(value));
        } catch (LimitException reached) {
            assertEquals(Limit.ABANDONED, reached.limit());
        }
    }

    @ParameterizedTest
    @EnumSource
    void afterTimeHasRunOut(Tier tier) {
        Desk desk = furnished(tier.desk(PROGRAM)).define("endless", "spin z");
        for (String endless : List.of("spin z", "endless", "endless", "down (-1)", "(\\x. x x) (\\x. x x)")) {
            desk.workspace.setTimeout(Duration.ofMillis(20));
            assertLimit(Limit.TIME, () -> desk.workspace.head(desk.value(endless)));
            desk.workspace.setTimeout(Desk.PATIENCE);
            assertStillGood(desk);
        }
    }

    @ParameterizedTest
    @EnumSource
    void afterAnInterrupt(Tier tier) {
        Desk desk = tier.desk(PROGRAM);
        furnished(desk);
        Value value = desk.value("c pair h");
        Thread.currentThread().interrupt();
        try {
            assertLimit(Limit.INTERRUPTED, () -> desk.show(value));
        } finally {
            assertTrue(Thread.interrupted());
        }
        assertStillGood(desk);
        assertRightOrAbandoned(desk, value, "c (c 0 (c (c z))) 1");
    }

    /** Fuel cuts the work off at each of its steps in turn. */
    @Test
    void afterFuelHasRunOutAnywhere() {
        Program metered = JnbeCompiler.create().withMetering().compile(PROGRAM);
        int cut = 0;
        for (int fuel = 0; fuel < 2500; fuel += fuel < 60 ? 1 : 97) {
            Desk desk = furnished(new Desk(metered.evaluator().withFuel(fuel).workspace()));
            Value value = desk.value("c pair h");
            try {
                assertEquals("c (c 0 (c (c z))) 1", desk.show(value));
            } catch (LimitException reached) {
                assertEquals(Limit.FUEL, reached.limit());
                cut++;
            }
            desk.workspace.setFuel(1_000_000);
            assertRightOrAbandoned(desk, value, "c (c 0 (c (c z))) 1");
            assertStillGood(desk);
        }
        assertTrue(cut > 60);
    }

    @Test
    void fuelCountsATermThatAnotherWorkspaceHasCompiled() {
        Core half = Core.lambda("x", Core.variable(0).apply(Core.variable(0)));
        Workspace<String> hot = Tier.COMPILED.desk("").workspace;
        hot.head(hot.eval(half.apply(Core.lambda("y", Core.variable(0))), Env.empty()));
        Program metered = JnbeCompiler.create().withMetering().compile("");
        Workspace<String> counting = new Desk(metered.evaluator().withFuel(1000).workspace()).workspace;
        assertLimit(Limit.FUEL, () -> counting.head(counting.eval(half.apply(half), Env.empty())));
    }

    @Test
    void theSizeLimitCountsSharedPartsEachTime() {
        Desk desk = furnished(
                new Desk(Programs.compile(PROGRAM).evaluator().withMaxSize(2047).workspace()));
        Value fits = desk.value("(\\x. " + "let x = c x x in ".repeat(10) + "x) z");
        Value tooLarge = desk.workspace.apply(desk.named("c"), fits);
        assertEquals(2047, desk.workspace.normalise(fits).size());
        assertEquals(
                Core.Kind.APPLICATION, desk.workspace.quote(fits, Env.empty()).kind());
        assertLimit(Limit.SIZE, () -> desk.workspace.normalise(tooLarge));
        assertLimit(Limit.SIZE, () -> desk.workspace.quote(tooLarge, Env.empty()));
        assertLimit(Limit.SIZE, () -> desk.workspace.quoteFolded(tooLarge, Env.empty()));
        assertStillGood(desk);
    }

    @Test
    void aValueThatNeedsItselfIsReported() {
        Desk desk = furnished(Tier.STANDARD.desk(PROGRAM));
        AtomicReference<Value> itself = new AtomicReference<>();
        itself.set(desk.workspace.defer(() -> desk.workspace.apply(desk.named("down"), itself.get())));
        assertLimit(Limit.CYCLE, () -> desk.workspace.head(itself.get()));
        assertLimit(Limit.ABANDONED, () -> desk.workspace.head(itself.get()));
        assertStillGood(desk);
    }

    @ParameterizedTest
    @ValueSource(strings = {"normalise", "quote"})
    void aValueThatContainsItselfIsReported(String method) {
        Desk desk = furnished(Tier.STANDARD.desk(PROGRAM));
        Value ones = desk.programValue("let ones = 1 :: ones in ones");
        assertLimit(Limit.CYCLE, () -> {
            if (method.equals("quote")) {
                desk.workspace.quote(ones, Env.empty());
            } else {
                desk.workspace.normalise(ones);
            }
        });
        assertStillGood(desk);
    }

    @Test
    void whatAnInputThrowsIsPassedOnOnce() {
        Desk desk = furnished(Tier.STANDARD.desk(PROGRAM));
        RuntimeException failure = new IllegalStateException();
        Value input = desk.workspace.defer(() -> {
            throw failure;
        });
        Value value = desk.workspace.apply(desk.value("\\x. down (h + x)"), input);
        assertSame(failure, assertThrows(IllegalStateException.class, () -> desk.show(value)));
        assertLimit(Limit.ABANDONED, () -> desk.show(input));
        assertLimit(Limit.ABANDONED, () -> desk.show(value));
        assertStillGood(desk);
    }

    @Test
    void afterTheHeapOrTheStackHasRunOut(@TempDir Path directory) throws Exception {
        List<String> lines = ChildJvm.run(
                directory, "-Xmx48m", "-XX:MaxRAM=200m", "-cp", ChildJvm.CLASS_PATH, Exhaustion.class.getName());
        assertEquals(List.of("MEMORY", "DEPTH", "MEMORY"), lines);
    }

    /** Runs in a small JVM of its own. */
    static final class Exhaustion {
        private Exhaustion() {}

        public static void main(String[] arguments) {
            Desk desk = furnished(Tier.STANDARD.desk(PROGRAM + "sink n = 1 + sink n\n"))
                    .define("all", "grow 0");
            for (String term : List.of("walk all", "sink 0", "sum (-1) z")) {
                LimitException reached =
                        assertThrows(LimitException.class, () -> desk.workspace.head(desk.value(term)));
                System.out.println(reached.limit());
                assertStillGood(desk);
                assertFalse(desk.convertible("all", "grow 1"));
            }
        }
    }
}
