package dev.jnbe.bench.peers;

import dev.jnbe.bench.system.Command;
import dev.jnbe.bench.system.Failure;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Finds a system's best settings for a workload, one cold and one warm, and times them. */
final class Race {
    /** A cold run that takes longer is not repeated. */
    private static final double REPEAT_MILLIS = 1200;

    /** The warm time is NaN for a system that has none. The peak is that of a cold run. */
    record Result(double cold, double warm, String settings, double peakMegabytes, Answer answer) {}

    private record Heat(Setting setting, Command.Outcome outcome, double cold, double warm) {}

    private Race() {}

    /** Throws the first setting's failure if all fail. Those that warm up for longest must come first. */
    static Result best(List<Setting> settings, Effort effort) {
        List<Failure> failures = new ArrayList<>();
        List<Heat> heats = new ArrayList<>();
        Duration limit = effort.timeout();
        for (Setting setting : settings) {
            try {
                Heat heat = run(setting, limit);
                heats.add(heat);
                // One that takes much longer than the quickest so far cannot win.
                Duration hopeless = Duration.ofMillis((long) (1.25 * heat.outcome.wallMillis()) + 500);
                limit = Collections.min(List.of(limit, hopeless));
            } catch (Failure failure) {
                failures.add(failure);
            }
        }
        if (heats.isEmpty()) {
            throw failures.get(0);
        }
        Heat warm = Collections.min(heats, Comparator.comparingDouble(Heat::warm));
        Heat cold = Collections.min(heats, Comparator.comparingDouble(Heat::cold));
        Setting setting = cold.setting;
        if (setting.warm() == null) {
            return new Result(cold.cold, Double.NaN, setting.label(), cold.outcome.peakMegabytes(), answer(cold));
        }
        Command.Outcome median =
                setting.cold().median(effort.runs(), REPEAT_MILLIS, effort.timeout(), setting.coldMillis());
        return new Result(
                setting.coldMillis().applyAsDouble(median),
                warm.warm,
                settings.size() == 1 ? "" : setting.label() + "; " + warm.setting.label(),
                median.peakMegabytes(),
                answer(warm));
    }

    private static Heat run(Setting setting, Duration limit) {
        Command warm = setting.warm();
        Command.Outcome outcome = (warm == null ? setting.cold() : warm).measure(limit);
        double cold = setting.coldMillis().applyAsDouble(outcome);
        return new Heat(setting, outcome, cold, warm == null ? Double.NaN : outcome.warmMillis());
    }

    private static Answer answer(Heat heat) {
        return heat.setting.answer().apply(heat.outcome);
    }
}
