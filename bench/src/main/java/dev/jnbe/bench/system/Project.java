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

    /** All that a JVM needs to run classes of the harness. */
    public static String rootOption() {
        return "-D" + ROOT_PROPERTY + "=" + ROOT;
    }

    /** The entries of a folder, in order and with absolute paths. */
    public static List<Path> list(Path folder) {
        String[] entries = folder.toFile().list();
        if (entries == null) {
            throw new Failure(folder + " is not a folder");
        }
        return Arrays.stream(entries)
                .sorted()
                .map(folder.toAbsolutePath().normalize()::resolve)
                .toList();
    }

    /** A file's name without its extension. */
    public static String stem(Path file) {
        return file.toFile().getName().replaceFirst("\\.[^.]*$", "");
    }

    public static String read(Path file) {
        return new String(bytes(file), UTF_8);
    }

    public static byte[] bytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Writes a file below {@code bench/target}. */
    public static Path write(String relative, String text) {
        return write(relative, text.getBytes(UTF_8));
    }

    public static Path write(String relative, byte[] content) {
        Path file = bench("target").resolve(relative);
        try {
            Files.createDirectories(file.getParent());
            return Files.write(file, content);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
