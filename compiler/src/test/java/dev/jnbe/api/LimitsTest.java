package dev.jnbe.api;

import static dev.jnbe.api.Programs.answer;
import static dev.jnbe.api.Programs.assertLimit;
import static dev.jnbe.api.Programs.compile;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Evaluator;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.LimitException;
import dev.jnbe.LimitException.Limit;
import dev.jnbe.Program;
import dev.jnbe.Term;
import java.io.StringWriter;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class LimitsTest {
    private static final Duration BRIEF = Duration.ofMillis(30);
    private static final String SOURCE = """
            spin n = spin n
            ping n = pong n
            pong n = ping n
            sum 0 total = total
            sum n total = if total < 0 then 0 else sum (n - 1) (total + n)
            from n = n :: from (n + 1)
            knot = knot + 1
            shared = (sum 100 0, (spin 0, knot))
            slow = sum 30000000 0
            """;

    private final Program program = compile(SOURCE);
    private final Evaluator evaluator = program.evaluator();

    @ParameterizedTest
    @ValueSource(strings = {"spin 0", "ping 0", "(\\x. x x) (\\x. x x)", "fst (snd shared)"})
    void anEndlessTermRunsOutOfTimeEveryTime(String text) {
        Term term = program.parse(text);
        Evaluator hasty = evaluator.withTimeout(BRIEF);
        assertLimit(Limit.TIME, () -> hasty.normalise(term));
        assertLimit(Limit.TIME, () -> hasty.headForm(term));
        assertLimit(Limit.TIME, () -> hasty.convertible(term, Term.integer(0)));
        assertEquals("5050", answer(program, "fst shared"));
    }

    @Test
    void aConstantThatWasCutOffIsEvaluatedAgain() {
        assertLimit(
                Limit.TIME,
                () -> evaluator.withTimeout(Duration.ofMillis(2)).normalise(program.parse("(slow, spin 0)")));
        assertEquals("450000015000000", answer(program, "slow"));
    }

    @Test
    void aValueThatNeedsItselfIsReportedEveryTime() {
        for (String query : List.of("knot", "snd (snd shared)", "knot", "let x = x + 1 in x")) {
            assertLimit(Limit.CYCLE, () -> answer(program, query));
            assertEquals("5050", answer(program, "fst shared"));
        }
        assertEquals(
                Optional.of("knot"),
                assertLimit(Limit.CYCLE, () -> answer(program, "knot")).definition());
    }

    @Test
    void theSizeLimitIsExact() {
        Term two = Term.parse("\\f x. f (f x)");
        assertEquals(two, evaluator.withMaxSize(5).normalise(two));
        assertLimit(Limit.SIZE, () -> evaluator.withMaxSize(4).normalise(two));
        assertLimit(Limit.SIZE, () -> evaluator.withMaxSize(1000).normalise(program.parse("from 0")));
    }

    @Test
    void fuelNeedsMetering() {
        Evaluator metered =
                JnbeCompiler.create().withMetering().compile(SOURCE).evaluator().withFuel(10_000);
        assertLimit(Limit.FUEL, () -> metered.normalise(Term.parse("spin 0")));
        assertEquals(Term.integer(5050), metered.normalise(Term.parse("fst shared")));
        assertThrows(IllegalStateException.class, () -> evaluator.withFuel(1));
    }

    @Test
    void aLimitMayBeHugeButNotNegative() {
        assertEquals(
                Term.integer(2),
                evaluator.withTimeout(Duration.ofSeconds(Long.MAX_VALUE)).normalise(Term.parse("1 + 1")));
        assertThrows(IllegalArgumentException.class, () -> evaluator.withTimeout(Duration.ofNanos(-1)));
        assertThrows(IllegalArgumentException.class, () -> evaluator.withMaxSize(-1));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anInterruptStopsOnlyItsOwnThread(boolean onLargeStack) throws Exception {
        CountDownLatch started = new CountDownLatch(1);
        Supplier<LimitException> endless = () -> {
            started.countDown();
            return assertLimit(Limit.INTERRUPTED, () -> answer(program, "fst (snd shared)"));
        };
        FutureTask<Boolean> flag = new FutureTask<>(() -> {
            assertNotNull(onLargeStack ? Evaluator.onLargeStack(endless) : endless.get());
            return Thread.interrupted();
        });
        Thread thread = new Thread(flag);
        thread.start();
        started.await();
        assertEquals("5050", answer(program, "fst shared"));
        Thread.sleep(BRIEF.toMillis());
        thread.interrupt();
        assertEquals("500000500000", answer(program, "sum 1000000 0"));
        assertTrue(flag.get());
        assertEquals("5050", answer(program, "fst shared"));
    }

    @Test
    void anInterruptedThreadCompilesNothing() {
        Thread.currentThread().interrupt();
        assertLimit(Limit.INTERRUPTED, () -> compile(SOURCE));
        assertTrue(Thread.interrupted());
    }

    @Test
    void printingStopsAtAnInterrupt() {
        Term large = Term.list(Collections.nCopies(100_000, Term.name("element")));
        StringWriter out = new StringWriter() {
            @Override
            public StringWriter append(CharSequence text) {
                Thread.currentThread().interrupt();
                long end = System.nanoTime() + BRIEF.toNanos();
                while (System.nanoTime() < end) {
                    Thread.onSpinWait();
                }
                return super.append(text);
            }
        };
        assertLimit(Limit.INTERRUPTED, () -> evaluator.print(large, Term.Notation.SOURCE_NAMES, out));
        assertTrue(Thread.interrupted());
        assertTrue(out.toString().length() < large.toString().length());
    }
}
