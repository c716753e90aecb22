package dev.jnbe.cli.run;

import dev.jnbe.Evaluator;
import dev.jnbe.Program;
import dev.jnbe.Query;
import dev.jnbe.cli.args.Arguments;
import dev.jnbe.cli.args.Option;
import dev.jnbe.cli.console.Console;
import dev.jnbe.cli.console.ExitCode;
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
    private final Console console;
    private final @Nullable LastResult last;
    private int count;

    /** Only the prompt keeps a last result. */
    public QueryRunner(Console console, @Nullable LastResult last) {
        this.console = console;
        this.last = last;
    }

    /** Goes on after a query that fails, but not after an interrupt. */
    public void run(Program program, List<Query> queries, Arguments arguments) throws IOException {
        Evaluator evaluator = program.evaluator();
        if (arguments.has(Option.FUEL)) {
            BigInteger fuel = new BigInteger(arguments.value(Option.FUEL));
            evaluator = evaluator.withFuel(
                    fuel.min(BigInteger.valueOf(Long.MAX_VALUE)).longValue());
        }
        if (arguments.has(Option.IO)) {
            filter(evaluator, queries, arguments);
            return;
        }
        for (String name : arguments.values(Option.TRACE)) {
            if (!name.isEmpty() && program.declarations(name).isEmpty()) {
                console.fail(
                        ExitCode.BAD_INPUT,
                        "cannot trace `" + name + "`: no source declares it, and a jar cannot be traced");
                return;
            }
        }
        Duration timeout = arguments.timeout();
        List<QueryJob> jobs = new ArrayList<>();
        for (Query query : queries) {
            jobs.add(new QueryJob(
                    query,
                    ++count,
                    program,
                    evaluator.forQuery(query),
                    arguments,
                    timeout,
                    arguments.has(Option.TIME),
                    last));
        }
        Batch.run(jobs, arguments.threads(), timeout == null, console);
    }

    private void filter(Evaluator evaluator, List<Query> queries, Arguments arguments) throws IOException {
        long start = System.nanoTime();
        Element element = arguments.value(Option.IO).equals("bytes") ? Element.BYTE : Element.BIT;
        new Filter(element, arguments.timeout(), console).run(evaluator, queries);
        if (arguments.has(Option.TIME) && queries.size() == 1) {
            console.messages.time("query 1", start);
        }
    }
}
