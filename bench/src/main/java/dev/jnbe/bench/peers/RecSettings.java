package dev.jnbe.bench.peers;

import dev.jnbe.bench.export.Specification;
import dev.jnbe.bench.system.Command;
import dev.jnbe.bench.system.Failure;
import dev.jnbe.bench.system.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How each system runs a {@code .rec} file. */
record RecSettings(String name, Path file, boolean smoke) {
    private static final Pattern MAUDE_TIME = Pattern.compile("(?m)^rewrites: .*\\((\\d+)ms real\\)");
    private static final Pattern MAUDE_RESULT = Pattern.compile("(?m)^result [^:]+: (.*)");

    List<Setting> warm() {
        return List.of(Setting.reporting(
                "", Warm.command(smoke, file.toString()), output -> Answer.ofTerms(output, Map.of())));
    }

    List<Setting> cold() {
        Command command = Command.of(Project.launcher(), "run", "--print", "size", "--time", file.toString());
        return List.of(Setting.reporting("", command, Answer::ofSizes));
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
        // The minor heap, in words: as it comes, 64 MB and 1 GB.
        return Stream.of("s=8M", "s=256k", "s=128M")
                .map(heap -> exported(heap, program.withVariable("OCAMLRUNPARAM", heap), specification))
                .toList();
    }

    List<Setting> ghc() {
        Specification specification = Specification.read(file);
        List<Setting> settings = new ArrayList<>();
        Peer.haskellBuilds(name, specification.toHaskell()).forEach((build, program) -> {
            for (String heap : List.of("-A64m", "-A1m", "-A1G")) {
                settings.add(exported(build + " " + heap, program.with("+RTS", heap), specification));
            }
        });
        return settings;
    }

    private static Setting exported(String label, Command command, Specification specification) {
        return Setting.reporting(label, command, output -> Answer.ofTerms(output, specification.originalNames()));
    }

    List<Setting> maude() {
        Specification specification = Specification.read(file);
        Path source = Project.write("peers/" + name + ".maude", specification.toMaude());
        Command command =
                Command.of(Peer.MAUDE.program, "-no-banner", "-no-advise", "-no-wrap", "-batch", source.toString());
        return List.of(new Setting(
                "",
                command.withLargestStack(),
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
