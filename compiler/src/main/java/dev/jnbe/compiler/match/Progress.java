package dev.jnbe.compiler.match;

import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How far a row has come. Other rows' steps may have settled some of its own ahead of their turn. */
final class Progress {
    final Row row;
    final boolean blocked;

    /** The values that have blocked it, where the match has to know them. */
    final List<Node.Var> blockers;

    private final int cursor;

    /** Counted from the cursor. */
    private final BitSet settled;

    Progress(Row row) {
        this(row, 0, new BitSet(), false, List.of());
    }

    private Progress(Row row, int cursor, BitSet settled, boolean blocked, List<Node.Var> blockers) {
        this.blockers = blockers;
        this.row = row;
        this.cursor = cursor;
        this.settled = settled;
        this.blocked = blocked;
    }

    boolean isComplete() {
        return cursor == row.steps.size();
    }

    Step next() {
        return row.steps.get(cursor);
    }

    /** Where this row still has to take the step, or -1. */
    int pending(Step step) {
        if (!isComplete() && next() == step) {
            return cursor;
        }
        int index = row.find(step);
        return index < cursor || settled.get(index - cursor) ? -1 : index;
    }

    Progress passing(int index) {
        return settling(index, 1, blocked, blockers);
    }

    /** The test meets a stuck value. The row cannot match now, but it can still fail elsewhere. */
    Progress blockedAt(int index, boolean remembers) {
        Step.Test test = (Step.Test) row.steps.get(index);
        return settling(
                index, 1 + test.extent(), true, remembers ? Nodes.concat(blockers, List.of(test.subject())) : blockers);
    }

    private Progress settling(int index, int count, boolean nowBlocked, List<Node.Var> nowBlockers) {
        if (index == cursor && settled.isEmpty()) {
            return new Progress(row, cursor + count, settled, nowBlocked, nowBlockers);
        }
        BitSet now = (BitSet) settled.clone();
        now.set(index - cursor, index - cursor + count);
        int done = now.nextClearBit(0);
        return new Progress(row, cursor + done, now.get(done, Math.max(done, now.length())), nowBlocked, nowBlockers);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Progress that
                && row == that.row
                && cursor == that.cursor
                && blocked == that.blocked
                && blockers.equals(that.blockers)
                && settled.equals(that.settled);
    }

    @Override
    public int hashCode() {
        return (row.hashCode() * 31 + cursor) * 31 + settled.hashCode() + (blocked ? 1 : 0);
    }
}
