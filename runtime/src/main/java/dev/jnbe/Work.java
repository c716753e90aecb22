package dev.jnbe;

import dev.jnbe.runtime.control.Budget;
import dev.jnbe.runtime.control.Stop;
import dev.jnbe.runtime.control.Supervisor;
import dev.jnbe.runtime.text.Refusal;
import java.util.function.Supplier;

/** A piece of work for the public API: it runs within a budget, and its failures become the public exceptions. */
abstract class Work<T> implements Supplier<T> {
    /** In the order of the reasons. They are made here, since a limit may come with a full heap or stack. */
    private static final LimitException.Limit[] LIMITS = LimitException.Limit.values();

    final T perform() {
        return perform(Budget.NONE);
    }

    final T perform(Budget budget) {
        try {
            return Supervisor.run(budget, this);
        } catch (Refusal refusal) {
            throw refused(refusal);
        } catch (Stop stop) {
            throw stopped(stop);
        }
    }

    static InputException refused(Refusal refusal) {
        return new InputException(Diagnostic.of(refusal.problems()));
    }

    static LimitException stopped(Stop stop) {
        return new LimitException(LIMITS[stop.reason().ordinal()], stop.definition(), stop.getCause());
    }
}
