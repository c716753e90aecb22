package dev.jnbe.runtime.value;

/**
 * What compiled code computes with. Any value can be applied: unless it is a function, the application is stuck.
 *
 * <p>{@code depth} counts the tail calls on the stack below this one. Past {@link #MAX_DEPTH} a function returns a thunk
 * of the call instead, so every result may be a thunk.
 */
public abstract class Value {
    public static final int MAX_DEPTH = 200;

    /**
     * It never changes. If it were final, HotSpot would put a barrier after it, and then mark a card for each field that a
     * subclass sets.
     */
    public int tag;

    protected Value(int tag) {
        this.tag = tag;
    }

    /** This value in weak head normal form. */
    public final Value forced() {
        return tag == Tags.THUNK ? ((Thunk) this).force() : this;
    }

    public Value apply(Value a, int depth) {
        return new Applied(this, a);
    }

    public Value apply(Value a, Value b, int depth) {
        return apply(a, 0).apply(b, depth);
    }

    public Value apply(Value a, Value b, Value c, int depth) {
        return apply(a, b, 0).apply(c, depth);
    }

    public Value apply(Value a, Value b, Value c, Value d, int depth) {
        return apply(a, b, 0).apply(c, d, depth);
    }

    /** The arguments that applying this value is sure to evaluate, by {@link #argumentBit}. */
    public int needs() {
        return 0;
    }

    /** The bit for the argument at this position, in an application to so many. */
    public static int argumentBit(int count, int position) {
        return 1 << (4 * (count - 1) + position);
    }
}
