package dev.jnbe.dedukti;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A file that one run has to check. */
final class ModuleFile {
    static final String EXTENSION = ".dk";

    final Path path;
    final String name;

    /** Whether the user has named it, so that its commands print. */
    boolean named;

    /** The modules that it mentions and that were found. One that is not before it in the order mentions it in turn. */
    final Map<String, ModuleFile> mentioned = new HashMap<>();

    /** Of this file and all that it needs, those that share their module's name with another file of the run. */
    final Set<ModuleFile> namesakes = new HashSet<>();

    /** Its place in the order of checking. */
    int position;

    /** Of the text that was accepted. */
    long checksum;

    /** Once it has been checked. */
    volatile @Nullable Verdict verdict;

    ModuleFile(Path path) {
        this.path = path;
        String file = String.valueOf(path.getFileName());
        int stem = file.length() - EXTENSION.length();
        name = file.regionMatches(true, stem, EXTENSION, 0, EXTENSION.length()) ? file.substring(0, stem) : file;
    }

    boolean isReady() {
        for (ModuleFile other : mentioned.values()) {
            if (other.position < position && other.verdict == null) {
                return false;
            }
        }
        return true;
    }
}
