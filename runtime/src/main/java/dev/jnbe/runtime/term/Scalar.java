package dev.jnbe.runtime.term;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.text.Strings;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An integer or a string: a term without parts that stands for itself. Integers are ordered before strings. */
public final class Scalar implements Comparable<Scalar> {
    private final @Nullable BigInteger integer;
    private final @Nullable String string;

    private Scalar(@Nullable BigInteger integer, @Nullable String string) {
        this.integer = integer;
        this.string = string;
    }

    public static Scalar of(long integer) {
        return of(BigInteger.valueOf(integer));
    }

    public static Scalar of(BigInteger integer) {
        return new Scalar(requireNonNull(integer), null);
    }

    public static Scalar of(String string) {
        return new Scalar(null, requireNonNull(string));
    }

    public boolean isString() {
        return string != null;
    }

    /** Whether it is an integer that fits in a long. */
    public boolean isSmall() {
        return integer != null && integer.bitLength() < Long.SIZE;
    }

    public BigInteger integer() {
        return requireNonNull(integer);
    }

    public String string() {
        return requireNonNull(string);
    }

    /** A text that no other scalar has. Unlike decimal digits, it takes linear time. */
    public String fingerprint() {
        return string != null
                ? Strings.quoted(string)
                : isSmall() ? Long.toString(integer().longValue(), 16) : hex();
    }

    private String hex() {
        String digits = HexFormat.of().formatHex(integer().abs().toByteArray());
        int first = 0;
        while (digits.charAt(first) == '0') {
            first++;
        }
        return (integer().signum() < 0 ? "-" : "") + digits.substring(first);
    }

    @Override
    public int compareTo(Scalar other) {
        if (isString() != other.isString()) {
            return isString() ? 1 : -1;
        }
        return isString()
                ? Strings.compare(string(), other.string())
                : integer().compareTo(other.integer());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Scalar that
                && Objects.equals(integer, that.integer)
                && Objects.equals(string, that.string);
    }

    @Override
    public int hashCode() {
        return string != null ? string.hashCode() : integer().hashCode();
    }

    /** As it is written. */
    @Override
    public String toString() {
        return string != null ? Strings.quoted(string) : integer().toString();
    }
}
