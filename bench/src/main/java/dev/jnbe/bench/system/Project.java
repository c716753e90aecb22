package dev.jnbe.bench.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The places in the checkout that the harness uses. */
public final class Project {
    private static final String ROOT_PROPERTY = "jnbe.root";

    /** Maven runs tests in the module's directory; {@code bench/run} sets the property. */
    private static final Path ROOT =
            Path.of(System.getProperty(ROOT_PROPERTY, "..")).toAbsolutePath().normalize();

    private Project() {}

    public static Path bench(String relative) {
        return ROOT.resolve("bench").resolve(relative);
    }

    public static String launcher() {
        return ROOT.resolve("jnbe").toString();
    }

    /** The JVM that runs the harness. */
    public static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** The launcher's options and then those of {@code JNBE_OPTS}, for a JVM that runs classes of the harness. */
    public static List<String> jvmOptions() {
        List<String> options = new ArrayList<>();
        read(ROOT.resolve("cli/src/main/launcher/jvm.options"))
                .lines()
                .filter(line -> line.startsWith("-"))
                .forEach(options::add);
        Arrays.stream(System.getenv().getOrDefault("JNBE_OPTS", "").split("\\s+"))
                .filter(word -> !word.isEmpty())
                .forEach(options::add);
        options.add(rootOption());
        return options;
    }

    static String rootOption() {
        return "-D" + ROOT_PROPERTY + "=" + ROOT;
    }

    public static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Writes a file below {@code bench/target}. */
    public static Path write(String relative, String text) {
        Path file = bench("target").resolve(relative);
        try {
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
