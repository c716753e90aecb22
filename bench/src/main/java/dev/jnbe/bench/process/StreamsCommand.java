package dev.jnbe.bench.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jnbe.bench.report.Figures;
import dev.jnbe.bench.report.Report;
import dev.jnbe.bench.system.Command;
import dev.jnbe.bench.system.Failure;
import dev.jnbe.bench.system.Project;
import dev.jnbe.bench.system.Selection;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Times programs that read and write. */
@CommandLine.Command(
        name = "streams",
        description = {
            "`jnbe run --io`, whole process, against Tromp's `uni` if it is on the PATH and the program is in binary code.",
            "A file with a .out file of its name is an input for its folder's program. Where there are none, each program"
                    + " gets a million random digits 0 and 1."
        })
public final class StreamsCommand implements Callable<Integer> {
    private static final Duration TIMEOUT = Duration.ofMinutes(2);
    private static final double REPEAT_MILLIS = 4000;
    private static final String PEER = "uni";

    /** The target is for what takes the peer at least so long. */
    private static final double LONG_MILLIS = 1000;

    private record Run(
            String name, Path program, Path input, @Nullable Path expected) {}

    @CommandLine.Mixin
    private final Selection selection = new Selection();

    @CommandLine.Parameters(paramLabel = "FOLDER", description = "bench/workloads/streams by default.")
    private List<Path> folders = List.of(Project.bench("workloads/streams"));

    @CommandLine.Option(
            names = "--bits",
            split = ",",
            paramLabel = "NAME",
            description = "The programs that work on bits.")
    private List<String> onBits = new ArrayList<>();

    @CommandLine.Option(names = "--runs", description = "At most so many processes for each time; 3 by default.")
    private int runs = 3;

    private final Report report = new Report();
    private final List<List<String>> rows = new ArrayList<>();
    private final List<Double> ratios = new ArrayList<>();

    @Override
    public Integer call() {
        List<Run> all = folders.stream().flatMap(this::runsOf).toList();
        List<String> chosen = selection.of(all.stream().map(Run::name).toList());
        for (Run run : all) {
            try {
                if (chosen.contains(run.name)) {
                    measure(run);
                }
            } catch (Failure failure) {
                report.fault(run.name + ": " + failure.getMessage());
            }
        }
        report.table("Whole process:", List.of("run", "jnbe ms", "peak MB", "`uni` ms", "ratio"), rows);
        if (!Command.isInstalled(PEER)) {
            report.paragraph("`uni` is not installed.");
        }
        report.target("jnbe / `uni`, where that takes a second or more", 0.8, ratios);
        return report.finish(selection.resultName("streams"));
    }

    private Stream<Run> runsOf(Path folder) {
        List<Path> files = Project.list(folder);
        List<Path> programs = Stream.of(".blc8", ".Blc", ".blc", ".lam")
                .flatMap(extension ->
                        files.stream().filter(file -> file.toString().endsWith(extension)))
                .toList();
        if (programs.isEmpty()) {
            throw new Failure(folder + " has no program");
        }
        List<Path> inputs = files.stream()
                .filter(file ->
                        !programs.contains(file) && !file.equals(expected(file)) && Files.exists(expected(file)))
                .toList();
        return inputs.isEmpty()
                ? programs.stream().map(program -> new Run(Project.stem(program), program, digits(), null))
                : inputs.stream().map(input -> new Run(Project.stem(input), programs.get(0), input, expected(input)));
    }

    private static Path expected(Path input) {
        return input.resolveSibling(Project.stem(input) + ".out");
    }

    private Path digits() {
        StringBuilder digits = new StringBuilder();
        new Random(1).ints(selection.isSmoke() ? 10 : 1_000_000, 0, 2).forEach(digits::append);
        return Project.write("streams/digits", digits.toString());
    }

    private void measure(Run run) {
        boolean bits = onBits.contains(Project.stem(run.program));
        Command.Outcome own =
                median(Command.of(Project.launcher(), "run", "--io", bits ? "bits" : "bytes", run.program.toString())
                        .withInput(run.input));
        Command peer = peer(run, bits);
        Command.Outcome other = peer == null ? Command.Outcome.MISSING : median(peer);
        if (run.expected != null && !own.output().equals(Project.read(run.expected))) {
            throw new Failure("the output is not that of " + run.expected);
        } else if (peer != null && !own.output().equals(other.output())) {
            throw new Failure("the output is not that of " + PEER);
        }
        Report.progress(run.name + ": " + Figures.spell(own.wallMillis()) + " ms");
        double ratio = own.wallMillis() / other.wallMillis();
        String label = run.name + (run.expected == null && peer == null ? " (output not checked)" : "");
        rows.add(Figures.row(label, own.wallMillis(), own.peakMegabytes(), other.wallMillis(), ratio));
        if (other.wallMillis() >= LONG_MILLIS) {
            ratios.add(ratio);
        }
    }

    /** It reads the program from its input, in the same unit as the rest. */
    private static @Nullable Command peer(Run run, boolean bits) {
        if (!Command.isInstalled(PEER) || !run.program.toString().matches(bits ? ".*\\.blc" : ".*\\.(blc8|Blc)")) {
            return null;
        }
        ByteArrayOutputStream input = new ByteArrayOutputStream();
        input.writeBytes(
                bits ? Project.read(run.program).replaceAll("\\s", "").getBytes(UTF_8) : Project.bytes(run.program));
        input.writeBytes(Project.bytes(run.input));
        return (bits ? Command.of(PEER, "-b") : Command.of(PEER))
                .withInput(Project.write("streams/input", input.toByteArray()));
    }

    private Command.Outcome median(Command command) {
        return command.median(selection.isSmoke() ? 1 : runs, REPEAT_MILLIS, TIMEOUT, Command.Outcome::wallMillis);
    }
}
