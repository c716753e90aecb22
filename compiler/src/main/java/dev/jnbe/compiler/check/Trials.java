package dev.jnbe.compiler.check;

import dev.jnbe.runtime.control.Budget;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.control.Stop;
import dev.jnbe.runtime.control.Supervisor;
import dev.jnbe.runtime.eval.Engine;
import dev.jnbe.runtime.eval.Spine;
import dev.jnbe.runtime.graph.Graphs;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.term.Flat;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/**
 * Evaluates terms that may have no normal form. A run inside another would share its limits, so each trial is a run of
 * its own on a second thread.
 */
final class Trials implements AutoCloseable {
    /** Fuel does not bound the code of a jar, arithmetic on huge integers, or comparing endless values. */
    private static final long NANOS = TimeUnit.SECONDS.toNanos(3);

    private static final int MAX_TIMEOUTS = 3;
    private static final int POLL_MILLIS = 10;

    /** A trial has reached a limit. */
    static final class Unfinished extends RuntimeException {
        private static final long serialVersionUID = 1;

        /** False if a faster machine might have finished. */
        final boolean repeatable;

        Unfinished(boolean repeatable) {
            super(null, null, false, false);
            this.repeatable = repeatable;
        }
    }

    final Linkage linkage;
    private final Engine engine;
    private final Budget budget;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(task -> {
        Thread daemon = new Thread(task, "jnbe-trials");
        daemon.setDaemon(true);
        return daemon;
    });
    private int timeouts;

    Trials(Linkage linkage, long fuel) {
        this.linkage = linkage;
        this.engine = new Engine(linkage, false, null);
        this.budget = new Budget(NANOS, fuel);
    }

    /** The normal form of the part that these argument numbers lead to. */
    Flat normalise(Flat term, int... path) {
        long maxSize = 2L * term.length() + Effort.FUEL;
        return attempt(() -> path.length == 0
                ? engine.normalise(term, maxSize)
                : Graphs.tree(follow(term, path, path.length - 1).normaliseArgument(path[path.length - 1], maxSize)));
    }

    Spine top(Flat term, int... path) {
        return attempt(() -> follow(term, path, path.length));
    }

    private Spine follow(Flat term, int[] path, int steps) {
        Spine part = Spine.of(engine, term);
        for (int i = 0; i < steps; i++) {
            part = part.argument(path[i]);
        }
        return part;
    }

    private <T> T attempt(Supplier<T> task) {
        if (timeouts == MAX_TIMEOUTS) {
            throw new Unfinished(false);
        }
        Future<T> result = thread.submit(() -> Supervisor.run(budget, task));
        while (true) {
            try {
                Run.poll();
                return result.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillRunning) {
                // The outer run may have to stop meanwhile.
            } catch (InterruptedException interrupt) {
                Thread.currentThread().interrupt();
                throw new Stop(Stop.Reason.INTERRUPTED, interrupt);
            } catch (ExecutionException failure) {
                if (!(failure.getCause() instanceof Stop stop)) {
                    throw new IllegalStateException("a trial evaluation failed", failure);
                }
                boolean timedOut = stop.reason() == Stop.Reason.TIME || stop.reason() == Stop.Reason.MEMORY;
                timeouts += timedOut ? 1 : 0;
                throw new Unfinished(!timedOut);
            }
        }
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }
}
