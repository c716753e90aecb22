package dev.jnbe.cli.stream;

import dev.jnbe.Evaluator;
import dev.jnbe.InputException;
import dev.jnbe.LimitException;
import dev.jnbe.Query;
import dev.jnbe.cli.console.Console;
import dev.jnbe.cli.console.ExitCode;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Runs a query from standard input to standard output. Another thread evaluates it, so that this one can flush and
 * watch the clock while that one computes or waits for input.
 */
public final class Filter {
    private static final long FLUSH_MILLIS = 10;

    private final Element element;
    private final long nanos;
    private final Console console;

    public Filter(Element element, @Nullable Duration timeout, Console console) {
        this.element = element;
        this.nanos = timeout == null ? Long.MAX_VALUE : timeout.toNanos();
        this.console = console;
    }

    /** Refuses anything but one query that is a term. */
    public void run(Evaluator evaluator, List<Query> queries) throws IOException {
        if (queries.isEmpty()) {
            console.fail(ExitCode.BAD_INPUT, "--io needs a query to run: end the file with a term, or give -e TERM");
        } else if (queries.size() > 1) {
            fail(queries.get(1), ExitCode.BAD_INPUT, "--io runs one query, and this is a second; choose with -e TERM");
        } else if (queries.get(0).kind() != Query.Kind.NORMALISE) {
            fail(queries.get(0), ExitCode.BAD_INPUT, "--io runs a term, not an assertion or a `long` query");
        } else {
            run(evaluator, queries.get(0));
        }
    }

    private void run(Evaluator evaluator, Query query) throws IOException {
        if (console.messages.isTerminal()) {
            console.messages.report(query.warnings());
        }
        Outlet outlet = new Outlet(console.out);
        FutureTask<Boolean> pump =
                new FutureTask<>(new Pump(evaluator.forQuery(query).workspace(), query, element, console.in, outlet));
        Thread thread = new Thread(pump, "jnbe-filter");
        thread.setDaemon(true);
        thread.start();
        try {
            try {
                await(pump, outlet);
            } finally {
                pump.cancel(true);
                outlet.close();
            }
        } catch (TimeoutException late) {
            fail(query, ExitCode.LIMIT, "the time limit was reached");
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            fail(query, ExitCode.LIMIT, "interrupted");
        } catch (ExecutionException failed) {
            report(query, failed.getCause());
        }
    }

    private void await(FutureTask<Boolean> pump, Outlet outlet)
            throws ExecutionException, InterruptedException, TimeoutException {
        long start = System.nanoTime();
        while (outlet.flush()) {
            try {
                pump.get(FLUSH_MILLIS, TimeUnit.MILLISECONDS);
                return;
            } catch (TimeoutException running) {
                if (System.nanoTime() - start > nanos) {
                    throw running;
                }
            }
        }
    }

    private void report(Query query, @Nullable Throwable failure) {
        if (failure instanceof OutputList.Malformed malformed) {
            fail(query, ExitCode.BAD_INPUT, String.valueOf(malformed.getMessage()));
        } else if (failure instanceof LimitException reached) {
            fail(query, ExitCode.LIMIT, Console.describe(reached));
        } else if (failure instanceof InputException refused) {
            fail(query, ExitCode.BAD_INPUT, refused.diagnostics().get(0).message());
        } else if (failure instanceof Error error) {
            throw error;
        } else {
            throw failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
        }
    }

    private void fail(Query query, int code, String message) {
        console.fail(code, List.of(query.error(message)));
    }
}
