package dev.jnbe.runtime.term;

import dev.jnbe.runtime.control.Run;
import java.math.BigInteger;

/** Integers to and from decimal digits, in time that stays reasonable and interruptible for huge ones. */
public final class Decimals {
    private static final int DIRECT_DIGITS = 2_000;
    private static final int DIRECT_BITS = 100_000;

    private Decimals() {}

    /** The constructor of {@link BigInteger} is quadratic, so long numerals are read in halves. */
    public static BigInteger parse(String digits) {
        Run.poll();
        if (digits.length() <= DIRECT_DIGITS) {
            return new BigInteger(digits);
        }
        int low = digits.length() / 2;
        int split = digits.length() - low;
        return parse(digits.substring(0, split))
                .multiply(BigInteger.TEN.pow(low))
                .add(parse(digits.substring(split)));
    }

    static String format(BigInteger integer) {
        if (integer.bitLength() > DIRECT_BITS) {
            Run.beforeLongStep();
        }
        return integer.toString();
    }
}
