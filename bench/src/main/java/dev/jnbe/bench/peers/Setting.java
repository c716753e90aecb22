package dev.jnbe.bench.peers;

import dev.jnbe.bench.system.Command;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One way to run one workload on one system, and how to read the first run's time and the answer from what it prints.
 *
 * @param cold runs it once
 * @param warm runs it once and then again and again; it is null for a system that is timed only cold
 * @param answer of the warm command, if there is one
 */
record Setting(
        String label,
        Command cold,
        @Nullable Command warm,
        ToDoubleFunction<Command.Outcome> coldMillis,
        Function<Command.Outcome, Answer> answer) {

    /** For a program that reports its times as {@code jnbe run --time} does. */
    static Setting reporting(String label, Command cold, Command warm, Function<String, Answer> answer) {
        return new Setting(label, cold, warm, Command.Outcome::queryMillis, outcome -> answer.apply(outcome.output()));
    }

    /** Each build with each size of nursery. */
    static List<Setting> ofHaskell(Map<String, Command> builds, Effort effort, Function<String, Answer> answer) {
        List<Setting> settings = new ArrayList<>();
        for (String heap : List.of("-A1G", "-A1m", "-A64m")) {
            builds.forEach((build, program) -> {
                Command cold = program.with("+RTS", heap, "-RTS");
                Command warm = cold.with(effort.nativePeriods(heap.equals("-A1G")));
                settings.add(reporting(build + " " + heap, cold, warm, answer));
            });
        }
        return settings;
    }
}
