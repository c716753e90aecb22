package dev.jnbe.bench.jmh;

import dev.jnbe.Strategy;
import dev.jnbe.bench.jmh.Meter.Cost;
import dev.jnbe.bench.jmh.Meter.Jvm;
import dev.jnbe.bench.report.Figures;
import dev.jnbe.bench.report.Report;
import dev.jnbe.bench.system.Selection;
import dev.jnbe.bench.workload.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;

/** Runs the closed programs beside the same in plain Java. */
@CommandLine.Command(name = "closed", description = "The papers' closed programs against plain Java, warm, under JMH.")
public final class ClosedCommand implements Callable<Integer> {
    private record Row(String name, Cost java, Cost strict, Cost lazy) {
        double overJava() {
            return strict.millis() / java.millis();
        }

        double overStrict() {
            return lazy.millis() / strict.millis();
        }

        List<String> cells() {
            return List.of(
                    name,
                    java.spelled(),
                    strict.spelled(),
                    lazy.spelled(),
                    Figures.spell(overJava()),
                    Figures.spell(overStrict()));
        }
    }

    @CommandLine.Mixin
    private final Selection selection = new Selection();

    @CommandLine.Option(names = "--forks", description = "JVMs for each benchmark; 1 by default.")
    private int forks = 1;

    private final Report report = new Report();

    @Override
    public Integer call() {
        List<Row> usual = new ArrayList<>();
        List<Row> withoutRuns = new ArrayList<>();
        List<Row> library = new ArrayList<>();
        for (String name : selection.of(Workload.ALL.stream()
                .filter(workload -> workload.baseline() != null)
                .map(Workload::name)
                .toList())) {
            Cost java = java(name, Jvm.LAUNCHER);
            usual.add(row(name, java, Jvm.LAUNCHER));
            withoutRuns.add(row(name, java, Jvm.WITHOUT_RUNS));
            library.add(new Row(
                    name, java(name, Jvm.NO_OPTIONS), jnbe(name, Jvm.NO_OPTIONS, Strategy.STRICT), Cost.MISSING));
        }
        write("With runs", usual, 1.1, 1.3);
        write("Without runs", withoutRuns, 1.1, 1.3);
        write("With runs, and no JVM options on either side", library, Report.NO_TARGET, Report.NO_TARGET);
        return report.finish(selection.resultName("closed"));
    }

    private Row row(String name, Cost java, Jvm jvm) {
        return new Row(name, java, jnbe(name, jvm, Strategy.STRICT), jnbe(name, jvm, Strategy.LAZY));
    }

    private Cost java(String name, Jvm jvm) {
        return meter(jvm).workload(BaselineBenchmark.class, "answer", Workload.named(name), Strategy.STRICT);
    }

    private Cost jnbe(String name, Jvm jvm, Strategy strategy) {
        return meter(jvm).workload(QueryBenchmark.class, "answer", Workload.named(name), strategy);
    }

    private Meter meter(Jvm jvm) {
        return new Meter(selection.isSmoke(), Math.max(1, forks), jvm, report);
    }

    private void write(String title, List<Row> rows, double overJava, double overStrict) {
        report.table(
                title + ", in ms (and MB allocated):",
                List.of("workload", "Java", "strict", "lazy", "strict / Java", "lazy / strict"),
                rows.stream().map(Row::cells).toList());
        report.target(
                title + ": strict / plain Java",
                overJava,
                rows.stream().map(Row::overJava).toList());
        report.target(
                title + ": lazy / strict",
                overStrict,
                rows.stream().map(Row::overStrict).toList());
    }
}
