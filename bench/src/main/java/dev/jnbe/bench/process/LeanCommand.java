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
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;

/** Times the checking of Lean's exports. */
@CommandLine.Command(
        name = "lean",
        description = {
            "`jnbe check` on Lean exports, whole process, against Lean's kernel if `lean` is on the PATH.",
            "EXPORTS is an .ndjson file, or a folder of them. Lean gets NAME.lean from beside it or from --sources."
        })
public final class LeanCommand implements Callable<Integer> {
    private static final double REPEAT_MILLIS = 10_000;
    private static final String EXTENSION = ".ndjson";
    private static final Pattern KERNEL_TIME = Pattern.compile("(?m)^\\s*type checking ([0-9.e+]+)(ms|s)$");

    /** The peer's run, and the part of its time that counts. */
    private record Peer(double millis, double peakMegabytes) {
        static final Peer MISSING = new Peer(Double.NaN, Double.NaN);
    }

    private enum Kind {
        COMPUTING(""),
        LARGE("-Xmx2g"),
        LIBRARY("-Xmx4g");

        final String heap;

        Kind(String heap) {
            this.heap = heap;
        }
    }

    @CommandLine.Mixin
    private final Selection selection = new Selection();

    @CommandLine.Option(names = "--computing", paramLabel = "EXPORTS", description = "Proofs that compute.")
    private List<Path> computing = new ArrayList<>();

    @CommandLine.Option(names = "--large", paramLabel = "EXPORTS", description = "Larger ones, in a heap of 2 GB.")
    private List<Path> large = new ArrayList<>();

    @CommandLine.Option(
            names = "--library",
            paramLabel = "EXPORTS",
            description = "All of a module that Lean has, such as Init, in a heap of 4 GB.")
    private List<Path> libraries = new ArrayList<>();

    @CommandLine.Option(names = "--sources", paramLabel = "FOLDER", description = "The sources of --computing.")
    private List<Path> sources = new ArrayList<>();

    @CommandLine.Option(names = "--runs", description = "At most so many processes for each time; 3 by default.")
    private int runs = 3;

    @CommandLine.Option(names = "--timeout", paramLabel = "SECONDS", description = "For each process; 600 by default.")
    private int timeout = 600;

    private final Report report = new Report();
    private final List<List<String>> rows = new ArrayList<>();

    @Override
    public Integer call() {
        if (computing.isEmpty() && large.isEmpty() && libraries.isEmpty()) {
            computing = List.of(Project.bench("../examples/lean").normalize());
        }
        List<String> chosen = selection.of(Stream.of(computing, large, libraries)
                .flatMap(LeanCommand::exports)
                .map(Project::stem)
                .toList());
        List<Double> ratios = ratios(Kind.COMPUTING, computing, chosen);
        report.target("Proofs that compute: jnbe / Lean's kernel", 0.15, ratios);
        report.target(
                "The worst of them",
                1.0,
                ratios.stream().filter(Double::isFinite).max(Double::compare).stream()
                        .toList());
        report.target("Large ones: jnbe / Lean's kernel", Report.NO_TARGET, ratios(Kind.LARGE, large, chosen));
        report.target("Libraries: jnbe / `leanchecker --fresh`", 0.5, ratios(Kind.LIBRARY, libraries, chosen));
        report.table(
                "All of jnbe's process. Of `lean`, only the time in its kernel counts; of `leanchecker`, all.",
                List.of("export", "MB of text", "jnbe ms", "peak MB", "Lean ms", "peak MB", "ratio"),
                rows);
        report.paragraph(
                Command.isInstalled("lean")
                        ? "A build of Lean from a package manager may be slower than Lean's own release."
                        : "`lean` is not installed.");
        return report.finish(selection.resultName("lean"));
    }

    private static Stream<Path> exports(List<Path> paths) {
        return paths.stream()
                .flatMap(path -> Files.isRegularFile(path)
                        ? Stream.of(path.toAbsolutePath())
                        : Project.list(path).stream()
                                .filter(file -> file.toString().endsWith(EXTENSION)));
    }

    private List<Double> ratios(Kind kind, List<Path> paths, List<String> chosen) {
        List<Double> ratios = new ArrayList<>();
        for (Path export : exports(paths)
                .filter(file -> chosen.contains(Project.stem(file)))
                .toList()) {
            String name = Project.stem(export) + (kind == Kind.LARGE ? ", large" : "");
            try {
                ratios.add(measure(kind, name, export));
            } catch (Failure failure) {
                report.fault(name + ": " + failure.getMessage());
            }
        }
        return ratios;
    }

    private double measure(Kind kind, String name, Path export) {
        String options = kind.heap + " " + System.getenv().getOrDefault("JNBE_OPTS", "");
        Command.Outcome own = median(
                Command.of(Project.launcher(), "check", export.toString()).withVariable("JNBE_OPTS", options));
        Report.progress(name + ": " + Figures.spell(own.wallMillis()) + " ms");
        Peer peer = Peer.MISSING;
        try {
            if (!selection.isSmoke() && Command.isInstalled("lean")) {
                peer = kind == Kind.LIBRARY ? replay(export) : elaborate(kind, export);
            }
        } catch (Failure failure) {
            report.paragraph("No time for Lean on " + name + ": " + failure.getMessage());
        }
        double ratio = own.wallMillis() / peer.millis;
        double megabytes = export.toFile().length() / 1e6;
        rows.add(Figures.row(
                name, megabytes, own.wallMillis(), own.peakMegabytes(), peer.millis, peer.peakMegabytes, ratio));
        return ratio;
    }

    private Peer replay(Path export) {
        Command.Outcome outcome = median(Command.of("leanchecker", "--fresh", Project.stem(export)));
        return new Peer(outcome.wallMillis(), outcome.peakMegabytes());
    }

    /** A large export may have the name of a small one, so its source is looked for only beside it. */
    private Peer elaborate(Kind kind, Path export) {
        String file = Project.stem(export) + ".lean";
        Stream<Path> elsewhere =
                kind == Kind.LARGE ? Stream.of() : sources.stream().map(folder -> folder.resolve(file));
        Path source = Stream.concat(Stream.of(export.resolveSibling(file)), elsewhere)
                .filter(Files::exists)
                .findFirst()
                .orElseThrow(() -> new Failure("there is no " + file));
        Command.Outcome outcome = median(Command.of(
                "lean",
                "--profile",
                "-Dprofiler.threshold=100000000",
                source.toAbsolutePath().toString()));
        MatchResult time = KERNEL_TIME
                .matcher(outcome.output() + "\n" + outcome.errors())
                .results()
                .findFirst()
                .orElseThrow(() -> new Failure("it reported no time for type checking"));
        double millis = Double.parseDouble(time.group(1)) * (time.group(2).equals("s") ? 1000 : 1);
        return new Peer(millis, outcome.peakMegabytes());
    }

    private Command.Outcome median(Command command) {
        return command.median(
                selection.isSmoke() ? 1 : runs,
                REPEAT_MILLIS,
                Duration.ofSeconds(timeout),
                Command.Outcome::wallMillis);
    }
}
