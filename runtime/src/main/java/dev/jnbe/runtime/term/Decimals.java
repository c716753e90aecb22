package dev.jnbe.runtime.term;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.control.Stop;
import java.math.BigInteger;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Integers to and from decimal digits, in time that stays reasonable and interruptible for huge ones. */
public final class Decimals {
    private static final int DIRECT_DIGITS = 2_000;
    private static final int DIRECT_BITS = 100_000;
    private static final int POLL_MILLIS = 5;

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

    /** For work that can start again on another thread. */
    public static String format(BigInteger integer) {
        if (integer.bitLength() > DIRECT_BITS) {
            Run.beforeLongStep();
        }
        return integer.toString();
    }

    /** For work that has to stay on its thread: a huge integer goes to another, which a limit leaves behind. */
    static String formatAside(BigInteger integer) {
        if (integer.bitLength() <= DIRECT_BITS) {
            return integer.toString();
        }
        FutureTask<String> digits = new FutureTask<>(integer::toString);
        Thread thread = new Thread(null, digits, "jnbe-digits", 0, false);
        thread.setDaemon(true);
        thread.start();
        try {
            while (!digits.isDone()) {
                Run.poll();
                thread.join(POLL_MILLIS);
            }
            return digits.get();
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new Stop(Stop.Reason.INTERRUPTED, interrupt);
        } catch (ExecutionException full) {
            throw new Stop(Stop.Reason.MEMORY, full);
        }
    }
}
