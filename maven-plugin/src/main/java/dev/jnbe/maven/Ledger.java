package dev.jnbe.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the executions of the plugin have unpacked. Each lists its own files in its work directory, and these directories
 * stand side by side. Executions that import one source share its classes, so a file may be in several lists.
 */
final class Ledger {
    private static final String LIST = "unpacked.txt";

    /** A file, and the source of a rule set that needs it. A list of an earlier release names no sources. */
    private record Claim(Path file, @Nullable Path source) {}

    private final Path work;
    private final Path classes;

    /** Both paths are absolute and normalised. */
    Ledger(Path work, Path classes) {
        this.work = work;
        this.classes = classes;
    }

    /** The files that this execution has listed and no other needs. */
    Set<Path> ownFiles() throws IOException {
        Set<Path> files = new HashSet<>();
        read(work).forEach(claim -> files.add(claim.file()));
        try (Stream<Path> executions = Files.list(work.resolve("..").normalize())) {
            for (Path other : executions.filter(path -> !path.equals(work)).toList()) {
                for (Claim claim : read(other)) {
                    // The list may be that of an execution which will never run again.
                    if (claim.source() == null || Files.exists(claim.source())) {
                        files.remove(claim.file());
                    }
                }
            }
        }
        return files;
    }

    /** Makes these the files of this execution, by their sources. */
    void replace(Map<Path, List<Path>> files) throws IOException {
        List<String> lines = new ArrayList<>();
        files.forEach((source, needed) -> needed.forEach(file -> lines.add(portable(file) + "\t" + portable(source))));
        Files.write(work.resolve(LIST), lines);
    }

    /** A project may be moved or copied with its build directory. */
    private Path portable(Path path) {
        return work.getRoot().equals(path.getRoot()) ? work.relativize(path) : path;
    }

    private List<Claim> read(Path execution) throws IOException {
        List<Claim> claims = new ArrayList<>();
        Path list = execution.resolve(LIST);
        for (String line : Files.exists(list) ? Files.readAllLines(list) : List.<String>of()) {
            String[] fields = line.split("\t", 2);
            claims.add(
                    fields.length == 1
                            ? new Claim(classes.resolve(line), null)
                            : new Claim(
                                    execution.resolve(fields[0]).normalize(),
                                    execution.resolve(fields[1]).normalize()));
        }
        return claims;
    }
}
