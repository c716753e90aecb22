package dev.jnbe.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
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
class PackageCyclesTest {
    private static final Pattern COMMENT = Pattern.compile("(?m)^\\s*(/\\*|\\*|//).*");
    private static final Pattern QUALIFIED_NAME = Pattern.compile("(dev\\.jnbe(?:\\.[a-z]\\w*)*)\\.[A-Z*]");

    @ParameterizedTest
    @ValueSource(strings = {"runtime", "compiler", "cli", "bench"})
    void theMainPackagesHaveNoCycles(String module) throws IOException {
        Map<String, Set<String>> uses = uses(Path.of("..", module, "src", "main", "java"));
        assertTrue(uses.values().stream().flatMap(Set::stream).anyMatch(uses::containsKey), "no use was found");
        assertEquals(Map.of(), onCycles(uses));
    }

    @Test
    void aCycleIsFound() {
        Map<String, Set<String>> uses =
                Map.of("top", Set.of("a"), "a", Set.of("b"), "b", Set.of("a", "leaf"), "leaf", Set.of());
        assertEquals(Set.of("a", "b"), onCycles(uses).keySet());
    }

    /** The other packages that each package names. */
    private static Map<String, Set<String>> uses(Path root) throws IOException {
        Map<String, Set<String>> uses = new TreeMap<>();
        try (Stream<Path> files = Files.walk(root.resolve("dev"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String user = root.relativize(file.getParent()).toString().replaceAll("[/\\\\]", ".");
                Set<String> used = uses.computeIfAbsent(user, name -> new TreeSet<>());
                String code = COMMENT.matcher(Files.readString(file)).replaceAll("");
                QUALIFIED_NAME.matcher(code).results().forEach(name -> used.add(name.group(1)));
                used.remove(user);
            }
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
