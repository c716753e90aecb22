package dev.jnbe.cli.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jnbe.cli.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Runs shell scripts in a directory outside the checkout, under an ASCII locale and with this JVM's Java. */
record Shell(Path directory) {
    static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
    static final String RELEASE = "jnbe-" + System.getProperty("jnbe.version");

    /** One that has the unpacked distribution's {@code jnbe} on its path. */
    static Shell withDistribution(Path directory) throws IOException, InterruptedException {
        Shell shell = new Shell(directory);
        shell.run("tar xzf \"$CHECKOUT/cli/target/$RELEASE.tar.gz\"").assertPrints();
        return shell;
    }

    /** The results that the tour's comments promise. */
    static String[] tourResults() throws IOException {
        return Pattern.compile("-- prints (.*)")
                .matcher(Files.readString(CHECKOUT.resolve("examples/tour.lam")))
                .results()
                .map(comment -> comment.group(1))
                .toArray(String[]::new);
    }

    Outcome run(String script) throws IOException, InterruptedException {
        Path out = Files.createTempFile(directory, "out", ".txt");
        Path err = Files.createTempFile(directory, "err", ".txt");
        Process process = command("sh", save(script))
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            process.getOutputStream().close();
            return new Outcome(process.waitFor(), Files.readString(out), Files.readString(err));
        } finally {
            stop(process);
        }
    }

    static void stop(Process process) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
    }

    /** A file carries accents whatever this JVM's locale is; an argument does not. */
    String save(String script) throws IOException {
        return Files.writeString(Files.createTempFile(directory, "script", ".sh"), script, UTF_8)
                .getFileName()
                .toString();
    }

    ProcessBuilder command(String... words) {
        ProcessBuilder builder = new ProcessBuilder(words).directory(directory.toFile());
        Map<String, String> variables = builder.environment();
        List.of("JNBE_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "NO_COLOR")
                .forEach(variables::remove);
        variables.putAll(Map.of(
                "LANG",
                "C",
                "LC_ALL",
                "C",
                "TERM",
                "xterm",
                "SHELL",
                "/bin/sh",
                "XDG_CACHE_HOME",
                directory.resolve("cache").toString(),
                "CHECKOUT",
                CHECKOUT.toString(),
                "RELEASE",
                RELEASE,
                "JAVA_HOME",
                System.getProperty("java.home")));
        variables.put(
                "PATH",
                String.join(
                        File.pathSeparator,
                        directory.resolve(RELEASE).resolve("bin").toString(),
                        Path.of(System.getProperty("maven.home"), "bin").toString(),
                        variables.get("PATH")));
        return builder;
    }
}
