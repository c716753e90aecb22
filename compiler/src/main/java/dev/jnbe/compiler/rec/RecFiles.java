package dev.jnbe.compiler.rec;

import dev.jnbe.runtime.text.Decoder;
import dev.jnbe.runtime.text.Locations;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.text.Refusal;
import dev.jnbe.runtime.text.Source;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds and reads the files that a {@code .rec} file includes. */
final class RecFiles {
    /** Includes are textual, so a few files that each include the next twice would never end. */
    private static final int MAX_INCLUDES = 10_000;

    /** A file that is being read. One that was given as a text has the working directory. */
    record Opened(Source source, Path path) {}

    private final List<Path> includePath;
    private final Path root;
    private final Set<String> open = new HashSet<>();
    private final Map<Source, String> read = new LinkedHashMap<>();

    RecFiles(Opened root, List<Path> includePath) {
        this.includePath = includePath;
        this.root = root.path();
        String key = Locations.identity(root.path());
        open.add(key);
        read.put(root.source(), key);
    }

    /** The texts in the order in which they were opened, each with the identity of its file. */
    Map<Source, String> sources() {
        return read;
    }

    Opened open(String name, Opened from, Place place) {
        Path path = find(name, from, place);
        String key = Locations.identity(path);
        if (!open.add(key)) {
            throw new Refusal(place, name + " includes itself");
        }
        if (read.size() > MAX_INCLUDES) {
            throw new Refusal(place, "more than " + MAX_INCLUDES + " files are included");
        }
        Source source = new Source(path.toString(), Decoder.decode(Decoder.read(path, place)));
        read.put(source, key);
        return new Opened(source, path);
    }

    void close(Opened file) {
        open.remove(read.get(file.source()));
    }

    private Path find(String name, Opened from, Place place) {
        try {
            List<Path> candidates = new ArrayList<>();
            List<Path> homes = new ArrayList<>(Locations.homes(from.path()));
            homes.addAll(Locations.homes(root));
            for (Path beside : homes) {
                candidates.add(beside.resolveSibling(name));
                candidates.add(beside.resolveSibling("lib").resolve(name));
                candidates.add(beside.resolveSibling("../REC-LIB").resolve(name));
            }
            for (Path directory : includePath) {
                candidates.add(directory.resolve(name));
            }
            for (Path candidate : candidates) {
                if (Files.isRegularFile(candidate)) {
                    return candidate;
                }
            }
        } catch (InvalidPathException invalid) {
            throw new Refusal(place, "not a file name: " + invalid.getReason());
        }
        throw new Refusal(
                place, "cannot find " + name + " beside this file, in lib/ or in ../REC-LIB/; add its folder with -I");
    }
}
