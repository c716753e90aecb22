package dev.jnbe.runtime.eval;

import dev.jnbe.runtime.control.Stop;
import dev.jnbe.runtime.domain.Repeats;
import dev.jnbe.runtime.domain.ValueStack;
import dev.jnbe.runtime.term.FlatBuilder;
import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Value;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sharing and the cycles in a value that is being read back. Remembering a value costs many times more than
 * writing it, so it watches only a few steps at irregular intervals. Two watches soon meet in anything that is written
 * over and over, and what a reference saves is spent on watching longer. The steps are the same in every run.
 */
final class Sightings {
    private static final int WATCH = 48;
    private static final int LONGEST_WATCH = 1 << 14;
    private static final int FIRST_GAP = 1 << 11;
    private static final int LONGEST_GAP = 1 << 16;

    /** So many nodes are written in the time of one watched step. Fewer are not worth a reference. */
    private static final int COST = 32;

    private final Repeats repeats = new Repeats();
    private int gap = FIRST_GAP;
    private int unwatched = FIRST_GAP;
    private int watched;
    private int random = 1;

    /** The nodes that references have stood for, counting a huge one as merely large. */
    private long saved;

    private @Nullable Sighting[] table = new Sighting[0];
    private int count;

    boolean isWatching() {
        return watched > 0;
    }

    /** How many steps to take unwatched now, up to a limit. */
    int skip(int limit) {
        if (unwatched > 0) {
            int steps = Math.min(limit, unwatched);
            unwatched -= steps;
            return steps;
        }
        random = random * 1664525 + 1013904223;
        gap = Math.min(LONGEST_GAP, gap * 2);
        unwatched = gap / 2 + (random >>> 8) % gap;
        watched = WATCH;
        return 0;
    }

    /** Writes a reference to the value if it can. A new value is remembered, and its {@link End} goes on the stack. */
    boolean refer(Value value, FlatBuilder out, ValueStack pending) {
        if (!repeats.areNoticed(value)) {
            watched--;
            return false;
        }
        if (count >= table.length / 2) {
            rebuild();
        }
        int hash = System.identityHashCode(value);
        int slot = hash & (table.length - 1);
        for (Sighting known = table[slot]; known != null; known = table[slot]) {
            if (known.hash == hash && known.refersTo(value) && out.reaches(known.start)) {
                return referTo(known, out);
            }
            slot = (slot + 1) & (table.length - 1);
        }
        Sighting sighting = new Sighting(value, hash, out.length());
        table[slot] = sighting;
        count++;
        watched--;
        pending.push(new End(sighting, saved));
        return false;
    }

    private boolean referTo(Sighting known, FlatBuilder out) {
        if (known.nodes == Sighting.UNFINISHED) {
            throw new Stop(Stop.Reason.CYCLE);
        }
        if (known.nodes < COST) {
            return false;
        }
        out.reference(known.start);
        saved += known.nodes;
        watched = Math.min(LONGEST_WATCH, watched - 1 + known.nodes / COST);
        return true;
    }

    void reach(End end, FlatBuilder out) {
        long nodes = out.length() - end.sighting.start + saved - end.savedBefore;
        end.sighting.nodes = (int) Math.min(nodes, Integer.MAX_VALUE);
        if (nodes > LONGEST_GAP) {
            // What follows something large is often the same again.
            watched = Math.max(watched, WATCH);
        }
    }

    /** Makes room, and drops the values that have been freed. */
    private void rebuild() {
        int alive = 0;
        for (Sighting sighting : table) {
            alive += sighting == null || sighting.refersTo(null) ? 0 : 1;
        }
        @Nullable Sighting[] old = table;
        table = new Sighting[Integer.highestOneBit(alive + WATCH) * 8];
        count = 0;
        for (Sighting sighting : old) {
            if (sighting != null && !sighting.refersTo(null)) {
                int slot = sighting.hash & (table.length - 1);
                while (table[slot] != null) {
                    slot = (slot + 1) & (table.length - 1);
                }
                table[slot] = sighting;
                count++;
            }
        }
    }

    /** It is weak so that a lazy list is freed as it is written. */
    private static final class Sighting extends WeakReference<Value> {
        static final int UNFINISHED = -1;

        final int hash;
        final int start;
        int nodes = UNFINISHED;

        Sighting(Value value, int hash, int start) {
            super(value);
            this.hash = hash;
            this.start = start;
        }
    }

    /** Marks the end of a remembered value on the stack. */
    static final class End extends Value {
        private final Sighting sighting;
        private final long savedBefore;

        private End(Sighting sighting, long savedBefore) {
            super(Tags.INTERNAL);
            this.sighting = sighting;
            this.savedBefore = savedBefore;
        }
    }
}
