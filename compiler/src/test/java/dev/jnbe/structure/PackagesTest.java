package dev.jnbe.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** It reads sources, not classes, so it sees modules that are built later, and constants that javac inlines. */
class PackagesTest {
    private static final Pattern COMMENT = Pattern.compile("(?m)^\\s*(/\\*|\\*|//).*");
    private static final Pattern QUALIFIED_NAME = Pattern.compile("(dev\\.jnbe(?:\\.[a-z]\\w*)*)\\.[A-Z*]");
    private static final Pattern PRINTS_OR_EXITS =
            Pattern.compile("System\\.(out|err)\\b|\\.(exit|halt|printStackTrace)\\(");

    @ParameterizedTest
    @ValueSource(strings = {"runtime", "compiler", "checkers/dedukti", "checkers/lean", "cli", "bench"})
    void theMainPackagesHaveNoCycles(String module) throws IOException {
        Map<String, Set<String>> uses = uses(sources(module));
        assertTrue(uses.values().stream().flatMap(Set::stream).anyMatch(uses::containsKey), "no use was found");
        assertEquals(Map.of(), onCycles(uses));
    }

    @Test
    void theCommandUsesOnlyThePublicApi() throws IOException {
        Set<String> used = new TreeSet<>();
        uses(sources("cli")).values().forEach(used::addAll);
        used.removeIf(name -> name.startsWith("dev.jnbe.cli"));
        assertEquals(Set.of("dev.jnbe", "dev.jnbe.dedukti", "dev.jnbe.lean"), used);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dedukti", "lean"})
    void aCheckerUsesOnlyThePublicApiAndItsKernelNothingElseButItsTerms(String checker) throws IOException {
        Map<String, Set<String>> uses = uses(sources("checkers/" + checker));
        Set<String> ofKernel = new TreeSet<>(uses.get("dev.jnbe." + checker + ".kernel"));
        ofKernel.remove("dev.jnbe." + checker + ".term");
        assertEquals(Set.of("dev.jnbe"), ofKernel);
        Set<String> used = new TreeSet<>();
        uses.values().forEach(used::addAll);
        used.removeAll(uses.keySet());
        assertEquals(Set.of("dev.jnbe"), used);
    }

    @ParameterizedTest
    @ValueSource(strings = {"runtime", "compiler", "checkers/dedukti", "checkers/lean"})
    void aLibraryNeverPrintsOrExits(String module) throws IOException {
        for (Path file : files(sources(module))) {
            assertFalse(PRINTS_OR_EXITS.matcher(code(file)).find(), file.toString());
        }
    }

    @Test
    void aCycleIsFound() {
        Map<String, Set<String>> uses =
                Map.of("top", Set.of("a"), "a", Set.of("b"), "b", Set.of("a", "leaf"), "leaf", Set.of());
        assertEquals(Set.of("a", "b"), onCycles(uses).keySet());
    }

    private static Path sources(String module) {
        return Path.of("..", module, "src", "main", "java");
    }

    private static List<Path> files(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root.resolve("dev"))) {
            return files.filter(file -> file.toString().endsWith(".java")).toList();
        }
    }

    private static String code(Path file) throws IOException {
        return COMMENT.matcher(Files.readString(file)).replaceAll("");
    }

    /** The other packages that each package names. */
    private static Map<String, Set<String>> uses(Path root) throws IOException {
        Map<String, Set<String>> uses = new TreeMap<>();
        for (Path file : files(root)) {
            String user = root.relativize(file.getParent()).toString().replaceAll("[/\\\\]", ".");
            Set<String> used = uses.computeIfAbsent(user, name -> new TreeSet<>());
            QUALIFIED_NAME.matcher(code(file)).results().forEach(name -> used.add(name.group(1)));
            used.remove(user);
        }
        return uses;
    }

    /** What is left when packages that use none of the rest, or that none of the rest uses, are peeled off. */
    private static Map<String, Set<String>> onCycles(Map<String, Set<String>> uses) {
        Map<String, Set<String>> rest = new TreeMap<>(uses);
        List<String> outermost;
        do {
            outermost = rest.keySet().stream()
                    .filter(name -> rest.get(name).stream().noneMatch(rest::containsKey)
                            || rest.values().stream().noneMatch(used -> used.contains(name)))
                    .toList();
            outermost.forEach(rest::remove);
        } while (!outermost.isEmpty());
        return rest;
    }
}
