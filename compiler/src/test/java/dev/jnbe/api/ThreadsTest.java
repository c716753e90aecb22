package dev.jnbe.api;

import static dev.jnbe.api.Programs.answer;
import static dev.jnbe.api.Programs.assertLimit;
import static dev.jnbe.api.Programs.compile;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jnbe.Evaluator;
import dev.jnbe.LimitException;
import dev.jnbe.Program;
import dev.jnbe.Term;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class ThreadsTest {
    private static final int THREADS = 8;
    private static final String SOURCE = """
            zip (a :: xs) (b :: ys) = a + b :: zip xs ys
            rest (_ :: xs) = xs
            fibs = 0 :: 1 :: zip fibs (rest fibs)
            at 0 (x :: _) = x
            at n (_ :: xs) = at (n - 1) xs
            spin n = spin n
            """;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void threadsShareAProgramAndItsConstants(boolean fromJar, @TempDir Path directory) throws Exception {
        Path jar = directory.resolve("fibs.jar");
        compile(SOURCE).writeJar(jar);
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        try {
            for (int round = 0; round < 5; round++) {
                // A new program, so that the threads also race to make its classes.
                Program program = fromJar ? Program.load(jar) : compile(SOURCE);
                CyclicBarrier start = new CyclicBarrier(THREADS);
                List<Future<?>> results = new ArrayList<>();
                for (int thread = 0; thread < THREADS; thread++) {
                    int seed = thread;
                    results.add(pool.submit(() -> {
                        start.await();
                        ask(program, seed);
                        return null;
                    }));
                }
                for (Future<?> result : results) {
                    result.get();
                }
            }
        } finally {
            pool.shutdownNow();
        }
    }

    /** Some threads extend the program, and some give up in the middle of a query. */
    private static void ask(Program shared, int seed) {
        Program program = seed % 2 == 0 ? shared : shared.extend("own = " + seed);
        Evaluator hasty = program.evaluator().withTimeout(Duration.ofMillis(1));
        Random random = new Random(seed);
        for (int i = 0; i < 20; i++) {
            int index = random.nextInt(300);
            assertEquals(fibonacci(index).toString(), answer(program, "at " + index + " fibs"));
            if (i == seed) {
                assertLimit(LimitException.Limit.TIME, () -> hasty.normalise(Term.parse("at 2000 fibs + spin 0")));
            }
        }
    }

    private static BigInteger fibonacci(int index) {
        BigInteger current = BigInteger.ZERO;
        BigInteger next = BigInteger.ONE;
        for (int i = 0; i < index; i++) {
            next = next.add(current);
            current = next.subtract(current);
        }
        return current;
    }
}
