package dev.jnbe.bench.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jnbe.Evaluator;
import dev.jnbe.Strategy;
import dev.jnbe.Term;
import dev.jnbe.bench.system.Command;
import dev.jnbe.bench.system.Stopwatch;
import dev.jnbe.bench.workload.Loaded;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** The main class of a JVM that asks queries through the library, and reports as {@code jnbe run --time} does. */
public final class Host {
    private Host() {}

    static Command command(List<String> options, int periodMillis, List<String> question) {
        return Command.java(options, Host.class)
                .with(Integer.toString(periodMillis))
                .with(question);
    }

    static Setting withoutOptions(Effort effort, List<String> question, Function<String, Answer> answer) {
        return Setting.reporting(
                "", command(List.of(), 0, question), command(List.of(), effort.periodMillis(), question), answer);
    }

    /**
     * Prints the results of a {@code .rec} file, or the size of the result of one query on a {@code .lam} file.
     *
     * @param arguments the milliseconds to warm up and to measure for, or 0 to time one run and print no result; the
     *     file; and for a query its strategy and text
     */
    public static void main(String[] arguments) {
        long period = Long.parseLong(arguments[0]);
        Path file = Path.of(arguments[1]);
        boolean rec = arguments.length == 2;
        List<Loaded> queries =
                rec ? Loaded.all(file) : List.of(Loaded.of(file, Strategy.valueOf(arguments[2]), arguments[3]));
        Runnable ask = () -> {
            for (Loaded query : queries) {
                query.ask();
            }
        };
        Evaluator.onLargeStack(() -> {
            report("query", Stopwatch.millis(ask));
            if (period > 0) {
                report("warm", Stopwatch.warmMillis(ask, period));
                print(queries, rec);
            }
            return true;
        });
    }

    private static void report(String what, double millis) {
        System.err.printf(Locale.ROOT, "%s: %.6f ms%n", what, millis);
    }

    /** It asks once more, so that it is the code of the JIT compiler that is checked. */
    private static void print(List<Loaded> queries, boolean rec) {
        Writer out = new BufferedWriter(new OutputStreamWriter(System.out, UTF_8));
        try {
            for (Loaded query : queries) {
                Optional<Term> result = query.ask();
                if (result.isPresent() && rec) {
                    query.evaluator().print(result.get(), Term.Notation.REC, out);
                    out.write('\n');
                } else if (result.isPresent()) {
                    out.write(result.get().size() + "\n");
                }
            }
            out.flush();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
