package dev.jnbe.bench.jmh;

import dev.jnbe.Strategy;
import dev.jnbe.bench.report.Figures;
import dev.jnbe.bench.report.Report;
import dev.jnbe.bench.system.Project;
import dev.jnbe.bench.workload.Workload;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs one JMH benchmark at a time, so that those of a ratio are measured next to each other. */
record Meter(boolean smoke, int forks, Jvm jvm, Report report) {
    /** The options of the JVMs that it forks. */
    enum Jvm {
        LAUNCHER,
        WITHOUT_RUNS,
        NO_OPTIONS;

        List<String> options() {
            List<String> options =
                    new ArrayList<>(this == NO_OPTIONS ? List.of(Project.rootOption()) : Project.jvmOptions());
            if (this == WITHOUT_RUNS) {
                options.add("-Djnbe.without=RUNS");
            }
            return options;
        }
    }

    private static final int ITERATIONS = 3;
    private static final TimeValue ITERATION = TimeValue.milliseconds(500);

    /** The time and the allocation of one operation. */
    record Cost(double millis, double megabytes) {
        static final Cost MISSING = new Cost(Double.NaN, Double.NaN);

        Cost minus(Cost part) {
            return new Cost(Math.max(0, millis - part.millis), Math.max(0, megabytes - part.megabytes));
        }

        String spelled() {
            return Double.isNaN(millis)
                    ? Figures.MISSING
                    : Figures.spell(millis) + " (" + Figures.spell(megabytes) + ")";
        }
    }

    /** Measures a workload on the stack that the command line gives it. */
    Cost workload(Class<?> benchmark, String method, Workload workload, Strategy strategy) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .param("workload", workload.name())
                .param("strategy", strategy.name())
                .jvmArgsAppend(LargeStackExecutor.JVM_OPTIONS.toArray(String[]::new))
                .warmupIterations(ITERATIONS);
        String label =
                benchmark == BaselineBenchmark.class ? "java" : strategy.name().toLowerCase(Locale.ROOT);
        // A smoke run forks once, to show that it can.
        boolean forked = !smoke || (workload == Workload.ALL.get(0) && label.equals("strict"));
        return measure(workload.name() + " " + label + " " + method + " " + jvm, benchmark, method, options, forked);
    }

    /** Measures a call from an ordinary thread. Much code is involved, so it gets a longer warm-up. */
    Cost call(Class<?> benchmark, String method) {
        return measure(method, benchmark, method, new OptionsBuilder().warmupIterations(3 * ITERATIONS), !smoke);
    }

    private Cost measure(
            String label, Class<?> benchmark, String method, ChainedOptionsBuilder options, boolean forked) {
        options.include(Pattern.quote(benchmark.getName() + "." + method) + "$")
                .param("tiny", Boolean.toString(smoke))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .forks(forked ? forks : 0)
                .jvmArgs(jvm.options().toArray(String[]::new))
                .warmupTime(ITERATION)
                .measurementIterations(ITERATIONS)
                .measurementTime(ITERATION)
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true);
        if (smoke) {
            options.warmupIterations(0).measurementIterations(1).measurementTime(TimeValue.milliseconds(5));
        }
        Path log = Project.write("results/jmh/" + label.replace(' ', '-') + ".log", "");
        try {
            RunResult run = new Runner(options.output(log.toString()).build()).runSingle();
            Result<?> bytes = run.getSecondaryResults().get("gc.alloc.rate.norm");
            Cost cost =
                    new Cost(run.getPrimaryResult().getScore(), bytes == null ? Double.NaN : bytes.getScore() / 1e6);
            Report.progress(label + ": " + Figures.spell(cost.millis()) + " ms");
            return cost;
        } catch (RunnerException failure) {
            report.fault(label + ": " + failure.getMessage() + "; see " + log);
            return Cost.MISSING;
        }
    }
}
