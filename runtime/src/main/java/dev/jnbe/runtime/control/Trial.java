package dev.jnbe.runtime.control;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Evaluation with a bounded effort. It counts polls, so it bounds compiled code too. When it gives up, the thunks under way
 * are put back as they were, and no value is harmed.
 */
public final class Trial {
    /** Ends an attempt that has used up its effort. */
    public static final class GivenUp extends RuntimeException {
        private static final long serialVersionUID = 1;

        public GivenUp() {
            super(null, null, false, false);
        }
    }

    private final List<Runnable> repairs = new ArrayList<>();
    private int pollsLeft;

    private Trial(int polls) {
        this.pollsLeft = polls;
    }

    /** Whether the test succeeds within so many polls. Inside another trial it is part of that one. */
    public static boolean succeeds(int polls, BooleanSupplier test) {
        Run run = Run.current();
        if (run.trial != null) {
            return test.getAsBoolean();
        }
        Trial trial = new Trial(polls);
        run.trial = trial;
        Run.alert(1);
        try {
            return test.getAsBoolean();
        } catch (GivenUp spent) {
            return trial.repair();
        } catch (Stop stop) {
            // An argument may need itself, or be too large, and still never be needed.
            if (stop.reason() != Stop.Reason.CYCLE
                    && stop.reason() != Stop.Reason.SIZE
                    && stop.reason() != Stop.Reason.ABANDONED) {
                throw stop;
            }
            return trial.repair();
        } finally {
            run.trial = null;
            Run.alert(-1);
        }
    }

    /** Whether this thread is in one. Then it should start nothing that is long, such as compiling. */
    public static boolean isUnderWay() {
        Run run = Run.isAlert() ? Run.find() : null;
        return run != null && run.trial != null;
    }

    /** Precedes what polls do not measure, or what cannot be undone. */
    public static void giveUpIfUnderWay() {
        if (isUnderWay()) {
            throw new GivenUp();
        }
    }

    private boolean repair() {
        for (Runnable repair : repairs) {
            repair.run();
        }
        return false;
    }

    public void ifGivenUp(Runnable repair) {
        repairs.add(repair);
    }

    boolean isSpent() {
        return --pollsLeft < 0;
    }
}
