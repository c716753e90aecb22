package dev.jnbe.lean.term;

/**
 * The free indices of an expression, in constant space. The 63 from the lowest up are known exactly; of the others only
 * the highest is, and all between count as used.
 */
public final class FreeIndices {
    static final FreeIndices NONE = new FreeIndices(0, 0, 0);

    private static final int LAST_BIT = Long.SIZE - 1;

    /** Most expressions use a few near variables, and share these sets. */
    private static final FreeIndices[] SMALL = new FreeIndices[1 << 12];

    static {
        for (int bits = 1; bits < SMALL.length; bits++) {
            int lowest = Integer.numberOfTrailingZeros(bits);
            SMALL[bits] = new FreeIndices(lowest, Integer.SIZE - Integer.numberOfLeadingZeros(bits), bits >> lowest);
        }
    }

    /** No index below this is free. */
    public final int lowest;

    /** One more than the highest free index; 0 if there is none. */
    public final int range;

    /** Bit {@code i} is for the index {@code lowest + i}, and the last bit for all from there on. */
    private final long window;

    private FreeIndices(int lowest, int range, long window) {
        this.lowest = lowest;
        this.range = range;
        this.window = window;
    }

    private static FreeIndices of(int lowest, int range, long window) {
        boolean small = range < Integer.SIZE - 1 && 1 << range <= SMALL.length;
        return small ? SMALL[(int) (window << lowest)] : new FreeIndices(lowest, range, window);
    }

    static FreeIndices of(int index) {
        return of(index, index + 1, 1);
    }

    public boolean isEmpty() {
        return range == 0;
    }

    /** Whether the variable of the nearest binder may be used. */
    public boolean hasInnermost() {
        return range > 0 && lowest == 0;
    }

    FreeIndices union(FreeIndices other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        } else if (other.lowest < lowest) {
            return other.union(this);
        }
        int shift = Math.min(other.lowest - lowest, LAST_BIT);
        boolean overflows = Long.numberOfLeadingZeros(other.window) < shift;
        long both = window | other.window << shift | (overflows ? Long.MIN_VALUE : 0);
        return both == window && other.range <= range ? this : of(lowest, Math.max(range, other.range), both);
    }

    /** The indices of a body, as they are counted outside its binder. */
    FreeIndices outsideBinder() {
        if (range <= 1) {
            return NONE;
        } else if (lowest > 0) {
            return of(lowest - 1, range - 1, window);
        }
        int next = Long.numberOfTrailingZeros(window & ~1L);
        long rest = window >> next;
        int width = range - next;
        return of(next - 1, range - 1, width > LAST_BIT ? rest : rest & ((1L << width) - 1));
    }
}
