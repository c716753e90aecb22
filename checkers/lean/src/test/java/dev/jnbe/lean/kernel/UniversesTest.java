package dev.jnbe.lean.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jnbe.lean.term.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares the canonical form of random levels with their values under assignments that tell all such levels apart. */
class UniversesTest {
    private static final int[] VALUES = {0, 1, 2, 500};
    private static final int ASSIGNMENTS = 4 * 4 * 4;

    private record Sample(Universe level, List<Integer> values) {
        Sample(Universe level, IntUnaryOperator value) {
            this(level, IntStream.range(0, ASSIGNMENTS).map(value).boxed().toList());
        }

        int at(int assignment) {
            return values.get(assignment);
        }
    }

    @ParameterizedTest
    @MethodSource("dev.jnbe.lean.Outcome#seeds")
    void levelsAreEqualIfTheyAreForAllValues(long seed) {
        Random random = new Random(seed);
        Universes algebra = new Universes();
        List<Sample> samples = new ArrayList<>(List.of(new Sample(algebra.zero, i -> 0)));
        for (int shift : new int[] {0, 2, 4}) {
            samples.add(new Sample(algebra.parameter(Name.of("u" + shift)), i -> VALUES[i >> shift & 3]));
        }
        while (samples.size() < 400) {
            Sample a = samples.get(random.nextInt(samples.size()));
            Sample b = samples.get(random.nextInt(Math.min(samples.size(), 12)));
            samples.add(
                    switch (random.nextInt(4)) {
                        case 0 -> new Sample(algebra.successor(a.level), i -> a.at(i) + 1);
                        case 1 -> new Sample(algebra.max(a.level, b.level), i -> Math.max(a.at(i), b.at(i)));
                        default ->
                            new Sample(
                                    algebra.imax(a.level, b.level), i -> b.at(i) == 0 ? 0 : Math.max(a.at(i), b.at(i)));
                    });
        }
        for (Sample a : samples) {
            assertEquals(!a.values.contains(0), a.level.isNeverZero());
            for (Sample b : samples) {
                assertEquals(a.values.equals(b.values), a.level == b.level);
                assertEquals(
                        IntStream.range(0, ASSIGNMENTS).allMatch(i -> a.at(i) <= b.at(i)),
                        algebra.isAtMost(a.level, b.level));
            }
        }
    }
}
