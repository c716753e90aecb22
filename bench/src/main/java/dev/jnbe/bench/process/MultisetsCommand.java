package dev.jnbe.bench.process;

import dev.jnbe.bench.report.Figures;
import dev.jnbe.bench.report.Report;
import dev.jnbe.bench.system.Command;
import dev.jnbe.bench.system.Failure;
import dev.jnbe.bench.system.Project;
import dev.jnbe.bench.system.Selection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;

/** Times rewriting modulo associativity and commutativity. */
@CommandLine.Command(
        name = "multisets",
        description = {
            "`jnbe run`, whole process, against Maude if it is on the PATH.",
            "Each .lam file has its one result in a .out file of its name, and may have a .maude file beside it."
        })
public final class MultisetsCommand implements Callable<Integer> {
    private static final Duration TIMEOUT = Duration.ofMinutes(2);
    private static final double REPEAT_MILLIS = 20_000;
    private static final String PEER = "maude";

    @CommandLine.Mixin
    private final Selection selection = new Selection();

    @CommandLine.Parameters(paramLabel = "FOLDER", description = "bench/workloads/multisets by default.")
    private List<Path> folders = List.of(Project.bench("workloads/multisets"));

    @CommandLine.Option(names = "--runs", description = "At most so many processes for each time; 3 by default.")
    private int runs = 3;

    private final Report report = new Report();
    private final List<List<String>> rows = new ArrayList<>();
    private final List<Double> ratios = new ArrayList<>();

    @Override
    public Integer call() {
        List<Path> programs = folders.stream()
                .flatMap(folder -> Project.list(folder).stream())
                .filter(file -> file.toString().endsWith(".lam"))
                .toList();
        List<String> chosen = selection.of(programs.stream().map(Project::stem).toList());
        for (Path program : programs) {
            try {
                if (chosen.contains(Project.stem(program))) {
                    measure(program);
                }
            } catch (Failure failure) {
                report.fault(Project.stem(program) + ": " + failure.getMessage());
            }
        }
        report.table("Whole process:", List.of("program", "jnbe ms", "peak MB", "Maude ms", "ratio"), rows);
        if (!Command.isInstalled(PEER)) {
            report.paragraph("Maude is not installed.");
        }
        report.target("jnbe / Maude", 0.7, ratios);
        return report.finish(selection.resultName("multisets"));
    }

    private void measure(Path program) {
        String name = Project.stem(program);
        Report.progress(name);
        String expected = Project.read(program.resolveSibling(name + ".out")).strip();
        Command.Outcome own = time(Command.of(Project.launcher(), "run", program.toString()));
        if (!own.output().strip().equals(expected)) {
            throw new Failure("jnbe's result is wrong");
        }
        Path module = program.resolveSibling(name + ".maude");
        Command.Outcome peer = Command.Outcome.MISSING;
        if (Command.isInstalled(PEER) && Files.exists(module)) {
            peer = time(Command.of(PEER, "-no-banner", "-no-advise", "-no-wrap", "-batch", module.toString())
                    .withLargestStack());
            if (peer.output().lines().noneMatch(line -> line.startsWith("result ") && line.endsWith(": " + expected))) {
                throw new Failure("Maude's result is wrong");
            }
            ratios.add(own.wallMillis() / peer.wallMillis());
        }
        double ratio = own.wallMillis() / peer.wallMillis();
        rows.add(Figures.row(name, own.wallMillis(), own.peakMegabytes(), peer.wallMillis(), ratio));
    }

    private Command.Outcome time(Command command) {
        return command.median(runs, REPEAT_MILLIS, TIMEOUT, Command.Outcome::wallMillis);
    }
}
