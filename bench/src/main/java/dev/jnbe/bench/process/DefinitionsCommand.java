package dev.jnbe.bench.process;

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
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Measures what code costs that stays cold. */
@CommandLine.Command(
        name = "definitions",
        description = "100,000 definitions that each run once: in a file, and through `extend`.")
public final class DefinitionsCommand implements Callable<Integer> {
    private static final Duration TIMEOUT = Duration.ofMinutes(3);

    @CommandLine.Mixin
    private final Selection selection = new Selection();

    @CommandLine.Option(names = "--beside", paramLabel = "LAUNCHER", description = "That of an earlier release.")
    private @Nullable Path beside;

    private final Report report = new Report();
    private final List<List<String>> rows = new ArrayList<>();

    @Override
    public Integer call() {
        int count = selection.isSmoke() ? 10 : 100_000;
        for (String name : selection.of(List.of("plain", "patterns", "extend"))) {
            try {
                switch (name) {
                    case "plain" -> file("a file without patterns", Shape.definitions(count));
                    case "patterns" -> file("a file with patterns", Shape.matchingDefinitions(count));
                    default -> extend(count);
                }
            } catch (Failure failure) {
                report.fault(name + ": " + failure.getMessage());
            }
        }
        report.table(
                Figures.spell(count) + " definitions that each run once, whole process:",
                List.of("input", "ms", "peak MB", "the other launcher's ms", "its peak MB"),
                rows);
        return report.finish(selection.resultName("definitions"));
    }

    private void file(String title, String source) {
        String file = Project.write("scaling/definitions.lam", source).toString();
        Command.Outcome own = Command.of(Project.launcher(), "run", file).measure(TIMEOUT);
        Command.Outcome other = beside == null
                ? Command.Outcome.MISSING
                : Command.of(beside.toAbsolutePath().toString(), "run", file).measure(TIMEOUT);
        row(title, own, other);
        report.target(title + " / the other launcher", 0.2, List.of(own.wallMillis() / other.wallMillis()));
    }

    private void extend(int count) {
        Command.Outcome outcome = Command.java(List.of(), Extending.class)
                .with(Integer.toString(count))
                .measure(TIMEOUT);
        row("one `extend` for each, no JVM options", outcome, Command.Outcome.MISSING);
        report.target("Metaspace through `extend`, MB", 128, List.of(Double.parseDouble(outcome.output())));
    }

    private void row(String title, Command.Outcome own, Command.Outcome other) {
        Report.progress(title + ": " + Figures.spell(own.wallMillis()) + " ms");
        rows.add(Figures.row(title, own.wallMillis(), own.peakMegabytes(), other.wallMillis(), other.peakMegabytes()));
    }
}
