package dev.jnbe.bench.peers;

import dev.jnbe.Strategy;
import dev.jnbe.bench.peers.Comparison.Column;
import dev.jnbe.bench.peers.Comparison.Ratio;
import dev.jnbe.bench.report.Chart;
import dev.jnbe.bench.report.Report;
import dev.jnbe.bench.system.Command;
import dev.jnbe.bench.system.Failure;
import dev.jnbe.bench.system.Project;
import dev.jnbe.bench.system.Selection;
import dev.jnbe.bench.workload.Workload;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;

/** Runs jnbe and the other systems side by side. */
@CommandLine.Command(name = "peers", description = "REC files and church.lam, against OCaml, GHC, Maude and Coq.")
public final class PeersCommand implements Callable<Integer> {
    /** The files of the Rewrite Engines Competition that the targets are set for. */
    private static final List<String> USUAL =
            List.of("benchexpr22", "benchsym22", "bubblesort1000", "evalexpr", "evalsym", "hanoi20", "tak36");

    private static final String EXTENSION = ".rec";

    @CommandLine.Mixin
    private final Selection selection = new Selection();

    @CommandLine.Parameters(
            arity = "0..1",
            paramLabel = "FOLDER",
            description = "Of .rec files; bench/workloads by default.")
    private Path folder = Project.bench("workloads");

    @CommandLine.Option(
            names = "--without",
            split = ",",
            paramLabel = "PEER",
            description = "Of ocaml, ghc, maude and coq.")
    private Set<Peer> without = EnumSet.noneOf(Peer.class);

    @CommandLine.Option(names = "--timeout", paramLabel = "SECONDS", description = "For each process; 120 by default.")
    private int timeout = 120;

    private final Report report = new Report();

    @Override
    public Integer call() {
        List<String> files = recFiles();
        List<String> church = Workload.ALL.stream()
                .filter(Workload::isChurch)
                .map(Workload::name)
                .toList();
        List<String> chosen =
                selection.of(Stream.concat(files.stream(), church.stream()).toList());
        Set<Peer> peers = installedPeers();
        Race race = new Race(Duration.ofSeconds(timeout), selection.isSmoke() ? 1 : 5);

        Comparison<RecSettings> rec = recComparison();
        for (String name : files) {
            if (chosen.contains(name)) {
                Path file = folder.resolve(name + EXTENSION).toAbsolutePath();
                rec.measure(name, new RecSettings(name, file, selection.isSmoke()), peers, race);
            }
        }
        Comparison<ChurchSettings> open = churchComparison();
        for (String name : church) {
            if (chosen.contains(name)) {
                open.measure(name, new ChurchSettings(Workload.named(name), selection.isSmoke()), peers, race);
            }
        }

        Chart chart = new Chart();
        rec.write(chart);
        open.write(chart);
        String name = selection.resultName("peers");
        Report.progress("saved as " + Project.write("results/" + name + ".svg", chart.svg()));
        return report.finish(name);
    }

    private List<String> recFiles() {
        String[] entries = folder.toFile().list();
        if (entries == null) {
            throw new Failure(folder + " is not a folder");
        }
        List<String> names = Arrays.stream(entries)
                .filter(entry -> entry.endsWith(EXTENSION))
                .map(entry -> entry.substring(0, entry.length() - EXTENSION.length()))
                .sorted()
                .toList();
        return !selection.isFiltered() && names.containsAll(USUAL) ? USUAL : names;
    }

    private Set<Peer> installedPeers() {
        Set<Peer> peers = EnumSet.noneOf(Peer.class);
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
        return peers;
    }

    private Comparison<RecSettings> recComparison() {
        List<String> compilers = List.of("ocamlopt", "GHC");
        return new Comparison<>(
                "REC",
                List.of(
                        new Column<>("jnbe warm", null, RecSettings::warm),
                        new Column<>("jnbe cold", null, RecSettings::cold),
                        new Column<>("GHC", Peer.GHC, RecSettings::ghc),
                        new Column<>("ocamlopt", Peer.OCAML, RecSettings::ocaml),
                        new Column<>("Maude", Peer.MAUDE, RecSettings::maude)),
                List.of(
                        new Ratio("jnbe warm", compilers, 1.0),
                        new Ratio("jnbe cold", compilers, 1.5),
                        new Ratio("jnbe cold", List.of("Maude"), 0.10)),
                report);
    }

    private Comparison<ChurchSettings> churchComparison() {
        return new Comparison<>(
                "church.lam",
                List.of(
                        new Column<>("jnbe strict warm", null, query -> query.warm(Strategy.STRICT)),
                        new Column<>("jnbe strict cold", null, query -> query.cold(Strategy.STRICT)),
                        new Column<>("jnbe lazy warm", null, query -> query.warm(Strategy.LAZY)),
                        new Column<>("jnbe lazy cold", null, query -> query.cold(Strategy.LAZY)),
                        new Column<>("GHC", Peer.GHC, ChurchSettings::ghc),
                        new Column<>("Coq", Peer.COQ, ChurchSettings::coq)),
                List.of(
                        new Ratio("jnbe strict warm", List.of("GHC"), 0.7),
                        new Ratio("jnbe strict cold", List.of("GHC"), 0.7),
                        new Ratio("jnbe lazy warm", List.of("GHC"), 1.0),
                        new Ratio("jnbe lazy cold", List.of("GHC"), 1.0),
                        new Ratio("jnbe lazy cold", List.of("Coq"), 0.05)),
                report);
    }
}
