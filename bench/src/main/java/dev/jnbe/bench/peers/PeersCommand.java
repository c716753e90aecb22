package dev.jnbe.bench.peers;

import dev.jnbe.Strategy;
import dev.jnbe.bench.peers.Comparison.Column;
import dev.jnbe.bench.peers.Comparison.Ratio;
import dev.jnbe.bench.report.Chart;
import dev.jnbe.bench.report.Report;
import dev.jnbe.bench.system.Command;
import dev.jnbe.bench.system.Project;
import dev.jnbe.bench.system.Selection;
import dev.jnbe.bench.workload.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Runs jnbe and the other systems side by side. */
@CommandLine.Command(name = "peers", description = "REC files and church.lam, against OCaml, GHC, Maude and Coq.")
public final class PeersCommand implements Callable<Integer> {
    /** The files of the Rewrite Engines Competition that the targets are set for. */
    private static final List<String> USUAL =
            List.of("benchexpr22", "benchsym22", "bubblesort1000", "evalexpr", "evalsym", "hanoi20", "tak36");

    private static final List<String> CHURCH = List.of("numeral", "regrouped-equal", "unshared", "unshared-equal");

    /** Equal heads and shared parts spare jnbe most of the work on these, so they are in no mean. */
    private static final List<String> SHORT_CUTS = List.of("numeral-equal", "tree", "tree-equal");

    private static final double NONE = Report.NO_TARGET;

    @CommandLine.Mixin
    private final Selection selection = new Selection();

    @CommandLine.Parameters(
            arity = "0..1",
            paramLabel = "FOLDER",
            description = "Of .rec files; bench/workloads by default.")
    private Path folder = Project.bench("workloads");

    @CommandLine.Option(
            names = "--symbolic",
            paramLabel = "FOLDER",
            description = "Of .rec files without unary numbers, which have a mean of their own.")
    private @Nullable Path symbolic;

    @CommandLine.Option(
            names = "--without",
            split = ",",
            paramLabel = "PEER",
            description = "Of ocaml, ghc, maude and coq.")
    private Set<Peer> without = EnumSet.noneOf(Peer.class);

    @CommandLine.Option(names = "--timeout", paramLabel = "SECONDS", description = "For each process; 120 by default.")
    private int timeout = 120;

    @CommandLine.Option(names = "--runs", description = "At most so many processes for a cold time; 3 by default.")
    private int runs = 3;

    @CommandLine.Option(
            names = "--period",
            paramLabel = "MS",
            description = "How long a JVM warms up, and is then measured; 800 by default.")
    private int period = 800;

    @CommandLine.Option(names = "--build", description = "Only compiles the peers' programs, which later runs reuse.")
    private boolean buildOnly;

    @CommandLine.Option(names = "--chart", paramLabel = "FILE", description = "Where to copy the chart.")
    private @Nullable Path chartFile;

    private final Report report = new Report();
    private final Set<Peer> peers = EnumSet.noneOf(Peer.class);

    @Override
    public Integer call() throws IOException {
        Effort effort = selection.isSmoke()
                ? new Effort(true, 1, 1, Duration.ofSeconds(timeout))
                : new Effort(false, runs, Math.max(1, period), Duration.ofSeconds(timeout));
        Map<String, RecSettings> recFiles = recFiles(folder, effort);
        Map<String, RecSettings> symbolicFiles = symbolic == null ? Map.of() : recFiles(symbolic, effort);
        List<String> chosen = selection.of(Stream.of(recFiles.keySet(), symbolicFiles.keySet(), CHURCH, SHORT_CUTS)
                .flatMap(Collection::stream)
                .toList());
        findPeers();
        report.paragraph(
                "Cold is the first run in a new process, with the compiling of what turns hot; warm is the mean of"
                        + " later runs in it. *jnbe* has the launcher's JVM options, and *library* has none.");

        Chart chart = new Chart();
        run(rewriting("REC", 0.5, 0.7, 0.10), recFiles, chosen, effort).draw(chart);
        run(rewriting("Symbolic", 1.0, 1.2, NONE), symbolicFiles, chosen, effort)
                .draw(chart);
        run(church(), churchTerms(CHURCH, effort), chosen, effort).draw(chart);
        run(shortCuts(), churchTerms(SHORT_CUTS, effort), chosen, effort);
        if (buildOnly) {
            return 0;
        }
        String name = selection.resultName("peers");
        Report.progress("saved as " + Project.write("results/" + name + ".svg", chart.svg()));
        int code = report.finish(name);
        if (chartFile != null) {
            Files.writeString(chartFile, chart.svg());
        }
        return code;
    }

