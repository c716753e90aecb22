package dev.jnbe.runtime.link;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.control.Stop;
import dev.jnbe.runtime.control.Trial;
import dev.jnbe.runtime.domain.Big;
import dev.jnbe.runtime.domain.Reviver;
import dev.jnbe.runtime.domain.Small;
import dev.jnbe.runtime.domain.Str;
import dev.jnbe.runtime.term.Operator;
import dev.jnbe.runtime.value.False;
import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.True;
import dev.jnbe.runtime.value.Value;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The operators on any operands. Compiled code tries small integers first, and comes here for the rest. */
public final class Arithmetic {
    /** From here on one multiplication or division takes longer than a caller should wait to be let go. */
    private static final int LONG_STEP_BITS = 200_000;

    /** From here on an operation is more than the one step that a trial counts for it. */
    private static final int TRIAL_BITS = 4096;

    private Arithmetic() {}

    /** Evaluates both operands, and says whether the operation has a result. */
    public static boolean computes(Operator operator, Value left, Value right) {
        Value a = Reviver.upToDate(left);
        Value b = Reviver.upToDate(right);
        if (a instanceof Str && b instanceof Str) {
            return !operator.isArithmetic();
        }
        boolean divides = operator == Operator.DIVIDE || operator == Operator.REMAINDER;
        return operator != Operator.JOIN
                && Big.isInteger(a)
                && Big.isInteger(b)
                && !(divides && b instanceof Small small && small.value == 0);
    }

    public static Value operate(Operator operator, Value left, Value right) {
        Value a = Reviver.upToDate(left);
        Value b = Reviver.upToDate(right);
        if (!computes(operator, a, b)) {
            return new StuckCall(Prelude.symbol(operator), a, b);
        }
        if (a instanceof Small x && b instanceof Small y) {
            Value result = onSmall(operator, x.value, y.value);
            if (result != null) {
                return result;
            }
        } else if (a instanceof Str x && b instanceof Str y) {
            return onStrings(operator, x, y);
        }
        try {
            return onBig(operator, Big.valueOf(a), Big.valueOf(b));
        } catch (ArithmeticException tooLarge) {
            throw new Stop(Stop.Reason.SIZE, tooLarge);
        }
    }

    /** The result, or null if it is stuck or may not be small. */
    public static @Nullable Value onSmall(Operator operator, long a, long b) {
        return switch (operator) {
            case ADD -> sumFits(a, b) ? new Small(a + b) : null;
            case SUBTRACT -> differenceFits(a, b) ? new Small(a - b) : null;
            case MULTIPLY -> productFits(a, b) ? new Small(a * b) : null;
            case DIVIDE -> b == 0 || b == -1 ? null : new Small(Math.floorDiv(a, b));
            case REMAINDER -> b == 0 ? null : new Small(Math.floorMod(a, b));
            case JOIN -> null;
            default -> compare(a, b, operator.outcomes());
        };
    }

    public static boolean sumFits(long a, long b) {
        long sum = a + b;
        return ((a ^ sum) & (b ^ sum)) >= 0;
    }

    public static boolean differenceFits(long a, long b) {
        return ((a ^ b) & (a ^ (a - b))) >= 0;
    }

    public static boolean productFits(long a, long b) {
        return Math.multiplyHigh(a, b) == (a * b) >> 63;
    }

    private static Value onStrings(Operator operator, Str a, Str b) {
        if (operator == Operator.JOIN) {
            return a.join(b);
        }
        if (Math.max(a.length(), b.length()) > TRIAL_BITS) {
            Trial.giveUpIfUnderWay();
        }
        boolean ordered = operator != Operator.EQUAL && operator != Operator.NOT_EQUAL;
        return compare(ordered ? a.compareWith(b) : a.isSameAs(b) ? 0 : 1, 0, operator.outcomes());
    }

    private static Value onBig(Operator operator, BigInteger a, BigInteger b) {
        Run.poll();
        if (Math.max(a.bitLength(), b.bitLength()) > TRIAL_BITS) {
            Trial.giveUpIfUnderWay();
        }
        if (operator.precedence() == Operator.PRODUCT && Math.min(a.bitLength(), b.bitLength()) > LONG_STEP_BITS) {
            Run.beforeLongStep();
        }
        return switch (operator) {
            case ADD -> Big.of(a.add(b));
            case SUBTRACT -> Big.of(a.subtract(b));
            case MULTIPLY -> Big.of(a.multiply(b));
            case DIVIDE, REMAINDER -> {
                BigInteger[] parts = a.divideAndRemainder(b);
                boolean roundedUp = parts[1].signum() == -b.signum();
                if (operator == Operator.DIVIDE) {
                    yield Big.of(roundedUp ? parts[0].subtract(BigInteger.ONE) : parts[0]);
                }
                yield Big.of(roundedUp ? parts[1].add(b) : parts[1]);
            }
            default -> compare(a.compareTo(b), 0, operator.outcomes());
        };
    }

    public static Value compare(long a, long b, int outcomes) {
        return truth(((outcomes & Operator.BELOW) != 0 && a < b)
                || ((outcomes & Operator.SAME) != 0 && a == b)
                || ((outcomes & Operator.ABOVE) != 0 && a > b));
    }

    public static Value truth(boolean holds) {
        return holds ? True.INSTANCE : False.INSTANCE;
    }

    /** The result if that is cheap to get, and otherwise a thunk of it. */
    public static Value lazily(Operator operator, Value left, Value right) {
        Value a = left instanceof Thunk thunk ? thunk.peek() : left;
        Value b = right instanceof Thunk thunk ? thunk.peek() : right;
        Value result = a instanceof Small x && b instanceof Small y ? onSmall(operator, x.value, y.value) : null;
        return result != null ? result : Pending.of(operator, a, b);
    }
}
