package dev.jnbe.runtime.domain;

import dev.jnbe.runtime.control.Restart;
import dev.jnbe.runtime.control.Run;

/** Counts the steps that a query takes outside compiled code, and has it compiled when they are many. */
public final class Heat {
    /** For code that cannot be compiled. Threads share it, so it is never written. */
    public static final Heat IGNORED = new Heat(-1);

    private long stepsLeft;

    public Heat(long steps) {
        stepsLeft = steps;
    }

    public void step() {
        Run.poll();
        if (stepsLeft > 0 && --stepsLeft == 0) {
            throw Restart.compiled();
        }
    }
}
