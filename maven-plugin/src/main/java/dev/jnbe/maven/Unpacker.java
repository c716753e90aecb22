package dev.jnbe.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarInputStream;
import java.util.stream.Stream;

/** Keeps the content of rule jars among a project's classes, and touches no file that is right already. */
final class Unpacker {
    private Unpacker() {}

    /** The record lists what was unpacked last time, so that what no jar has any more is removed. */
    static void unpack(List<Path> jars, Path classes, Path record) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        for (Path jar : jars) {
            // This stream leaves out the manifest.
            try (JarInputStream in = new JarInputStream(Files.newInputStream(jar))) {
                for (JarEntry entry = in.getNextJarEntry(); entry != null; entry = in.getNextJarEntry()) {
                    if (!entry.isDirectory()) {
                        files.put(entry.getName(), in.readAllBytes());
                    }
                }
            }
        }
        for (String earlier : Files.exists(record) ? Files.readAllLines(record) : List.<String>of()) {
            if (!files.containsKey(earlier)) {
                remove(classes.resolve(earlier), classes);
            }
        }
        Files.write(record, files.keySet());
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path path = classes.resolve(file.getKey());
            if (!Files.exists(path) || !Arrays.equals(Files.readAllBytes(path), file.getValue())) {
                Files.createDirectories(path.getParent());
                Files.write(path, file.getValue());
            }
        }
    }

    private static void remove(Path file, Path classes) throws IOException {
        Path path = file;
        while (Files.deleteIfExists(path)) {
            path = path.getParent();
            if (path == null || path.equals(classes) || !isEmpty(path)) {
                return;
            }
        }
    }

    private static boolean isEmpty(Path directory) throws IOException {
        try (Stream<Path> content = Files.list(directory)) {
            return content.findAny().isEmpty();
        }
    }
}
