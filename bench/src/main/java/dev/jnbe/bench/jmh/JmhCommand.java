package dev.jnbe.bench.jmh;

import dev.jnbe.Strategy;
import dev.jnbe.bench.jmh.Meter.Cost;
import dev.jnbe.bench.report.Report;
import dev.jnbe.bench.system.Selection;
import dev.jnbe.bench.workload.Workload;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;

/** Runs the JMH benchmarks and compares them with their targets. */
@CommandLine.Command(name = "jmh", description = "Open terms by phase, and the Java API, warm, under JMH.")
public final class JmhCommand implements Callable<Integer> {
    private static final List<String> API = List.of("convert", "extend", "jar", "long");

    /** What can be measured of a workload. */
    enum Part {
        STRICT,
        LAZY,
        COMPILE,
        EVALUATE
    }

    @CommandLine.Mixin
    private final Selection selection = new Selection();

    @CommandLine.Option(names = "--parts", split = ",", description = "Of strict, lazy, compile and evaluate.")
    private Set<Part> parts = EnumSet.allOf(Part.class);

    @CommandLine.Option(names = "--forks", description = "JVMs for each benchmark; 1 by default.")
    private int forks = 1;

    private final Report report = new Report();
    private final List<List<String>> phases = new ArrayList<>();
    private final Map<Path, Cost> compiling = new HashMap<>();

    @Override
    public Integer call() {
        List<Workload> open = Workload.ALL.stream()
                .filter(workload -> workload.baseline() == null)
                .toList();
        List<String> chosen = selection.of(
                Stream.concat(open.stream().map(Workload::name), API.stream()).toList());
        Meter meter = new Meter(selection.isSmoke(), Math.max(1, forks), Meter.Jvm.LAUNCHER, report);
        for (Workload workload : open) {
            if (chosen.contains(workload.name()) && parts.contains(Part.STRICT)) {
                measure(meter, workload, Strategy.STRICT);
            }
            if (chosen.contains(workload.name()) && parts.contains(Part.LAZY)) {
                measure(meter, workload, Strategy.LAZY);
            }
        }
        report.table(
                "By phase, in ms (and MB allocated):",
                List.of("workload", "strategy", "compile", "evaluate", "read back", "whole query"),
                phases);
        measureApi(meter, chosen);
        return report.finish(selection.resultName("jmh"));
    }

    private void measure(Meter meter, Workload workload, Strategy strategy) {
        Cost whole = meter.workload(QueryBenchmark.class, "answer", workload, strategy);
        Cost evaluate = whole;
        Cost readBack = Cost.MISSING;
        if (workload.hasLargeResult()) {
            evaluate = parts.contains(Part.EVALUATE)
                    ? meter.workload(QueryBenchmark.class, "evaluate", workload, strategy)
                    : Cost.MISSING;
            readBack = whole.minus(evaluate);
        }
        Cost compile = strategy == Strategy.LAZY && parts.contains(Part.COMPILE)
                ? compiling.computeIfAbsent(
                        workload.file(), file -> meter.workload(QueryBenchmark.class, "compile", workload, strategy))
                : Cost.MISSING;
        phases.add(List.of(
                workload.name(),
                strategy.name().toLowerCase(Locale.ROOT),
                compile.spelled(),
                evaluate.spelled(),
                readBack.spelled(),
                whole.spelled()));
    }

    private void measureApi(Meter meter, List<String> chosen) {
        List<List<String>> rows = new ArrayList<>();
        if (chosen.contains("convert")) {
            double time = row(rows, "convert two terms of 20 nodes", meter.call(ConversionBenchmark.class, "convert"));
            report.target("conversion of two 20-node terms, µs", 2, List.of(1000 * time));
        }
        if (chosen.contains("extend")) {
            double time = row(rows, "extend 1,000 definitions, and ask", meter.call(LibraryBenchmark.class, "extend"));
            report.target("extending a program and using the addition, ms", 1, List.of(time));
        }
        if (chosen.contains("jar")) {
            double jar = row(rows, "load their jar, and ask", meter.call(LibraryBenchmark.class, "loadJar"));
            double source =
                    row(rows, "compile their source, and ask", meter.call(LibraryBenchmark.class, "compileSource"));
            report.target("loading a jar / compiling its source", 1.0 / 3, List.of(jar / source));
        }
        if (chosen.contains("long")) {
            double untyped =
                    row(rows, "normalise the numeral of a million", meter.call(LongFormBenchmark.class, "untyped"));
            double typed = row(rows, "its η-long form", meter.call(LongFormBenchmark.class, "typed"));
            report.target("`long` / the untyped query", 2, List.of(typed / untyped));
        }
        report.table("The Java API:", List.of("call", "ms (and MB allocated)"), rows);
    }

    private static double row(List<List<String>> rows, String what, Cost cost) {
        rows.add(List.of(what, cost.spelled()));
        return cost.millis();
    }
}
