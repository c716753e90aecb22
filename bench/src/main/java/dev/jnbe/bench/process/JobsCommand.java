package dev.jnbe.bench.process;

import dev.jnbe.bench.report.Figures;
import dev.jnbe.bench.report.Report;
import dev.jnbe.bench.system.Command;
import dev.jnbe.bench.system.Failure;
import dev.jnbe.bench.system.Project;
import dev.jnbe.bench.system.Selection;
import dev.jnbe.bench.workload.Workload;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import picocli.CommandLine;

/** Measures what a second thread gains. */
@CommandLine.Command(name = "jobs", description = "A batch of equal queries with `--jobs 2`, against one at a time.")
public final class JobsCommand implements Callable<Integer> {
    private static final Duration TIMEOUT = Duration.ofMinutes(2);

    /** Each takes a few seconds. One keeps much data alive, and the other little. */
    private static final Map<String, Integer> BATCHES = new TreeMap<>(Map.of("mergesort", 60, "queens", 300));

    @CommandLine.Mixin
    private final Selection selection = new Selection();

    @CommandLine.Option(names = "--runs", description = "How often each is started; 3 by default.")
    private int runs = 3;

    @Override
    public Integer call() {
        Report report = new Report();
        List<List<String>> rows = new ArrayList<>();
        List<Double> ratios = new ArrayList<>();
        List<String> chosen = selection.of(List.copyOf(BATCHES.keySet()));
        BATCHES.forEach((name, size) -> {
            if (!chosen.contains(name)) {
                return;
            }
            int count = selection.isSmoke() ? 2 : size;
            List<Double> one = new ArrayList<>();
            List<Double> two = new ArrayList<>();
            try {
                do {
                    one.add(millis(Workload.named(name), count, 1));
                    two.add(millis(Workload.named(name), count, 2));
                } while (!selection.isSmoke() && one.size() < runs);
                double ratio = Figures.median(two) / Figures.median(one);
                ratios.add(ratio);
                rows.add(Figures.row(count + " × " + name, Figures.median(one), Figures.median(two), ratio));
            } catch (Failure failure) {
                report.fault(name + ": " + failure.getMessage());
            }
        });
        report.table("Whole process, in ms:", List.of("batch", "`--jobs 1`", "`--jobs 2`", "ratio"), rows);
        report.target("two jobs / one", 0.6, ratios);
        return report.finish(selection.resultName("jobs"));
    }

    private double millis(Workload workload, int count, int jobs) {
        boolean tiny = selection.isSmoke();
        Command command =
                Command.of(Project.launcher(), "run", workload.file().toString(), "--jobs", Integer.toString(jobs));
        for (String query : Collections.nCopies(count, workload.query(tiny))) {
            command = command.with("-e", query);
        }
        String expected = (workload.expected(tiny) + "\n").repeat(count);
        Command.Outcome outcome = command.run(TIMEOUT);
        if (!outcome.output().equals(expected)) {
            throw new Failure("the answers are wrong");
        }
        Report.progress(workload.name() + ", --jobs " + jobs + ": " + Figures.spell(outcome.wallMillis()) + " ms");
        return outcome.wallMillis();
    }
}
