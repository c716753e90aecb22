package dev.jnbe.bench.checker;

import dev.jnbe.bench.checker.Development.Kind;
import dev.jnbe.bench.checker.Trial.Engine;
import dev.jnbe.bench.report.Figures;
import dev.jnbe.bench.report.Report;
import dev.jnbe.bench.system.Command;
import dev.jnbe.bench.system.Failure;
import dev.jnbe.bench.system.Selection;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import picocli.CommandLine;

/** Runs one type checker over jnbe and over a closure evaluator. */
@CommandLine.Command(
        name = "checker",
        description = "A type checker on a workspace, against the same on a glued closure evaluator; no JVM options.")
public final class CheckerCommand implements Callable<Integer> {
    private static final Duration TIMEOUT = Duration.ofMinutes(1);
    private static final int WARM_MILLIS = 1000;

    private record Cost(double cold, double warm, double metaspace) {}

    private record Row(Kind kind, Cost jnbe, Cost glued) {
        double ratio(ToDoubleFunction<Cost> time) {
            return time.applyAsDouble(jnbe) / time.applyAsDouble(glued);
        }
    }

    @CommandLine.Mixin
    private final Selection selection = new Selection();

    @CommandLine.Option(names = "--runs", description = "JVMs for each cold time, which is their median; 3 by default.")
    private int runs = 3;

    private final Report report = new Report();
    private final Map<String, Row> rows = new LinkedHashMap<>();

    @Override
    public Integer call() {
        for (String name :
                selection.of(Development.ALL.stream().map(Development::name).toList())) {
            rows.put(name, new Row(Development.named(name).kind(), cost(name, Engine.JNBE), cost(name, Engine.GLUED)));
        }
        List<List<String>> lines = new ArrayList<>();
        rows.forEach((name, row) -> lines.add(Figures.row(
                name,
                row.jnbe.cold,
                row.glued.cold,
                row.ratio(Cost::cold),
                row.jnbe.warm,
                row.glued.warm,
                row.ratio(Cost::warm))));
        report.table(
                "Checking without parsing, on the default collector, in ms. Cold is the first run in a new JVM:",
                List.of("workload", "jnbe cold", "glued cold", "ratio", "jnbe warm", "glued warm", "ratio"),
                lines);
        targets("Ordinary checking", Kind.ORDINARY, 1.2);
        targets("Proofs by reflection", Kind.REFLECTION, 0.25);
        growth("definitions-10000", "definitions-100000");
        growth("binders-200", "binders-2000");
        Row largest = rows.get("definitions-100000");
        if (largest != null) {
            report.target("Metaspace for 100,000 definitions in a workspace, MB", 128, List.of(largest.jnbe.metaspace));
        }
        return report.finish(selection.resultName("checker"));
    }

    private void targets(String work, Kind kind, double atMost) {
        List<Row> chosen =
                rows.values().stream().filter(row -> row.kind == kind).toList();
        report.target(
                work + ", cold: jnbe / glued",
                atMost,
                chosen.stream().map(row -> row.ratio(Cost::cold)).toList());
        report.target(
                work + ", warm: jnbe / glued",
                atMost,
                chosen.stream().map(row -> row.ratio(Cost::warm)).toList());
    }

    private void growth(String smallName, String largeName) {
        Row small = rows.get(smallName);
        Row large = rows.get(largeName);
        if (small != null && large != null) {
            report.paragraph("From %s to %s, jnbe's warm time grows %s times, and the glued evaluator's %s times."
                    .formatted(
                            smallName,
                            largeName,
                            Figures.spell(large.jnbe.warm / small.jnbe.warm),
                            Figures.spell(large.glued.warm / small.glued.warm)));
        }
    }

    private Cost cost(String name, Engine engine) {
        try {
            Cost first = trial(name, engine, selection.isSmoke() ? 1 : WARM_MILLIS);
            List<Double> colds = new ArrayList<>(List.of(first.cold));
            while (!selection.isSmoke() && colds.size() < runs) {
                colds.add(trial(name, engine, 0).cold);
            }
            Cost cost = new Cost(Figures.median(colds), first.warm, first.metaspace);
            Report.progress("%s, %s: %s ms cold, %s ms warm"
                    .formatted(name, engine, Figures.spell(cost.cold), Figures.spell(cost.warm)));
            return cost;
        } catch (Failure failure) {
            report.fault(name + ", " + engine + ": " + failure.getMessage());
            return new Cost(Double.NaN, Double.NaN, Double.NaN);
        }
    }

    private Cost trial(String name, Engine engine, int warmMillis) {
        String output = Command.java(List.of(), Trial.class)
                .with(engine.name(), name, Boolean.toString(selection.isSmoke()), Integer.toString(warmMillis))
                .run(TIMEOUT)
                .output();
        double[] figures = Arrays.stream(output.strip().split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new Cost(figures[0], figures[1], figures[2]);
    }
}
