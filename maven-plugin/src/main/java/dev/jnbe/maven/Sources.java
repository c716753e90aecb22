package dev.jnbe.maven;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.codehaus.plexus.util.DirectoryScanner;

/** Finds the sources that Maven's patterns choose. */
final class Sources {
    private Sources() {}

    /** Without any includes, all are included. */
    static List<Path> under(Path root, List<String> includes, List<String> excludes) {
        String[] included = patterns(includes);
        String[] excluded = patterns(excludes);
        DirectoryScanner scanner = new DirectoryScanner();
        scanner.setBasedir(root.toFile());
        scanner.setIncludes(included.length == 0 ? new String[] {"**"} : included);
        scanner.setExcludes(excluded);
        scanner.scan();
        return Stream.of(scanner.getIncludedFiles())
                .map(Path::of)
                .filter(file -> file.getFileName().toString().matches("(?i)[^.].*\\.(lam|rec)"))
                .filter(file -> Stream.of(excluded).noneMatch(pattern -> matchesAsGlob(pattern, file)))
                .map(root::resolve)
                .sorted()
                .toList();
    }

    /** Maven gives null for an empty element. */
    private static String[] patterns(List<String> elements) {
        return elements.stream().filter(Objects::nonNull).toArray(String[]::new);
    }

    /** Existing builds may exclude by Java's globs, whose braces and brackets Maven's patterns lack. */
    private static boolean matchesAsGlob(String pattern, Path file) {
        try {
            return file.getFileSystem().getPathMatcher("glob:" + pattern).matches(file);
        } catch (PatternSyntaxException noGlob) {
            return false;
        }
    }
}
