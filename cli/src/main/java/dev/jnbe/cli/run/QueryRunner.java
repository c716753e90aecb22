package dev.jnbe.cli.run;

import dev.jnbe.Evaluator;
import dev.jnbe.Program;
import dev.jnbe.Query;
import dev.jnbe.cli.args.Arguments;
import dev.jnbe.cli.args.Option;
import dev.jnbe.cli.console.Console;
import dev.jnbe.cli.jobs.Batch;
import dev.jnbe.cli.stream.Element;
import dev.jnbe.cli.stream.Filter;
import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs queries within the limits of a command line, and prints their results and failures. */
public final class QueryRunner {
    private final Arguments arguments;
    private final Console console;
    private final @Nullable Duration timeout;
    private final long fuel;
    private boolean timed;
    private int count;

    public QueryRunner(Arguments arguments, Console console) {
        this.arguments = arguments;
        this.console = console;
        this.timeout = arguments.timeout();
        this.fuel = arguments.has(Option.FUEL)
                ? new BigInteger(arguments.value(Option.FUEL))
                        .min(BigInteger.valueOf(Long.MAX_VALUE))
                        .longValue()
                : -1;
        this.timed = arguments.has(Option.TIME);
    }

    public boolean isTimed() {
        return timed;
    }

    public void setTimed(boolean timed) {
        this.timed = timed;
    }

    /** Goes on after a query that fails, but not after an interrupt. */
    public void run(Program program, List<Query> queries) throws IOException {
        Evaluator evaluator =
                fuel < 0 ? program.evaluator() : program.evaluator().withFuel(fuel);
        if (arguments.has(Option.IO)) {
            filter(evaluator, queries);
            return;
        }
        List<QueryJob> jobs = new ArrayList<>();
        for (Query query : queries) {
            jobs.add(new QueryJob(query, ++count, evaluator.forQuery(query), arguments, timeout, timed));
        }
        Batch.run(jobs, arguments.threads(), timeout == null, console);
    }

    private void filter(Evaluator evaluator, List<Query> queries) throws IOException {
        long start = System.nanoTime();
        Element element = arguments.value(Option.IO).equals("bytes") ? Element.BYTE : Element.BIT;
        new Filter(element, timeout, console).run(evaluator, queries);
        if (timed && queries.size() == 1) {
            console.messages.time("query 1", start);
        }
    }
}
