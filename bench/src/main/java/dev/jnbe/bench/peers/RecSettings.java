package dev.jnbe.bench.peers;

import dev.jnbe.bench.export.Specification;
import dev.jnbe.bench.system.Command;
import dev.jnbe.bench.system.Failure;
import dev.jnbe.bench.system.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How each system runs a {@code .rec} file. */
record RecSettings(String name, Path file, Effort effort) {
    private static final Pattern MAUDE_TIME = Pattern.compile("(?m)^rewrites: .*\\((\\d+)ms real\\)");
    private static final Pattern MAUDE_RESULT = Pattern.compile("(?m)^result [^:]+: (.*)");

    List<Setting> launcher() {
        Command cold = Command.of(Project.launcher(), "run", "--print", "size", "--time", file.toString());
        Command warm = Host.command(Project.jvmOptions(), effort.periodMillis(), List.of(file.toString()));
        return List.of(Setting.reporting("", cold, warm, output -> Answer.ofTerms(output, Map.of())));
    }

    List<Setting> library() {
        return List.of(
                Host.withoutOptions(effort, List.of(file.toString()), output -> Answer.ofTerms(output, Map.of())));
    }

    List<Setting> ocaml() {
        Specification specification = Specification.read(file);
        Command program = Peer.OCAML.build(
                name,
                "main.ml",
                specification.toOcaml(),
                "-O3",
                "-inline",
                "200",
                "-w",
                "-a",
                "-I",
                "+unix",
                "unix.cmxa");
        // The minor heap, in words: 1 GB, 64 MB, and as it comes.
        return Stream.of("s=128M", "s=8M", "s=256k")
                .map(heap -> {
                    Command cold = program.withVariable("OCAMLRUNPARAM", heap);
                    Command warm = cold.with(effort.nativePeriods(heap.equals("s=128M")));
                    return Setting.reporting(heap, cold, warm, answer(specification));
                })
                .toList();
    }

    List<Setting> ghc() {
        Specification specification = Specification.read(file);
        return Setting.ofHaskell(Peer.haskellBuilds(name, specification.toHaskell()), effort, answer(specification));
    }

    private static Function<String, Answer> answer(Specification specification) {
        return output -> Answer.ofTerms(output, specification.originalNames());
    }

    List<Setting> maude() {
        Specification specification = Specification.read(file);
        Path source = Project.write("peers/" + name + ".maude", specification.toMaude());
        Command command =
                Command.of(Peer.MAUDE.program, "-no-banner", "-no-advise", "-no-wrap", "-batch", source.toString());
        return List.of(new Setting(
                "",
                command.withLargestStack(),
                null,
                outcome -> found(MAUDE_TIME, outcome).stream()
                        .mapToDouble(Double::parseDouble)
                        .sum(),
                outcome -> Answer.ofTerms(
                        String.join("\n", found(MAUDE_RESULT, outcome)), specification.originalNames())));
    }

    /** Maude's exit code is 0 even if it could not read its input. */
    private static List<String> found(Pattern line, Command.Outcome outcome) {
        List<String> found = line.matcher(outcome.output())
                .results()
                .map(match -> match.group(1))
                .toList();
        if (found.isEmpty()) {
            throw new Failure(
                    "no result: " + outcome.errors().strip().lines().findFirst().orElse(""));
        }
        return found;
    }
}
