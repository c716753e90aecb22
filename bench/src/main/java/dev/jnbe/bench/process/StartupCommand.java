package dev.jnbe.bench.process;

import dev.jnbe.bench.report.Figures;
import dev.jnbe.bench.report.Report;
import dev.jnbe.bench.system.Command;
import dev.jnbe.bench.system.Project;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;

/** Times the whole process of {@code jnbe run} on a small file. */
@CommandLine.Command(name = "startup", description = "The whole process on a file of 50 lines, against an empty JVM.")
public final class StartupCommand implements Callable<Integer> {
    private static final Duration TIMEOUT = Duration.ofMinutes(1);

    private static final String EXPECTED = """
            S (S (S (S (S (S Z)))))
            S k
            [1, 2, 3, 5, 8, 9]
            [1, 5, 55]
            \\x0 x1. x0 (x0 (x0 (x0 (x0 (x0 x1)))))
            \\x0. x0 * (x0 * (x0 * 1))
            """;

    @CommandLine.Option(names = "--smoke", description = "One run of each: shows that the harness runs.")
    private boolean smoke;

    @CommandLine.Option(names = "--runs", description = "How often each is started; 30 by default.")
    private int runs = 30;

    @Override
    public Integer call() {
        Report report = new Report();
        Command empty = Command.of(
                Project.java(), "-cp", Project.bench("target/classes").toString(), Empty.class.getName());
        Command jnbe = Command.of(
                Project.launcher(),
                "run",
                Project.bench("workloads/startup.lam").toString());
        String output = jnbe.with("--names", "levels").run(TIMEOUT).output();
        if (!output.equals(EXPECTED)) {
            report.fault("startup.lam gives " + output.lines().toList());
        }
        double emptyPeak = empty.measure(TIMEOUT).peakMegabytes();
        double jnbePeak = jnbe.measure(TIMEOUT).peakMegabytes();
        List<Double> emptyTimes = new ArrayList<>();
        List<Double> jnbeTimes = new ArrayList<>();
        // In turn, so that a busy spell of the machine slows both.
        for (int run = 0; run < (smoke ? 1 : Math.max(1, runs)); run++) {
            emptyTimes.add(empty.run(TIMEOUT).wallMillis());
            jnbeTimes.add(jnbe.run(TIMEOUT).wallMillis());
        }
        report.table(
                "Whole process:",
                List.of("process", "median ms", "fastest ms", "peak resident MB"),
                List.of(
                        row("an empty JVM", emptyTimes, emptyPeak),
                        row("`./jnbe run` on 50 lines", jnbeTimes, jnbePeak)));
        report.target(
                "`./jnbe run` / an empty JVM", 2.5, List.of(Figures.median(jnbeTimes) / Figures.median(emptyTimes)));
        report.target("peak resident memory, MB", 150, List.of(jnbePeak));
        return report.finish(smoke ? "startup-smoke" : "startup");
    }

    private static List<String> row(String process, List<Double> times, double peak) {
        return List.of(
                process,
                Figures.spell(Figures.median(times)),
                Figures.spell(Collections.min(times)),
                Figures.spell(peak));
    }
}
