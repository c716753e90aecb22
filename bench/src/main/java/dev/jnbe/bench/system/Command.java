package dev.jnbe.bench.system;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A process to run, with the variables that it adds to the environment. */
public record Command(List<String> words, Map<String, String> environment) {
    private static final Path GNU_TIME = Path.of("/usr/bin/time");

    /** What a process that has ended well left behind. The peak is NaN where it cannot be measured. */
    public record Outcome(String output, String errors, double wallMillis, double peakMegabytes) {
        public static final Outcome MISSING = new Outcome("", "", Double.NaN, Double.NaN);

        /** The sum of the queries' times, in the form of {@code jnbe run --time}. */
        public double queryMillis() {
            return reported("query");
        }

        /** The mean time of all queries when they were repeated, in the same form. */
        public double warmMillis() {
            return reported("warm");
        }

        private double reported(String what) {
            return Pattern.compile("(?m)^" + what + "[^:\n]*: ([0-9.]+) ms")
                    .matcher(errors)
                    .results()
                    .mapToDouble(line -> Double.parseDouble(line.group(1)))
                    .reduce(Double::sum)
                    .orElseThrow(() -> new Failure("it reported no time"));
        }
    }

    public static Command of(String... words) {
        return new Command(List.of(words), Map.of());
    }

    /** A JVM that runs a class of the harness. */
    public static Command java(List<String> options, Class<?> main) {
        return of(Project.java())
                .with(options)
                .with(Project.rootOption(), "-cp", System.getProperty("java.class.path"), main.getName());
    }

    public static boolean isInstalled(String program) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(directory -> Files.isExecutable(Path.of(directory, program)));
    }

    public Command with(List<String> more) {
        return new Command(Stream.concat(words.stream(), more.stream()).toList(), environment);
    }

    public Command with(String... more) {
        return with(List.of(more));
    }

    public Command withVariable(String name, String value) {
        Map<String, String> variables = new HashMap<>(environment);
        variables.put(name, value);
        return new Command(words, variables);
    }

    /** Native peers recurse on the system's stack. */
    public Command withLargestStack() {
        return new Command(List.of("bash", "-c", "ulimit -s hard; exec \"$@\"", "-"), environment).with(words);
    }

    public Command withInput(Path file) {
        return new Command(List.of("sh", "-c", "exec \"$@\" <\"$0\"", file.toString()), environment).with(words);
    }

    /** The median of up to so many runs. Once the budget is spent, it stops at the next odd count. */
    public Outcome median(int runs, double budgetMillis, Duration timeout, ToDoubleFunction<Outcome> time) {
        List<Outcome> outcomes = new ArrayList<>();
        double spent = 0;
        do {
            Outcome outcome = measure(timeout);
            outcomes.add(outcome);
            spent += outcome.wallMillis();
        } while (outcomes.size() < runs && (spent < budgetMillis || outcomes.size() % 2 == 0));
        outcomes.sort(Comparator.comparingDouble(time));
        return outcomes.get(outcomes.size() / 2);
    }

    /** Runs it, and also measures its peak resident memory if GNU time is there. */
    public Outcome measure(Duration timeout) {
        if (!Files.isExecutable(GNU_TIME) || !System.getProperty("os.name").equals("Linux")) {
            return run(timeout);
        }
        Outcome outcome = new Command(List.of(GNU_TIME.toString(), "-f", "\n%M"), environment)
                .with(words)
                .run(timeout);
        String errors = outcome.errors().stripTrailing();
        double kilobytes = Double.parseDouble(errors.substring(errors.lastIndexOf('\n') + 1));
        return new Outcome(outcome.output(), errors, outcome.wallMillis(), kilobytes / 1024);
    }

    /** Throws {@link Failure} unless it ends in time with exit code 0. */
    public Outcome run(Duration timeout) {
        String stem = "scratch/" + ProcessHandle.current().pid();
        Path output = Project.write(stem + ".out", "");
        Path errors = Project.write(stem + ".err", "");
        ProcessBuilder builder = new ProcessBuilder(words)
                .directory(output.toFile().getParentFile())
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile());
        builder.environment().putAll(environment);
        try {
            long start = System.nanoTime();
            int code = await(builder.start(), timeout);
            double millis = (System.nanoTime() - start) / 1e6;
            if (code != 0) {
                throw new Failure("exit code " + code + ": " + beginning(Project.read(errors)));
            }
            return new Outcome(Project.read(output), Project.read(errors), millis, Double.NaN);
        } catch (IOException failure) {
            throw new Failure(String.valueOf(failure.getMessage()));
        } finally {
            output.toFile().delete();
            errors.toFile().delete();
        }
    }

    private static int await(Process process, Duration timeout) throws IOException {
        try {
            process.getOutputStream().close();
            if (process.waitFor(timeout.toMillis(), TimeUnit.MILLISECONDS)) {
                return process.exitValue();
            }
            throw new Failure("not done after " + timeout.toSeconds() + " s");
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new Failure("interrupted");
        } finally {
            if (process.isAlive()) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly().onExit().join();
            }
        }
    }

    private static String beginning(String message) {
        String line = message.strip().replaceAll("\\s+", " ");
        return line.substring(0, Math.min(line.length(), 240));
    }
}