    private <W> Comparison<W> run(
            Comparison<W> comparison, Map<String, W> workloads, List<String> chosen, Effort effort) {
        workloads.forEach((name, workload) -> {
            if (chosen.contains(name) && buildOnly) {
                comparison.build(workload);
            } else if (chosen.contains(name)) {
                comparison.measure(name, workload, effort);
            }
        });
        comparison.write();
        return comparison;
    }

    private Map<String, RecSettings> recFiles(Path place, Effort effort) {
        Map<String, RecSettings> files = new LinkedHashMap<>();
        for (Path file : Project.list(place)) {
            if (file.toString().endsWith(".rec")) {
                files.put(Project.stem(file), new RecSettings(Project.stem(file), file, effort));
            }
        }
        if (!selection.isFiltered() && files.keySet().containsAll(USUAL)) {
            files.keySet().retainAll(USUAL);
        }
        return files;
    }

    private static Map<String, ChurchSettings> churchTerms(List<String> names, Effort effort) {
        Map<String, ChurchSettings> terms = new LinkedHashMap<>();
        names.forEach(name -> terms.put(name, new ChurchSettings(Workload.named(name), effort)));
        return terms;
    }

    private void findPeers() {
        StringJoiner versions = new StringJoiner(", ", "Peers: ", ".");
        for (Peer peer : Peer.values()) {
            if (without.contains(peer)) {
                versions.add(peer.program + " left out");
            } else if (Command.isInstalled(peer.program)) {
                peers.add(peer);
                versions.add(peer.program + " " + peer.version());
            } else {
                Report.progress("skipping " + peer.program + ", which is not installed");
                versions.add(peer.program + " not installed");
            }
        }
        report.paragraph(versions.toString());
    }

    private Comparison<RecSettings> rewriting(String title, double warm, double cold, double overMaude) {
        List<String> compilers = List.of("ocamlopt", "GHC");
        return new Comparison<>(
                title,
                List.of(
                        new Column<>("jnbe", null, RecSettings::launcher),
                        new Column<>(Comparison.LIBRARY, null, RecSettings::library),
                        new Column<>("GHC", Peer.GHC, RecSettings::ghc),
                        new Column<>("ocamlopt", Peer.OCAML, RecSettings::ocaml),
                        new Column<>("Maude", Peer.MAUDE, RecSettings::maude)),
                List.of(
                        new Ratio("jnbe", compilers, warm, cold),
                        new Ratio(Comparison.LIBRARY, compilers, NONE, NONE),
                        new Ratio("jnbe", List.of("Maude"), NONE, overMaude)),
                peers,
                report);
    }

    private Comparison<ChurchSettings> church() {
        return new Comparison<>(
                "Church terms",
                List.of(
                        new Column<>("jnbe strict", null, query -> query.launcher(Strategy.STRICT)),
                        new Column<>("jnbe lazy", null, query -> query.launcher(Strategy.LAZY)),
                        new Column<>(Comparison.LIBRARY, null, ChurchSettings::library),
                        new Column<>("GHC", Peer.GHC, ChurchSettings::ghc),
                        new Column<>("Coq", Peer.COQ, ChurchSettings::coq)),
                List.of(
                        new Ratio("jnbe strict", List.of("GHC"), 0.5, 0.5),
                        new Ratio("jnbe lazy", List.of("GHC"), 0.5, 0.5),
                        new Ratio(Comparison.LIBRARY, List.of("GHC"), NONE, NONE),
                        new Ratio("jnbe lazy", List.of("Coq"), NONE, 0.05)),
                peers,
                report);
    }

    private Comparison<ChurchSettings> shortCuts() {
        return new Comparison<>(
                "Church terms with equal heads or shared parts",
                List.of(
                        new Column<>("jnbe strict", null, query -> query.launcher(Strategy.STRICT)),
                        new Column<>("jnbe lazy", null, query -> query.launcher(Strategy.LAZY)),
                        new Column<>("GHC", Peer.GHC, ChurchSettings::ghcWithLargeNursery)),
                List.of(),
                peers,
                report);
    }
}
