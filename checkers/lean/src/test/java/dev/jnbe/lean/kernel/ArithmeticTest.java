package dev.jnbe.lean.kernel;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ArithmeticTest {
    private static final long[] EDGES = {
        0, 1, 2, 3, 31, 62, 63, 64, 65, 3_037_000_499L, 3_037_000_500L, 1L << 32, 1L << 62, Long.MAX_VALUE
    };

    @ParameterizedTest
    @EnumSource
    void wordsAgreeWithBigIntegers(Arithmetic operation) {
        for (long a : EDGES) {
            for (long b : EDGES) {
                long small = operation.onSmall(a, b);
                if (small >= 0) {
                    assertEquals(
                            operation.onBig(BigInteger.valueOf(a), BigInteger.valueOf(b)),
                            BigInteger.valueOf(small),
                            a + ", " + b);
                }
            }
        }
    }

    @Test
    void aHugeArgumentIsNoLimitIfTheResultIsSmall() {
        BigInteger huge = ONE.shiftLeft(2000);
        assertEquals(ONE, Arithmetic.POW.onBig(ONE, huge));
        assertEquals(ZERO, Arithmetic.POW.onBig(ZERO, huge));
        assertEquals(ONE, Arithmetic.POW.onBig(ZERO, ZERO));
        assertEquals(huge.multiply(huge), Arithmetic.POW.onBig(huge, BigInteger.TWO));
        assertEquals(ZERO, Arithmetic.SHIFT_LEFT.onBig(ZERO, huge));
        assertEquals(ZERO, Arithmetic.SHIFT_RIGHT.onBig(huge, huge));
    }
}
