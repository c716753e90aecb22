package dev.jnbe.bench.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jnbe.Evaluator;
import dev.jnbe.Strategy;
import dev.jnbe.Term;
import dev.jnbe.bench.system.Command;
import dev.jnbe.bench.system.Project;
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

/** The main class of a JVM that runs queries until they are warm, and reports as {@code jnbe run --time} does. */
public final class Warm {
    private static final int RUNS = 3;

    private Warm() {}

    static Command command(boolean smoke, String... arguments) {
        return Command.of(Project.java())
                .with(Project.jvmOptions())
                .with("-cp", System.getProperty("java.class.path"), Warm.class.getName(), smoke ? "0" : "1200")
                .with(arguments);
    }

    /**
     * Prints the results of a {@code .rec} file, or the size of the result of one query on a {@code .lam} file.
     *
     * @param arguments the milliseconds to warm up and to measure for, the file, and for a query its strategy and text
     */
    public static void main(String[] arguments) {
        Path file = Path.of(arguments[1]);
        boolean rec = arguments.length == 2;
        List<Loaded> queries =
                rec ? Loaded.all(file) : List.of(Loaded.of(file, Strategy.valueOf(arguments[2]), arguments[3]));
        double millis = Evaluator.onLargeStack(() -> {
            time(queries, Long.parseLong(arguments[0]));
            return time(queries, Long.parseLong(arguments[0]));
        });
        System.err.printf(Locale.ROOT, "query: %.6f ms%n", millis);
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

    /** The mean, since a median would leave out the garbage collections. */
    private static double time(List<Loaded> queries, long atLeastMillis) {
        long start = System.nanoTime();
        int runs = 0;
        for (; runs < RUNS || System.nanoTime() - start < atLeastMillis * 1_000_000; runs++) {
            queries.forEach(Loaded::ask);
        }
        return (System.nanoTime() - start) / 1e6 / runs;
    }
}
