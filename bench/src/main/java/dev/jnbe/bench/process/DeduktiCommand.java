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
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;

/** Times the checking of proof libraries. */
@CommandLine.Command(
        name = "dedukti",
        description = {
            "`jnbe run` on .dk files, whole process, against `dk check` if it is on the PATH.",
            "A LIBRARY is a folder, or files with commas between; the modules that they need lie beside them."
        })
public final class DeduktiCommand implements Callable<Integer> {
    private static final double REPEAT_MILLIS = 4000;
    private static final String PEER = "dk";
    private static final String EXTENSION = ".dk";

    /** A name before a dot: a module, if there is such a file. */
    private static final Pattern QUALIFIER = Pattern.compile("(?:(?i:require)\\s+|\\b(?=\\w++\\.[\\w{]))(\\w+)\\.");

    @CommandLine.Mixin
    private final Selection selection = new Selection();

    @CommandLine.Parameters(paramLabel = "LIBRARY", description = "One without a target; bench/workloads by default.")
    private List<String> others = new ArrayList<>();

    @CommandLine.Option(names = "--plain", paramLabel = "LIBRARY", description = "A large one that computes little.")
    private List<String> plain = new ArrayList<>();

    @CommandLine.Option(names = "--computing", paramLabel = "LIBRARY", description = "One that computes much.")
    private List<String> computing = new ArrayList<>();

    @CommandLine.Option(names = "--runs", description = "At most so many processes for each time; 3 by default.")
    private int runs = 3;

    @CommandLine.Option(names = "--timeout", paramLabel = "SECONDS", description = "For each process; 120 by default.")
    private int timeout = 120;

    private final Report report = new Report();
    private final List<List<String>> rows = new ArrayList<>();

    @Override
    public Integer call() {
        if (others.isEmpty() && plain.isEmpty() && computing.isEmpty()) {
            others = List.of(Project.bench("workloads").toString());
        }
        List<String> chosen = selection.of(Stream.of(plain, computing, others)
                .flatMap(List::stream)
                .map(DeduktiCommand::name)
                .toList());
        report.target("Plain libraries: jnbe / `dk check`", 1.0, ratios(plain, chosen));
        report.target("Files that compute: jnbe / `dk check`", 0.2, ratios(computing, chosen));
        report.target("Others: jnbe / `dk check`", Report.NO_TARGET, ratios(others, chosen));
        report.table(
                "Whole process:",
                List.of("library", "MB of source", "jnbe ms", "peak MB", "`dk check` ms", "ratio"),
                rows);
        if (!Command.isInstalled(PEER)) {
            report.paragraph("`dk` is not installed.");
        }
        return report.finish(selection.resultName("dedukti"));
    }

    private List<Double> ratios(List<String> libraries, List<String> chosen) {
        List<Double> ratios = new ArrayList<>();
        for (String library : libraries) {
            try {
                if (chosen.contains(name(library))) {
                    ratios.add(measure(name(library), files(library)));
                }
            } catch (Failure failure) {
                report.fault(name(library) + ": " + failure.getMessage());
            }
        }
        return ratios;
    }

    private static String name(String library) {
        return paths(library).map(Project::stem).collect(Collectors.joining(" and "));
    }

    private static Stream<Path> paths(String library) {
        return Arrays.stream(library.split(","))
                .map(path -> Path.of(path).toAbsolutePath().normalize());
    }

    private static List<Path> files(String library) {
        return paths(library)
                .flatMap(path -> Files.isRegularFile(path)
                        ? Stream.of(path)
                        : Project.list(path).stream()
                                .filter(file -> file.toString().endsWith(EXTENSION)))
                .toList();
    }

    private double measure(String name, List<Path> files) {
        List<Path> ordered = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        files.forEach(file -> addAfterItsModules(file, seen, ordered));
        Command.Outcome own = median(Command.of(Project.launcher(), "run")
                .with(files.stream().map(Path::toString).toList()));
        Report.progress(name + ": " + Figures.spell(own.wallMillis()) + " ms");
        double other = Command.isInstalled(PEER) ? peerMillis(name, ordered) : Double.NaN;
        double megabytes =
                ordered.stream().mapToLong(file -> file.toFile().length()).sum() / 1e6;
        double ratio = own.wallMillis() / other;
        rows.add(Figures.row(name, megabytes, own.wallMillis(), own.peakMegabytes(), other, ratio));
        return ratio;
    }

    private static void addAfterItsModules(Path file, Set<Path> seen, List<Path> ordered) {
        if (seen.add(file)) {
            QUALIFIER
                    .matcher(Project.read(file))
                    .results()
                    .map(match -> match.group(1))
                    .distinct()
                    .map(module -> file.resolveSibling(module + EXTENSION))
                    .filter(Files::exists)
                    .forEach(module -> addAfterItsModules(module, seen, ordered));
            ordered.add(file);
        }
    }

    /** It needs the modules in order, and writes an object file beside each, so it gets copies. */
    private double peerMillis(String name, List<Path> ordered) {
        Command command = Command.of(
                PEER, "check", "-e", "-I", Project.bench("target/dedukti").toString());
        for (Path file : ordered) {
            command = command.with(Project.write("dedukti/" + file.getFileName(), Project.bytes(file))
                    .toString());
        }
        try {
            return median(command.withLargestStack()).wallMillis();
        } catch (Failure failure) {
            report.paragraph("No time for `dk check` on " + name + ": " + failure.getMessage());
            return Double.NaN;
        }
    }

    private Command.Outcome median(Command command) {
        return command.median(
                selection.isSmoke() ? 1 : runs,
                REPEAT_MILLIS,
                Duration.ofSeconds(timeout),
                Command.Outcome::wallMillis);
    }
}
