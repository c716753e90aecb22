package dev.jnbe.lean.term;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Caches are keyed on the variables from the lowest free one on, so none may be missed. */
class FreeIndicesTest {
    @ParameterizedTest
    @MethodSource("dev.jnbe.lean.Outcome#seeds")
    void noFreeIndexIsMissed(long seed) {
        Random random = new Random(seed);
        for (int round = 0; round < 2000; round++) {
            int spread = 1 + random.nextInt(200);
            FreeIndices free = FreeIndices.NONE;
            BitSet exact = new BitSet();
            for (int step = 0; step < 250; step++) {
                if (random.nextInt(2 + step) < 2) {
                    int one = random.nextInt(spread);
                    int other = random.nextInt(spread);
                    free = free.union(FreeIndices.of(one).union(FreeIndices.of(other)));
                    exact.set(one);
                    exact.set(other);
                } else {
                    free = free.outsideBinder();
                    exact = exact.get(1, spread + 1);
                }
                int lowest = Math.max(0, exact.nextSetBit(0));
                assertEquals(exact.length(), free.range);
                assertTrue(spread < 63 ? free.lowest == lowest : free.lowest <= lowest);
            }
        }
    }
}
