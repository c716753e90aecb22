package dev.jnbe.runtime.control;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Speculation: work with a bounded effort, and the trail of changes by which it is taken back. The workspace's interpreter
 * counts its own steps, and is never harmed by giving up. Other code drops a thunk's captures as it starts it, so it runs
 * under a <i>guard</i>: then its polls count as steps, and each thunk that starts leaves a copy on the trail.
 */
public final class Trial {
    /** Ends an attempt that has used up its effort. It is an error so that no user's code catches it by mistake. */
    public static final class GivenUp extends Error {
        private static final long serialVersionUID = 1;

        public GivenUp() {
            super(null, null, false, false);
        }
    }

    /** An entry of the trail. */
    public abstract static class Change {
        private @Nullable Change earlier;

        protected abstract void undo();

        /** Whether it may stay when the work that made it is given up. */
        protected boolean isComplete() {
            return true;
        }
    }

    private long left = Long.MAX_VALUE;
    private int attempts;
    private int guards;
    private @Nullable Change newest;

    /** Where the innermost guard began. */
    private @Nullable Change floor;

    /** Whether complete changes are recorded too, since they rest on something that may be taken back. */
    public boolean keepsAll;

    /** Whether bytecode is avoided, since it hides its calls from conversion. */
    public boolean interprets;

    /** A user's exception. An attempt that meets it only fails, since its work may be needless. */
    public @Nullable Throwable tolerated;

    private static @Nullable Trial guarding() {
        Run run = Run.isAlert() ? Run.find() : null;
        return run != null && run.trial != null && run.trial.guards > 0 ? run.trial : null;
    }

    /** Whether this thread is in an attempt. Then it should start nothing that is long, such as compiling. */
    public static boolean isUnderWay() {
        Trial trial = guarding();
        return trial != null && trial.isBounded();
    }

    /** Whether this thread should interpret even what has bytecode. */
    public static boolean avoidsBytecode() {
        Trial trial = guarding();
        return trial != null && trial.interprets;
    }

    /** Whether a thunk's value may be taken back, so that nothing may store it in the thunk's place. */
    public static boolean isProvisional() {
        Trial trial = guarding();
        return trial != null && trial.keepsAll;
    }

    /** Precedes what polls do not measure, or what cannot be undone. */
    public static void giveUpIfUnderWay() {
        if (isUnderWay()) {
            throw new GivenUp();
        }
    }

    public boolean isBounded() {
        return attempts > 0;
    }

    boolean isGuarded() {
        return guards > 0;
    }

    /** It falls by one for each step, so the difference of two readings is the work between them. */
    public long stepsLeft() {
        return left;
    }

    public void spend(int steps) {
        left -= steps;
        if (left < 0) {
            throw new GivenUp();
        }
    }

    /** Bounds the effort from now on, within that of any outer attempt. Returns what {@link #end} needs. */
    public long begin(long steps) {
        long reserve = Math.max(0, left - steps);
        left -= reserve;
        attempts++;
        return reserve;
    }

    public void end(long reserve) {
        left = reserve + Math.max(0, left);
        attempts--;
    }

    /** Whether the test succeeds within so many steps. If it is given up, it counts as having taken them all. */
    public boolean attempt(long steps, boolean guarded, BooleanSupplier test) {
        Change outer = guarded ? guard() : null;
        long reserve = begin(steps);
        boolean complete = false;
        try {
            boolean holds = test.getAsBoolean();
            complete = true;
            return holds;
        } catch (GivenUp spent) {
            left = 0;
        } catch (RuntimeException failure) {
            if (failure != tolerated && !(failure instanceof Stop stop && stop.isOfOneValue())) {
                throw failure;
            }
            left = 0;
        } finally {
            end(reserve);
            if (guarded) {
                unguard(outer, complete);
            }
        }
        spend(1);
        return false;
    }

    /** Makes thunks leave their copies. Returns what {@link #unguard} needs. */
    public @Nullable Change guard() {
        if (guards == 0) {
            Run.alert(1);
        }
        guards++;
        Change outer = floor;
        floor = newest;
        return outer;
    }

    /** Unless the work is complete, puts back the thunks that were under way. */
    public void unguard(@Nullable Change outer, boolean complete) {
        try {
            for (Change change = newest; !complete && change != floor && change != null; change = change.earlier) {
                if (!change.isComplete()) {
                    change.undo();
                }
            }
        } finally {
            newest = keepsAll ? newest : floor;
            floor = outer;
            if (--guards == 0) {
                Run.alert(-1);
            }
        }
    }

    /** The newest change under the innermost guard that is not complete. Those after it are no longer needed. */
    public @Nullable Change underWay() {
        while (!keepsAll && newest != floor && newest != null && newest.isComplete()) {
            newest = newest.earlier;
        }
        return keepsAll || newest == floor ? null : newest;
    }

    public void record(Change change) {
        change.earlier = newest;
        newest = change;
    }

    /** The present end of the trail. */
    public @Nullable Change position() {
        return newest;
    }

    /** Undoes all that has been recorded after a position. */
    public void undoTo(@Nullable Change position) {
        for (; newest != position && newest != null; newest = newest.earlier) {
            newest.undo();
        }
    }

    /** Empties the trail, when nothing can be taken back any more. */
    public void commit() {
        newest = null;
        keepsAll = false;
    }

    /** Ends all attempts. A stack overflow can strike in the very code that would have. */
    public void reset() {
        left = Long.MAX_VALUE;
        attempts = 0;
        tolerated = null;
    }
}
