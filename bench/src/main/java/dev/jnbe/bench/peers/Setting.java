package dev.jnbe.bench.peers;

import dev.jnbe.bench.system.Command;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** One way to run one workload on one system, and how to read the time and the answer from what it prints. */
record Setting(
        String label,
        Command command,
        ToDoubleFunction<Command.Outcome> millis,
        Function<Command.Outcome, Answer> answer) {

    /** For a program that reports its times as {@code jnbe run --time} does. */
    static Setting reporting(String label, Command command, Function<String, Answer> answer) {
        return new Setting(label, command, Command.Outcome::queryMillis, outcome -> answer.apply(outcome.output()));
    }
}
