package dev.jnbe.bench.peers;

import dev.jnbe.bench.report.Chart;
import dev.jnbe.bench.report.Figures;
import dev.jnbe.bench.report.Report;
import dev.jnbe.bench.system.Failure;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table of workloads by systems, which is filled a row at a time. */
final class Comparison<W> {
    /** A system; without a peer, it is jnbe. */
    record Column<W>(String title, @Nullable Peer peer, Function<W, List<Setting>> settings) {}

    /** A target for the time of one column over that of the fastest of some others. */
    record Ratio(String column, List<String> against, double atMost) {
        String title() {
            return column + " / " + String.join(" or ", against);
        }
    }

    private final String title;
    private final List<Column<W>> columns;
    private final List<Ratio> ratios;
    private final Report report;
    private final Map<String, Map<String, Race.Result>> rows = new LinkedHashMap<>();
    private final List<String> remarks = new ArrayList<>();

    Comparison(String title, List<Column<W>> columns, List<Ratio> ratios, Report report) {
        this.title = title;
        this.columns = columns;
        this.ratios = ratios;
        this.report = report;
    }

    void measure(String name, W workload, Set<Peer> peers, Race race) {
        Map<String, Race.Result> row = new LinkedHashMap<>();
        rows.put(name, row);
        for (Column<W> column : columns) {
            if (column.peer() != null && !peers.contains(column.peer())) {
                continue;
            }
            String cell = name + ", " + column.title() + ": ";
            try {
                Race.Result result = race.best(column.settings().apply(workload));
                Report.progress(cell + Figures.spell(result.millis()) + " ms " + result.setting());
                row.put(column.title(), result);
                Answer first = row.values().iterator().next().answer();
                if (!result.answer().agreesWith(first)) {
                    row.remove(column.title());
                    report.fault(cell + "the answer has " + result.answer().spelled() + ", not " + first.spelled());
                }
            } catch (Failure failure) {
                if (column.peer() == null) {
                    report.fault(cell + failure.getMessage());
                } else {
                    Report.progress(cell + failure.getMessage());
                    remarks.add("No time for " + cell + failure.getMessage());
                }
            }
        }
    }

    void write(Chart chart) {
        List<String> systems = columns.stream().map(Column::title).toList();
        table(title + ", query time in ms:", systems, (row, system) -> Figures.spell(millis(row, system)));
        table(
                title + ", ratios of times, against the faster peer where two are named:",
                ratios.stream().map(Ratio::title).toList(),
                (row, heading) -> ratios.stream()
                        .filter(ratio -> ratio.title().equals(heading))
                        .map(ratio -> Figures.spell(ratio(row, ratio)))
                        .collect(Collectors.joining()));
        table(
                title + ", peak resident memory in MB, and the fastest setting:",
                systems,
                (row, system) -> memory(row.get(system)));
        remarks.forEach(report::paragraph);
        for (Ratio ratio : ratios) {
            report.target(
                    title + ": " + ratio.title(),
                    ratio.atMost(),
                    rows.values().stream().map(row -> ratio(row, ratio)).toList());
        }
        Map<String, List<Double>> times = new LinkedHashMap<>();
        rows.forEach((name, row) -> times.put(
                name, systems.stream().map(system -> millis(row, system)).toList()));
        int own = (int) columns.stream().filter(column -> column.peer() == null).count();
        chart.panel(title + ": query time, further left is faster", systems, own, times);
    }

    private void table(
            String caption, List<String> headings, BiFunction<Map<String, Race.Result>, String, String> cell) {
        List<List<String>> lines = new ArrayList<>();
        rows.forEach((name, row) ->
                lines.add(Stream.concat(Stream.of(name), headings.stream().map(heading -> cell.apply(row, heading)))
                        .toList()));
        report.table(
                caption, Stream.concat(Stream.of("workload"), headings.stream()).toList(), lines);
    }

    private static String memory(Race.@Nullable Result result) {
        if (result == null) {
            return Figures.MISSING;
        }
        return Figures.spell(result.peakMegabytes())
                + (result.setting().isEmpty() ? "" : " (" + result.setting() + ")");
    }

    private static double millis(Map<String, Race.Result> row, String system) {
        Race.Result result = row.get(system);
        return result == null ? Double.NaN : result.millis();
    }

    private static double ratio(Map<String, Race.Result> row, Ratio ratio) {
        return millis(row, ratio.column())
                / ratio.against().stream()
                        .filter(row::containsKey)
                        .mapToDouble(system -> millis(row, system))
                        .min()
                        .orElse(Double.NaN);
    }
}
