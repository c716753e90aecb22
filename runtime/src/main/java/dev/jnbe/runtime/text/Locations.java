package dev.jnbe.runtime.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Where files are, whichever symbolic link they have been reached by. */
public final class Locations {
    private Locations() {}

    /** What all paths of one file have in common. */
    public static String identity(Path path) {
        return real(path).toString();
    }

    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException unresolvable) {
            return path.toAbsolutePath();
        }
    }

    /** The file itself, and then the link if the path is one. */
    public static List<Path> homes(Path file) {
        return Files.isSymbolicLink(file) ? List.of(real(file), file) : List.of(file);
    }

    /** What a file means by this relative path. Only what is not beside the file itself is sought beside a link. */
    public static Path beside(Path file, String name) {
        List<Path> homes = homes(file);
        Path first = homes.get(0).resolveSibling(name);
        return homes.size() == 1 || Files.exists(first) ? first : file.resolveSibling(name);
    }
}
