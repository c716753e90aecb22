package dev.jnbe.lean.kernel;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.jnbe.lean.term.Name;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The operations of {@code Nat} that work on literals. A comparison gives 1 for true and 0 for false. */
public enum Arithmetic {
    ADD("add"),
    SUB("sub"),
    MUL("mul"),
    DIV("div"),
    MOD("mod"),
    GCD("gcd"),
    BEQ("beq"),
    BLE("ble"),
    LAND("land"),
    LOR("lor"),
    XOR("xor"),
    SHIFT_LEFT("shiftLeft"),
    SHIFT_RIGHT("shiftRight"),
    POW("pow");

    private static final Map<Name, Arithmetic> BY_NAME = new HashMap<>();

    static {
        for (Arithmetic operation : values()) {
            BY_NAME.put(operation.constant(), operation);
        }
    }

    private final String word;

    Arithmetic(String word) {
        this.word = word;
    }

    public Name constant() {
        return Name.of("Nat").child(word);
    }

    public static @Nullable Arithmetic named(Name name) {
        return BY_NAME.get(name);
    }

    /** Whether {@link ArithmeticLaws} leaves it open that a definition of this name is another function. */
    public boolean isTrusted() {
        return switch (this) {
            case DIV, MOD, GCD, LAND, LOR, XOR -> true;
            case ADD, SUB, MUL, BEQ, BLE, SHIFT_LEFT, SHIFT_RIGHT, POW -> false;
        };
    }

    /** The other constants in its equations. It rests on them even if its definition does not mention them. */
    public List<Name> inEquations() {
        return switch (this) {
            case SUB -> List.of(ArithmeticLaws.PREDECESSOR.name);
            case MUL -> List.of(ADD.constant());
            case POW, SHIFT_LEFT -> List.of(MUL.constant());
            case SHIFT_RIGHT -> List.of(DIV.constant());
            case ADD, DIV, MOD, GCD, BEQ, BLE, LAND, LOR, XOR -> List.of();
        };
    }

    boolean isComparison() {
        return this == BEQ || this == BLE;
    }

    /** The result, or a negative number if it has to be computed on big integers. */
    long onSmall(long a, long b) {
        return switch (this) {
            case ADD -> a + b;
            case SUB -> Math.max(0, a - b);
            case MUL -> Math.multiplyHigh(a, b) == 0 ? a * b : -1;
            case DIV -> b == 0 ? 0 : a / b;
            case MOD -> b == 0 ? a : a % b;
            case BEQ -> a == b ? 1 : 0;
            case BLE -> a <= b ? 1 : 0;
            case LAND -> a & b;
            case LOR -> a | b;
            case XOR -> a ^ b;
            case SHIFT_LEFT -> b < Long.numberOfLeadingZeros(a) ? a << b : -1;
            case SHIFT_RIGHT -> b < Long.SIZE ? a >> b : 0;
            case POW -> a == 2 && b < Long.SIZE - 1 ? 1L << b : -1;
            case GCD -> -1;
        };
    }

    BigInteger onBig(BigInteger a, BigInteger b) {
        return switch (this) {
            case ADD -> a.add(b);
            case SUB -> a.subtract(b).max(ZERO);
            case MUL -> {
                TooLarge.unlessFits((double) a.bitLength() + b.bitLength());
                yield a.multiply(b);
            }
            case DIV -> b.signum() == 0 ? ZERO : a.divide(b);
            case MOD -> b.signum() == 0 ? a : a.remainder(b);
            case GCD -> a.gcd(b);
            case BEQ -> a.equals(b) ? ONE : ZERO;
            case BLE -> a.compareTo(b) <= 0 ? ONE : ZERO;
            case LAND -> a.and(b);
            case LOR -> a.or(b);
            case XOR -> a.xor(b);
            case SHIFT_LEFT -> a.signum() == 0 ? ZERO : shiftLeft(a, b);
            case SHIFT_RIGHT -> b.bitLength() < Integer.SIZE ? a.shiftRight(b.intValueExact()) : ZERO;
            case POW -> b.signum() == 0 ? ONE : a.compareTo(ONE) <= 0 ? a : power(a, b);
        };
    }

    private static BigInteger shiftLeft(BigInteger number, BigInteger places) {
        TooLarge.unlessFits(number.bitLength() + places.doubleValue());
        return number.shiftLeft(places.intValueExact());
    }

    private static BigInteger power(BigInteger base, BigInteger exponent) {
        double bitsOfBase = Math.min(base.bitLength(), Math.log(base.doubleValue()) / Math.log(2));
        TooLarge.unlessFits(bitsOfBase * exponent.doubleValue());
        return base.pow(exponent.intValueExact());
    }
}
