package dev.jnbe;

import dev.jnbe.runtime.control.Budget;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.trace.Probe;
import dev.jnbe.runtime.trace.Site;
import java.util.function.Consumer;

/** Work whose firings go to a listener. */
final class TracedWork<T> extends Work<T> {
    private final Work<T> work;
    private final Consumer<Firing> listener;
    private boolean over;

    private TracedWork(Work<T> work, Consumer<Firing> listener) {
        this.work = work;
        this.listener = listener;
    }

    static <T> T perform(Work<T> work, Budget budget, Consumer<Firing> listener) {
        TracedWork<T> traced = new TracedWork<>(work, listener);
        try {
            return traced.perform(budget);
        } finally {
            traced.end();
        }
    }

    @Override
    public T get() {
        // Work that overflows a small stack starts again, and would report its firings twice.
        Run.beforeLongStep();
        return Probe.listening(this::report, work);
    }

    private synchronized void report(Site site, dev.jnbe.runtime.value.Value values) {
        if (!over) {
            listener.accept(new Firing(site, values));
        }
    }

    /** The caller does not wait for work that is overdue, and must hear no more of it. */
    private synchronized void end() {
        over = true;
    }
}
