package dev.jnbe.bench.baseline;

import org.jspecify.annotations.Nullable;

/** The workloads on Peano numbers in plain Java. Each public method is the {@code run} of its file. */
public final class Peano {
    /** A successor; null is zero. */
    private record Nat(@Nullable Nat predecessor) {}

    private Peano() {}

    public static long powerOfThree(int exponent) {
        Nat three = nat(3);
        Nat power = nat(1);
        for (int i = 0; i < exponent; i++) {
            power = times(three, power);
        }
        return count(power);
    }

    public static long ackermann(int n) {
        return count(ackermann(nat(3), nat(n)));
    }

    private static Nat ackermann(@Nullable Nat first, @Nullable Nat second) {
        Nat n = second;
        for (Nat m = first; m != null; m = m.predecessor()) {
            n = n == null ? new Nat(null) : ackermann(m, n.predecessor());
        }
        return new Nat(n);
    }

    private static @Nullable Nat plus(@Nullable Nat m, @Nullable Nat n) {
        Nat sum = n;
        for (Nat rest = m; rest != null; rest = rest.predecessor()) {
            sum = new Nat(sum);
        }
        return sum;
    }

    private static @Nullable Nat times(@Nullable Nat m, @Nullable Nat n) {
        Nat product = null;
        for (Nat rest = n; rest != null; rest = rest.predecessor()) {
            product = plus(product, m);
        }
        return product;
    }

    private static @Nullable Nat nat(int value) {
        Nat nat = null;
        for (int i = 0; i < value; i++) {
            nat = new Nat(nat);
        }
        return nat;
    }

    private static long count(@Nullable Nat nat) {
        long count = 0;
        for (Nat rest = nat; rest != null; rest = rest.predecessor()) {
            count++;
        }
        return count;
    }
}
