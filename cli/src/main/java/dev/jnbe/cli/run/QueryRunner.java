package dev.jnbe.cli.run;

import dev.jnbe.Evaluator;
import dev.jnbe.InputException;
import dev.jnbe.LimitException;
import dev.jnbe.Program;
import dev.jnbe.Query;
import dev.jnbe.Term;
import dev.jnbe.Type;
import dev.jnbe.cli.args.Arguments;
import dev.jnbe.cli.args.Option;
import dev.jnbe.cli.console.Console;
import dev.jnbe.cli.console.ExitCode;
import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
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
        this.timeout = arguments.has(Option.TIMEOUT)
                ? Duration.ofNanos((long) (Double.parseDouble(arguments.value(Option.TIMEOUT)) * 1e9))
                : null;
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
        for (Query query : queries) {
            run(evaluator.forQuery(query), query);
            if (Thread.currentThread().isInterrupted()) {
                return;
            }
        }
    }

    private void run(Evaluator evaluator, Query query) throws IOException {
        long start = System.nanoTime();
        console.messages.beginProgress(++count);
        try {
            if (query.kind() == Query.Kind.NORMALISE || query.kind() == Query.Kind.LONG) {
                answer(evaluator, query, start);
            } else {
                verify(inTime(evaluator, start), query);
            }
        } catch (LimitException reached) {
            console.out.abandonLine();
            fail(ExitCode.LIMIT, query, Console.describe(reached));
        } catch (InputException refused) {
            fail(ExitCode.BAD_INPUT, query, refused.diagnostics().get(0).message());
        } finally {
            console.messages.endProgress();
        }
        if (timed) {
            console.messages.time("query " + count, start);
        }
    }

    /** The steps of a query share its time. */
    private Evaluator inTime(Evaluator evaluator, long start) {
        if (timeout == null) {
            return evaluator;
        }
        Duration left = timeout.minusNanos(System.nanoTime() - start);
        return evaluator.withTimeout(left.isNegative() ? Duration.ZERO : left);
    }

    private void answer(Evaluator evaluator, Query query, long start) throws IOException {
        Term result = normalForm(inTime(evaluator, start), query);
        String print = arguments.value(Option.PRINT);
        if (print.equals("size")) {
            console.out.append(Long.toString(result.size())).endLine();
        } else if (!print.equals("none")) {
            inTime(evaluator, start).print(result, notation(query), console.out);
            console.out.endLine();
        }
        if (arguments.has(Option.EXPLAIN)) {
            console.messages.report(inTime(evaluator, start).explain(result));
        }
    }

    private static Term normalForm(Evaluator evaluator, Query query) {
        Term term = query.terms().get(0);
        if (query.kind() == Query.Kind.NORMALISE) {
            return evaluator.normalise(term);
        }
        Optional<Type> type = query.type();
        return type.isPresent() ? evaluator.longForm(term, type.get()) : evaluator.longForm(term);
    }

    private void verify(Evaluator evaluator, Query query) throws IOException {
        List<Term> sides = query.terms();
        if (evaluator.convertible(sides.get(0), sides.get(1)) != (query.kind() == Query.Kind.ASSERT_EQUAL)) {
            fail(ExitCode.ASSERTION_FAILED, query, FailedAssertion.describe(evaluator, query, notation(query)));
        }
    }

    private Term.Notation notation(Query query) {
        boolean levels = arguments.value(Option.NAMES).equals("levels") && query.notation() != Term.Notation.REC;
        return levels ? Term.Notation.LEVEL_NAMES : query.notation();
    }

    private void fail(int code, Query query, String message) {
        console.fail(code, List.of(query.error(message)));
    }
}
