package dev.jnbe.runtime.graph;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.Ints;
import java.util.HashMap;
import java.util.Map;

/** For a walk from left to right that keeps a running total: the totals before and after each target of a graph. */
final class Targets {
    private final Flat term;
    private final Map<Integer, long[]> totals = new HashMap<>();

    /** Pairs of a target that has not ended, and what {@link #missing} will be when it has. */
    private final Ints open = new Ints();

    /** Counts the subterms that have yet to start, while a target is open. That spares the table of ends. */
    private int missing;

    /** Nothing happens before this position. */
    private int next;

    Targets(Flat term) {
        this.term = term;
    }

    /** Is called for every position in turn, with the total of the nodes before it. */
    void advance(int position, long total) {
        Run.poll();
        if (position >= next) {
            step(position, total);
        }
    }

    private void step(int position, long total) {
        while (!open.isEmpty() && open.top() == missing) {
            open.pop();
            requireNonNull(totals.get(open.pop()))[1] = total;
        }
        if (term.isTarget(position)) {
            totals.put(position, new long[] {total, 0});
            open.add(position);
            open.add(missing - 1);
        }
        missing += term.childCount(position) - 1;
        next = open.isEmpty() ? term.nextTarget(position) : position;
    }

    long before(int reference) {
        return requireNonNull(totals.get(term.target(reference)))[0];
    }

    long after(int reference) {
        return requireNonNull(totals.get(term.target(reference)))[1];
    }
}
