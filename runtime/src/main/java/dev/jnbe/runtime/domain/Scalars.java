package dev.jnbe.runtime.domain;

import dev.jnbe.runtime.term.Scalar;
import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Value;

/** Integers and strings as values. Patterns, conversion and readback treat the two alike. */
public final class Scalars {
    private Scalars() {}

    public static boolean isScalar(Value value) {
        return value.tag == Tags.SMALL || value.tag == Tags.BIG;
    }

    public static Value value(Scalar scalar) {
        return scalar.isString() ? new Str(scalar.string()) : Big.of(scalar.integer());
    }

    /** The value is one that {@link #isScalar}. */
    public static Scalar of(Value value) {
        return value instanceof Str string ? Scalar.of(string.text()) : Scalar.of(Big.valueOf(value));
    }

    /** Whether two evaluated values are the same integer or string, given that the first is one. */
    public static boolean same(Value scalar, Value other) {
        if (scalar instanceof Small small) {
            return other instanceof Small that && small.value == that.value;
        }
        return scalar instanceof Str string
                ? other instanceof Str that && string.isSameAs(that)
                : other instanceof Big big && big.value.equals(((Big) scalar).value);
    }
}
