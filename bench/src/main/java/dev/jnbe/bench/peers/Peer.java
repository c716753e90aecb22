package dev.jnbe.bench.peers;

import dev.jnbe.bench.report.Report;
import dev.jnbe.bench.system.Command;
import dev.jnbe.bench.system.Failure;
import dev.jnbe.bench.system.Project;
import dev.jnbe.compiler.load.Digest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;

/** The other systems. */
enum Peer {
    OCAML("ocamlopt", "-version"),
    GHC("ghc", "--numeric-version"),
    MAUDE("maude", "--version"),
    COQ("coqc", "--print-version");

    private static final Duration BUILD_TIMEOUT = Duration.ofMinutes(5);

    final String program;
    private final String versionOption;

    Peer(String program, String versionOption) {
        this.program = program;
        this.versionOption = versionOption;
    }

    String version() {
        return Command.of(program, versionOption)
                .run(BUILD_TIMEOUT)
                .output()
                .strip()
                .split("\\s", 2)[0];
    }

    /** Compiles a source to an executable, unless an earlier run has done just that. */
    Command build(String name, String fileName, String source, String... options) {
        String digest = new Digest()
                .add(version())
                .add(String.join(" ", options))
                .add(source)
                .hex();
        Path file = Project.write("peers/" + name + "-" + program + "-" + digest + "/" + fileName, source);
        Path executable = file.resolveSibling("run");
        if (!Files.isExecutable(executable)) {
            Report.progress(name + ": " + program + " " + String.join(" ", options));
            Path unfinished = file.resolveSibling("unfinished");
            Command.of(program)
                    .with(options)
                    .with(file.toString(), "-o", unfinished.toString())
                    .withLargestStack()
                    .run(BUILD_TIMEOUT);
            if (!unfinished.toFile().renameTo(executable.toFile())) {
                throw new Failure("cannot write " + executable);
            }
        }
        return Command.of(executable.toString()).withLargestStack();
    }

    /** The lazy and the strict build of a Haskell program, by their labels. */
    static Map<String, Command> haskellBuilds(String name, String program) {
        String source = program + Project.read(Project.bench("peers/Timing.hs"));
        Map<String, Command> builds = new LinkedHashMap<>();
        builds.put("strict", GHC.build(name, "Main.hs", source, "-O2", "-rtsopts", "-w", "-XStrict", "-DSTRICT"));
        builds.put("lazy", GHC.build(name, "Main.hs", source, "-O2", "-rtsopts", "-w"));
        return builds;
    }
}
