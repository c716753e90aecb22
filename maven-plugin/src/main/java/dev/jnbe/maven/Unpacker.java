package dev.jnbe.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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

    /** What was unpacked last time, and no rule set of any execution has any more, is removed. */
    static void unpack(List<RuleSet> ruleSets, Path classes, Ledger ledger) throws IOException {
        Map<Path, byte[]> files = new TreeMap<>();
        Map<Path, List<Path>> bySource = new TreeMap<>();
        for (RuleSet rules : ruleSets) {
            List<Path> paths = new ArrayList<>();
            // This stream leaves out the manifest.
            try (JarInputStream in = new JarInputStream(Files.newInputStream(rules.jar()))) {
                for (JarEntry entry = in.getNextJarEntry(); entry != null; entry = in.getNextJarEntry()) {
                    if (!entry.isDirectory()) {
                        Path path = classes.resolve(entry.getName());
                        paths.add(path);
                        files.put(path, in.readAllBytes());
                    }
                }
            }
            bySource.put(rules.source(), paths);
        }
        for (Path earlier : ledger.ownFiles()) {
            if (earlier.startsWith(classes) && !files.containsKey(earlier)) {
                remove(earlier, classes);
            }
        }
        ledger.replace(bySource);
        for (Map.Entry<Path, byte[]> file : files.entrySet()) {
            Path path = file.getKey();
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
