package dev.jnbe.runtime.domain;

import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Value;
import java.math.BigInteger;

/** An integer that does not fit in a long. */
public final class Big extends Value {
    public final BigInteger value;

    private Big(BigInteger value) {
        super(Tags.BIG);
        this.value = value;
    }

    /** The integer in its one representation. */
    public static Value of(BigInteger value) {
        return value.bitLength() < Long.SIZE ? new Small(value.longValue()) : new Big(value);
    }

    public static boolean isInteger(Value value) {
        return value instanceof Small || value instanceof Big;
    }

    public static BigInteger valueOf(Value integer) {
        return integer instanceof Small small ? BigInteger.valueOf(small.value) : ((Big) integer).value;
    }

    /** Whether an evaluated value is a constructor, an integer or a string: one that a pattern can fail on. */
    public static boolean isRigid(Value value) {
        return value.tag >= Tags.BIG;
    }
}
