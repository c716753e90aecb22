package dev.jnbe.jar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Makes, opens and alters jars, and holds the program that uses every construct. */
final class Jars {
    private Jars() {}

    static byte[] resource(String name) throws IOException {
        try (InputStream in = Jars.class.getResourceAsStream(name)) {
            return requireNonNull(in, name).readAllBytes();
        }
    }

    /** Copies the sources of the program that uses every construct, and returns the main one. */
    static Path constructs(Path directory) throws IOException {
        Files.createDirectories(directory);
        Files.write(directory.resolve("constructs-strict.lam"), resource("constructs-strict.lam"));
        return Files.write(directory.resolve("constructs.lam"), resource("constructs.lam"));
    }

    static void assertAnswersAsConstructs(Program program) throws IOException {
        for (String line :
                new String(resource("constructs.answers"), UTF_8).lines().toList()) {
            String[] sides = line.split(" ==> ", 2);
            assertEquals(program.parse(sides[1]), program.evaluator().normalise(program.parse(sides[0])), sides[0]);
        }
    }

    /** Compiles a source to the jar of the same name beside it. */
    static Path build(Path source) throws IOException {
        Path jar = source.resolveSibling(source.getFileName().toString().replaceAll("\\.\\w+$", ".jar"));
        JnbeCompiler.create().compile(source).writeJar(jar);
        return jar;
    }

    static Path build(Path directory, String name, String text) throws IOException {
        return build(Files.writeString(Files.createDirectories(directory).resolve(name + ".lam"), text));
    }

    static Map<String, byte[]> unpack(Path jar) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                files.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
        return files;
    }

    static List<byte[]> classes(Path jar) throws IOException {
        Map<String, byte[]> files = unpack(jar);
        files.keySet().removeIf(path -> !path.endsWith(".class"));
        return List.copyOf(files.values());
    }

    /** Packs files as another tool would: compressed, and with dates. */
    static Path pack(Path jar, Map<String, byte[]> files) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return jar;
    }

    static URLClassLoader classPath(Path... jars) throws IOException {
        URL[] urls = new URL[jars.length];
        for (int i = 0; i < jars.length; i++) {
            urls[i] = jars[i].toUri().toURL();
        }
        return new URLClassLoader(urls, null);
    }
}
