package dev.jnbe.bench.peers;

import dev.jnbe.bench.report.Figures;
import dev.jnbe.bench.system.Command;
import dev.jnbe.bench.system.Failure;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Finds a system's best setting for a workload, and times it. */
record Race(Duration timeout, int runs) {
    /** A setting is run again only while its runs have taken less than this. */
    private static final double BUDGET_MILLIS = 2500;

    record Result(String setting, double millis, double peakMegabytes, Answer answer) {}

    /** Throws the first setting's failure if all fail. */
    Result best(List<Setting> settings) {
        List<Failure> failures = new ArrayList<>();
        Setting best = null;
        Command.Outcome first = null;
        for (Setting setting : settings) {
            try {
                // One that takes much longer than the best so far cannot win.
                Duration limit = first == null ? timeout : Duration.ofMillis((long) (1.2 * first.wallMillis()) + 1000);
                Command.Outcome outcome = setting.command().measure(limit);
                double millis = setting.millis().applyAsDouble(outcome);
                if (best == null || first == null || millis < best.millis().applyAsDouble(first)) {
                    best = setting;
                    first = outcome;
                }
            } catch (Failure failure) {
                failures.add(failure);
            }
        }
        if (best == null || first == null) {
            throw failures.get(0);
        }
        return repeat(best, first);
    }

    private Result repeat(Setting setting, Command.Outcome first) {
        List<Double> times = new ArrayList<>(List.of(setting.millis().applyAsDouble(first)));
        while (times.size() < runs && times.size() * first.wallMillis() < BUDGET_MILLIS) {
            times.add(setting.millis().applyAsDouble(setting.command().run(timeout)));
        }
        return new Result(
                setting.label(),
                Figures.median(times),
                first.peakMegabytes(),
                setting.answer().apply(first));
    }
}
