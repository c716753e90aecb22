package dev.jnbe.property;

import dev.jnbe.Evaluator;
import java.util.function.BiConsumer;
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

    /** The same, and one more test, which fails unless so many percent of all the seeds' cases got an answer. */
    public static Stream<DynamicTest> tests(int usualCount, int leastPercent, BiConsumer<Dice, Tally> check) {
        Tally tally = new Tally();
        return Stream.concat(
                tests(usualCount, dice -> check.accept(dice, tally)),
                Stream.of(DynamicTest.dynamicTest("enough cases got an answer", () -> tally.finish(leastPercent))));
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
