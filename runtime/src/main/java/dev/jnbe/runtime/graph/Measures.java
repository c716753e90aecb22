package dev.jnbe.runtime.graph;

import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.Scopes;
import dev.jnbe.runtime.term.Unflattener;
import java.math.BigInteger;

/** Says of a graph what holds for the tree that it stands for, at the cost of the graph. */
public final class Measures {
    /** Stands for this count and all above it. */
    public static final long HUGE = Long.MAX_VALUE;

    private static final long PRIME = Integer.MAX_VALUE;
    private static final int FACTOR = 0x01000193;

    private Measures() {}

    /** See {@link Flat#size}. */
    public static long size(Flat term) {
        return term.isGraph() ? count(term, true) : term.size();
    }

    /** The number of nodes. */
    public static long length(Flat term) {
        return count(term, false);
    }

    private static long count(Flat term, boolean size) {
        Targets targets = new Targets(term);
        long total = 0;
        for (int position = 0; position < term.length(); position++) {
            targets.advance(position, total);
            long more = term.kind(position) == Flat.REFERENCE
                    ? targets.after(position) - targets.before(position)
                    : size ? term.ownSize(position) : 1;
            if (more > 0 && total >= HUGE - more) {
                return HUGE;
            }
            total += more;
        }
        return total;
    }

    /** Equality up to the names of bound variables. */
    @SuppressWarnings("ReferenceEquality") // Both are interned.
    public static boolean alphaEquals(Flat one, Flat other) {
        if (!one.isGraph() && !other.isGraph()) {
            return one.alphaEquals(other);
        } else if (length(one) != length(other)) {
            return false;
        } else if (!one.isGraph() || !other.isGraph() || (Graphs.isNearlyTree(one) && Graphs.isNearlyTree(other))) {
            return Graphs.tree(one).alphaEquals(Graphs.tree(other));
        }
        Interner interner = new Interner(false);
        Expr left = Unflattener.unflatten(one, new Ranks(one).marked(false), interner);
        return left == Unflattener.unflatten(other, new Ranks(other).marked(false), interner);
    }

    /**
     * A hash code that agrees with {@link #alphaEquals}, and is the same in every JVM. It is a polynomial in the nodes, so
     * a target's share follows from the hash and the power before and after it.
     */
    public static int alphaHash(Flat term) {
        Ranks ranks = new Ranks(term);
        Scopes scopes = new Scopes(term);
        Targets targets = new Targets(term);
        long hash = 0;
        long power = 1;
        for (int position = 0; position < term.length(); position++) {
            targets.advance(position, hash << Integer.SIZE | power);
            scopes.advance(position);
            int kind = term.kind(position);
            if (kind == Flat.REFERENCE) {
                long before = targets.before(position);
                long after = targets.after(position);
                long scale = power * inverse((int) before) % PRIME;
                hash = (hash + ((after >> Integer.SIZE) - (before >> Integer.SIZE) + PRIME) * scale) % PRIME;
                power = (int) after * scale % PRIME;
                continue;
            }
            int code =
                    switch (kind) {
                        case Flat.HEAD -> term.head(position).name().hashCode();
                        case Flat.SCALAR -> term.scalar(position).hashCode();
                        case Flat.VARIABLE -> ranks.of(scopes.binder(term.operand(position))) * 31 + kind;
                        default -> term.binds(position) ? kind : term.word(position);
                    };
            hash = (hash + (Integer.toUnsignedLong(code) + 1) * power) % PRIME;
            power = power * FACTOR % PRIME;
        }
        return (int) hash;
    }

    private static long inverse(int number) {
        return BigInteger.valueOf(number).modInverse(BigInteger.valueOf(PRIME)).longValue();
    }
}
