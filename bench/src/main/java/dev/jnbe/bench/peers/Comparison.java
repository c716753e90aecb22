package dev.jnbe.bench.peers;

import dev.jnbe.bench.report.Chart;
import dev.jnbe.bench.report.Figures;
import dev.jnbe.bench.report.Report;
import dev.jnbe.bench.system.Failure;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table of workloads by systems, which is filled a row at a time. */
final class Comparison<W> {
    /** jnbe in a JVM with no options. It is left out of the chart. */
    static final String LIBRARY = "library";

    /** A system; without a peer, it is jnbe. */
    record Column<W>(String title, @Nullable Peer peer, Function<W, List<Setting>> settings) {}

    /** Targets for the time of one column over that of the fastest of some others. */
    record Ratio(String column, List<String> against, double warmAtMost, double coldAtMost) {
        String title() {
            return column + " / " + (against.size() > 1 ? "the faster of " : "") + String.join(" and ", against);
        }
    }

    private enum Phase {
        WARM,
        COLD;

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private record Row(String name, Map<String, Race.Result> results) {
        double millis(String system, Phase phase) {
            Race.Result result = results.get(system);
            return result == null ? Double.NaN : phase == Phase.WARM ? result.warm() : result.cold();
        }

        double ratio(Ratio ratio, Phase phase) {
            return millis(ratio.column, phase)
                    / ratio.against.stream()
                            .filter(results::containsKey)
                            .mapToDouble(system -> millis(system, phase))
                            .min()
                            .orElse(Double.NaN);
        }

        String memory(String system) {
            Race.Result result = results.get(system);
            return result == null
                    ? Figures.MISSING
                    : Figures.spell(result.peakMegabytes())
                            + (result.settings().isEmpty() ? "" : " (" + result.settings() + ")");
        }
    }

    private final String title;
    private final List<Column<W>> columns;
    private final List<Ratio> ratios;
    private final Report report;
    private final List<Row> rows = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();

    Comparison(String title, List<Column<W>> columns, List<Ratio> ratios, Set<Peer> peers, Report report) {
        this.title = title;
        this.columns = columns.stream()
                .filter(column -> column.peer == null || peers.contains(column.peer))
                .toList();
        this.ratios = ratios;
        this.report = report;
    }

    /** Compiles the peers' programs, which are kept for later runs. */
    void build(W workload) {
        for (Column<W> column : columns) {
            List<Setting> unused = column.settings.apply(workload);
        }
    }

    void measure(String name, W workload, Effort effort) {
        Map<String, Race.Result> results = new LinkedHashMap<>();
        rows.add(new Row(name, results));
        for (Column<W> column : columns) {
            String cell = name + ", " + column.title + ": ";
            try {
                Race.Result result = Race.best(column.settings.apply(workload), effort);
                Report.progress("%s%s ms cold, %s ms warm %s"
                        .formatted(
                                cell, Figures.spell(result.cold()), Figures.spell(result.warm()), result.settings()));
                results.put(column.title, result);
                Answer first = results.values().iterator().next().answer();
                if (!result.answer().agreesWith(first)) {
                    results.remove(column.title);
                    report.fault(cell + "the answer has " + result.answer().spelled() + ", not " + first.spelled());
                }
            } catch (Failure failure) {
                if (column.peer == null) {
                    report.fault(cell + failure.getMessage());
                } else {
                    Report.progress(cell + failure.getMessage());
                    remarks.add("No time for " + cell + failure.getMessage());
                }
            }
        }
    }

    void write() {
        for (Phase phase : Phase.values()) {
            Map<String, Function<Row, String>> cells = new LinkedHashMap<>();
            columns.forEach(column -> cells.put(column.title, row -> Figures.spell(row.millis(column.title, phase))));
            for (Ratio ratio : ratios) {
                cells.put(ratio.title(), row -> Figures.spell(row.ratio(ratio, phase)));
                report.target(
                        title + ", " + phase.word() + ": " + ratio.title(),
                        phase == Phase.WARM ? ratio.warmAtMost : ratio.coldAtMost,
                        rows.stream().map(row -> row.ratio(ratio, phase)).toList());
            }
            table(title + ", " + phase.word() + ", query time in ms:", cells);
        }
        Map<String, Function<Row, String>> cells = new LinkedHashMap<>();
        columns.forEach(column -> cells.put(column.title, row -> row.memory(column.title)));
        table(title + ", peak resident memory of a cold run in MB (and the fastest setting, cold; warm):", cells);
        remarks.forEach(report::paragraph);
    }

    /** A column without a figure is left out. */
    private void table(String caption, Map<String, Function<Row, String>> cells) {
        cells.values().removeIf(cell -> rows.stream().map(cell).allMatch(Figures.MISSING::equals));
        report.table(
                caption,
                Stream.concat(Stream.of("workload"), cells.keySet().stream()).toList(),
                rows.stream()
                        .map(row -> Stream.concat(
                                        Stream.of(row.name),
                                        cells.values().stream().map(cell -> cell.apply(row)))
                                .toList())
                        .toList());
    }

    void draw(Chart chart) {
        List<String> series = new ArrayList<>();
        Map<String, List<Double>> times = new LinkedHashMap<>();
        int own = 0;
        for (Column<W> column : columns) {
            for (Phase phase : Phase.values()) {
                if (!column.title.equals(LIBRARY)
                        && rows.stream().anyMatch(row -> row.millis(column.title, phase) > 0)) {
                    series.add(column.title + " " + phase.word());
                    own += column.peer == null ? 1 : 0;
                    rows.forEach(row -> times.computeIfAbsent(row.name, name -> new ArrayList<>())
                            .add(row.millis(column.title, phase)));
                }
            }
        }
        chart.panel(title + ": query time, further left is faster", series, own, times);
    }
}
