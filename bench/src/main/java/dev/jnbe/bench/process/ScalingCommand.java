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
import java.util.function.IntFunction;
import picocli.CommandLine;

/** Shows how time and memory grow with the size of the input. */
@CommandLine.Command(
        name = "scaling",
        description = "Large and deep inputs, and hard uses of the API, at one size and at ten times that.")
public final class ScalingCommand implements Callable<Integer> {
    private static final int GROWTH = 10;

    /** A source for the command, or calls of the API. */
    private record Input(String name, int size, IntFunction<Command> command) {}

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
        List<Input> inputs = inputs();
        List<String> chosen = selection.of(inputs.stream().map(Input::name).toList());
        Report report = new Report();
        List<List<String>> rows = new ArrayList<>();
        for (Input input : inputs) {
            boolean endless = strategy == Strategy.STRICT && input.name().equals("stream");
            if (chosen.contains(input.name()) && !endless) {
                try {
                    rows.add(row(input));
                } catch (Failure failure) {
                    report.fault(input.name() + ": " + failure.getMessage());
                }
            }
        }
        report.table(
                "The whole process, at size n and at 10 n:",
                List.of("input", "n", "ms", "ms at 10 n", "growth", "peak MB", "peak MB at 10 n"),
                rows);
        return report.finish(selection.resultName("scaling"));
    }

    private List<Input> inputs() {
        List<Input> inputs = new ArrayList<>();
        for (Shape shape : Shape.ALL) {
            inputs.add(new Input(shape.name(), shape.size(), size -> command(shape, size)));
        }
        for (Cliff cliff : Cliff.ALL) {
            Command java = Command.java(List.of(), Cliff.class);
            inputs.add(new Input(cliff.name(), cliff.size(), size -> java.with(cliff.name(), Integer.toString(size))));
        }
        return inputs;
    }

    private List<String> row(Input input) {
        int size = selection.isSmoke() ? 2 : input.size();
        Command.Outcome small = run(input, size);
        Command.Outcome large = run(input, GROWTH * size);
        return List.of(
                input.name(),
                String.format(Locale.ROOT, "%,d", size),
                Figures.spell(small.wallMillis()),
                Figures.spell(large.wallMillis()),
                Figures.spell(large.wallMillis() / small.wallMillis()),
                Figures.spell(small.peakMegabytes()),
                Figures.spell(large.peakMegabytes()));
    }

    private Command command(Shape shape, int size) {
        Path file = Project.write(
                "scaling/" + shape.name() + "-" + size + ".lam", shape.source().apply(size));
        return Command.of(Project.launcher(), "run", "--print", "none", file.toString())
                .with("--strategy", strategy.name().toLowerCase(Locale.ROOT));
    }

    private Command.Outcome run(Input input, int size) {
        Command.Outcome outcome = input.command().apply(size).measure(Duration.ofSeconds(timeout));
        Report.progress(input.name() + " " + size + ": " + Figures.spell(outcome.wallMillis()) + " ms");
        return outcome;
    }
}
