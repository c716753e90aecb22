package dev.jnbe.bench.process;

import dev.jnbe.Strategy;
import dev.jnbe.bench.report.Figures;
import dev.jnbe.bench.report.Report;
import dev.jnbe.bench.system.Command;
import dev.jnbe.bench.system.Failure;
import dev.jnbe.bench.system.Project;
import dev.jnbe.bench.system.Selection;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine;

/** Shows how time and memory grow with the size of the input. */
@CommandLine.Command(name = "scaling", description = "Large and deep inputs, at one size and at ten times that.")
public final class ScalingCommand implements Callable<Integer> {
    private static final int GROWTH = 10;

    @CommandLine.Mixin
    private final Selection selection = new Selection();

    @CommandLine.Option(
            names = "--strategy",
            description = "lazy, the default, or strict, which leaves out the stream.")
    private Strategy strategy = Strategy.LAZY;

    @CommandLine.Option(names = "--timeout", paramLabel = "SECONDS", description = "For each process; 120 by default.")
    private int timeout = 120;

    @Override
    public Integer call() {
        List<String> chosen = selection.of(Shape.ALL.stream().map(Shape::name).toList());
        Report report = new Report();
        List<List<String>> rows = new ArrayList<>();
        for (Shape shape : Shape.ALL) {
            boolean endless = strategy == Strategy.STRICT && shape.name().equals("stream");
            if (chosen.contains(shape.name()) && !endless) {
                try {
                    rows.add(row(shape));
                } catch (Failure failure) {
                    report.fault(shape.name() + ": " + failure.getMessage());
                }
            }
        }
        report.table(
                "The whole process, at size n and at 10 n:",
                List.of("input", "n", "ms", "ms at 10 n", "growth", "peak MB", "peak MB at 10 n"),
                rows);
        return report.finish(selection.resultName("scaling"));
    }

    private List<String> row(Shape shape) {
        int size = selection.isSmoke() ? 2 : shape.size();
        Command.Outcome small = run(shape, size);
        Command.Outcome large = run(shape, GROWTH * size);
        return List.of(
                shape.name(),
                String.format(Locale.ROOT, "%,d", size),
                Figures.spell(small.wallMillis()),
                Figures.spell(large.wallMillis()),
                Figures.spell(large.wallMillis() / small.wallMillis()),
                Figures.spell(small.peakMegabytes()),
                Figures.spell(large.peakMegabytes()));
    }

    private Command.Outcome run(Shape shape, int size) {
        Path file = Project.write(
                "scaling/" + shape.name() + "-" + size + ".lam", shape.source().apply(size));
        Command.Outcome outcome = Command.of(Project.launcher(), "run", "--print", "none", file.toString())
                .with("--strategy", strategy.name().toLowerCase(Locale.ROOT))
                .measure(Duration.ofSeconds(timeout));
        Report.progress(shape.name() + " " + size + ": " + Figures.spell(outcome.wallMillis()) + " ms");
        return outcome;
    }
}
