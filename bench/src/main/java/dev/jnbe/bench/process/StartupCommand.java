package dev.jnbe.bench.process;

import dev.jnbe.bench.report.Figures;
import dev.jnbe.bench.report.Report;
import dev.jnbe.bench.system.Command;
import dev.jnbe.bench.system.Project;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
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

    @CommandLine.Option(names = "--distribution", paramLabel = "FILE", description = "A .tar.gz to start as well.")
    private @Nullable Path distribution;

    private final Report report = new Report();

    private record Start(Command command, double peakMegabytes, List<Double> times) {
        Start(Command command) {
            this(command, command.measure(TIMEOUT).peakMegabytes(), new ArrayList<>());
        }
    }

    @Override
    public Integer call() {
        Start empty = new Start(Command.of(
                Project.java(), "-cp", Project.bench("target/classes").toString(), Empty.class.getName()));
        Map<String, Start> processes = new LinkedHashMap<>();
        processes.put("an empty JVM", empty);
        processes.put("`./jnbe run` on 50 lines", checked(Command.of(Project.launcher())));
        if (distribution != null) {
            processes.put("the same from the distribution", checked(unpack(distribution)));
        }
        // In turn, so that a busy spell of the machine slows all.
        for (int run = 0; run < (smoke ? 1 : Math.max(1, runs)); run++) {
            processes
                    .values()
                    .forEach(each -> each.times.add(each.command.run(TIMEOUT).wallMillis()));
        }
        List<List<String>> rows = new ArrayList<>();
        processes.forEach((name, each) -> {
            double median = Figures.median(each.times);
            rows.add(Figures.row(name, median, Collections.min(each.times), each.peakMegabytes));
            if (!each.equals(empty)) {
                report.target(name + " / an empty JVM", 2.5, List.of(median / Figures.median(empty.times)));
                report.target(name + ", peak resident MB", 150, List.of(each.peakMegabytes));
            }
        });
        report.table("Whole process:", List.of("process", "median ms", "fastest ms", "peak resident MB"), rows);
        return report.finish(smoke ? "startup-smoke" : "startup");
    }

    private Start checked(Command launcher) {
        Command run =
                launcher.with("run", Project.bench("workloads/startup.lam").toString());
        String output = run.with("--names", "levels").run(TIMEOUT).output();
        if (!output.equals(EXPECTED)) {
            report.fault("startup.lam gives " + output.lines().toList());
        }
        return new Start(run);
    }

    /** Gives the launcher of a new copy, after its first use. It has a cache folder of its own. */
    private Command unpack(Path archive) {
        String home = Project.bench("target/distribution").toString();
        Command.of("rm", "-rf", home).run(TIMEOUT);
        Command.of("mkdir", home).run(TIMEOUT);
        Command.of("tar", "-xzf", archive.toAbsolutePath().toString(), "-C", home, "--strip-components=1")
                .run(TIMEOUT);
        Command launcher = Command.of(home + "/bin/jnbe").withVariable("XDG_CACHE_HOME", home + "/cache");
        double first = launcher.with(
                        "run", Project.bench("workloads/startup.lam").toString())
                .run(TIMEOUT)
                .wallMillis();
        report.paragraph(
                "The distribution's first run, which makes its class archive, takes " + Figures.spell(first) + " ms.");
        return launcher;
    }
}
