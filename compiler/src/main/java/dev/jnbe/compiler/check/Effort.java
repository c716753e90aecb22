package dev.jnbe.compiler.check;

import dev.jnbe.runtime.control.Run;

/** Bounds the work on one definition. Coverage is NP-hard, and the number of overlaps is quadratic. */
final class Effort {
    /** The reductions that one trial of the checker may take. */
    static final int FUEL = 100_000;

    /** The steps that a trial counts for, besides those of building its term. */
    static final int TRIAL = 100;

    private static final long STEPS = 2_000_000;
    private static final long STEPS_PER_NODE = 200;

    /** The allowance is used up. */
    static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;

        Exhausted() {
            super(null, null, false, false);
        }
    }

    private long left;

    /** Runs the task with a fresh allowance, and says whether that was enough. */
    boolean suffices(Runnable task) {
        left = STEPS;
        try {
            task.run();
            return true;
        } catch (Exhausted exhausted) {
            return false;
        }
    }

    /** Raises the allowance for one node of the input, so that linear work always gets done. */
    void earn() {
        left += STEPS_PER_NODE;
    }

    void spend(long steps) {
        Run.poll();
        left -= steps;
        if (left < 0) {
            throw new Exhausted();
        }
    }

    /** Accounts for a trial that reached a limit. One that ran out of time leaves the check incomplete. */
    void spend(Trials.Unfinished trial) {
        if (!trial.repeatable) {
            throw new Exhausted();
        }
        spend(FUEL);
    }
}
