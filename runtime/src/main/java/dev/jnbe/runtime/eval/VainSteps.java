package dev.jnbe.runtime.eval;

import dev.jnbe.runtime.call.Unfolding;
import java.util.IdentityHashMap;

/**
 * How often a comparison has unfolded each function since it last found equal calls. Unfolding is interpreted, and leaves
 * more calls to unfold, so without a limit a long comparison would never reach bytecode.
 */
final class VainSteps {
    private static final int PER_FUNCTION = 10_000;

    private static final class Count {
        long steps;
    }

    private final IdentityHashMap<Unfolding.Callee, Count> counts = new IdentityHashMap<>();

    /** Counts a step of this call, and says whether its function has had too many. */
    boolean areTooMany(Unfolding call) {
        Unfolding.Callee callee = call.callee();
        if (callee == null || call.rank() == Unfolding.COMPUTES) {
            return false;
        }
        Count count = counts.get(callee);
        if (count == null) {
            count = new Count();
            counts.put(callee, count);
        }
        return ++count.steps >= PER_FUNCTION;
    }
}
