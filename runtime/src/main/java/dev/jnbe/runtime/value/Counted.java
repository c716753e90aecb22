package dev.jnbe.runtime.value;

import dev.jnbe.runtime.control.Trial;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * A constructor like the successor of unary numbers. Each value knows the run of that constructor which it starts: how
 * long it is, and what lies below it. So a loop can take a run in one step, and make one without making its cells. To all
 * other code it is a constructor with one field.
 */
public abstract class Counted extends Data {
    private static final long LONGEST_MERGED = 1L << 61;
    private static final long SEALED = Long.MIN_VALUE;
    private static final int RUNS_MERGED_AT_ONCE = 64;
    private static final int MOST_CELLS_AT_ONCE = 32;

    public Value f0;

    /** Null if the field was filled in later; then the run is this cell alone. */
    private @Nullable Value base;

    /** With {@link #SEALED} if threads may share this cell, so that its run must stay as it is. */
    private long count;

    protected Counted(int tag, Value field) {
        super(tag);
        f0 = field;
        if (field != null && field.getClass() == getClass()) {
            count = ((Counted) field).count() + 1;
            base = ((Counted) field).base();
        } else {
            count = 1;
            base = field;
        }
    }

    /** This constructor over another field. */
    public abstract Counted over(Value field);

    public final long count() {
        return count & ~SEALED;
    }

    /** Precedes the sharing of this cell between threads. */
    public final void seal() {
        if (count > 0) {
            extent();
            count |= SEALED;
        }
    }

    /** What lies below the run. It may be a thunk, or more of the same. */
    public final Value base() {
        return base != null ? base : f0;
    }

    /** The count, after the run has taken in what has been evaluated below it since it was made. */
    public final long extent() {
        Value below = base();
        return count > 0 && (below.tag == Tags.THUNK || below.getClass() == getClass()) ? merge() : count();
    }

    /** Bounded, since a run may be a cycle. */
    private long merge() {
        for (int runs = 0; runs < RUNS_MERGED_AT_ONCE && !Trial.isProvisional() && count < LONGEST_MERGED; runs++) {
            Value below = base() instanceof Thunk thunk ? thunk.peek() : base();
            base = below;
            if (below.getClass() != getClass() || ((Counted) below).count() >= LONGEST_MERGED) {
                break;
            }
            count += ((Counted) below).count();
            base = ((Counted) below).base();
        }
        return count;
    }

    /** What is left without so many cells of the run. */
    public final Value drop(long cells) {
        return run(count() - cells, base(), 1);
    }

    /** So many cells of this constructor over a value. */
    public final Value repeat(long cells, Value below) {
        if (below.getClass() == getClass() && cells > 1 && (cells | ((Counted) below).count()) < LONGEST_MERGED) {
            return run(cells + ((Counted) below).count(), ((Counted) below).base(), 1);
        }
        return run(cells, below, 1);
    }

    private Value run(long cells, Value below, int nextCells) {
        if (cells == 0) {
            return below;
        }
        Counted top = over(below);
        if (cells > 1) {
            top.count = cells;
            top.base = below;
            top.f0 = new Rest(top, nextCells);
        }
        return top;
    }

    @Override
    public final int arity() {
        return 1;
    }

    @Override
    public final Value field(int position) {
        return f0;
    }

    @Override
    public final void fill(int position, Value value) {
        f0 = value;
    }

    @Override
    public final Value with(Value[] fields) {
        return over(fields[0]);
    }

    /** The cells below the first of a run. The further a run is walked, the more of them are made at a time. */
    public static final class Rest extends Thunk {
        private final Counted top;
        private final int cells;

        private Rest(Counted top, int cells) {
            this.top = top;
            this.cells = cells;
        }

        @Override
        protected Value compute() {
            long below = top.count() - 1;
            long plain = Math.min(below, cells - 1);
            Value rest = like(top.run(below - plain, top.base(), Math.min(MOST_CELLS_AT_ONCE, 2 * cells)));
            for (long i = 0; i < plain; i++) {
                rest = like(top.over(rest));
            }
            // Threads may race here, and then make equal cells.
            VarHandle.releaseFence();
            top.f0 = rest;
            return rest;
        }

        /** The cells below a shared one are shared too. */
        private Value like(Value cell) {
            if (top.count < 0 && cell instanceof Counted counted) {
                counted.seal();
            }
            return cell;
        }
    }
}
