package dev.jnbe.property;

import dev.jnbe.Evaluator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** The seeds of a property. {@code -Djnbe.seeds=N} and {@code -Djnbe.firstSeed=N} widen or move every range. */
public final class Seeds {
    private Seeds() {}

    /** One test for each seed. The checks run on a large stack, which the oracle needs. */
    public static Stream<DynamicTest> tests(int usualCount, Consumer<Dice> check) {
        long first = Long.getLong("jnbe.firstSeed", 0);
        return Stream.iterate(first, seed -> seed + 1)
                .limit(Integer.getInteger("jnbe.seeds", usualCount))
                .map(seed -> DynamicTest.dynamicTest("seed " + seed, () -> run(seed, check)));
    }

    private static void run(long seed, Consumer<Dice> check) {
        try {
            Evaluator.onLargeStack(() -> {
                check.accept(new Dice(seed));
                return seed;
            });
        } catch (AssertionError | RuntimeException failure) {
            throw new AssertionError("seed " + seed + ": " + failure.getMessage(), failure);
        }
    }
}
