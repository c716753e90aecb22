package dev.jnbe.runtime.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PreloadTest {
    /** Those that it takes to link a program or to start a run, and those behind a test for headroom. */
    private static final Set<String> SAFE = Set.of(
            "control.Budget",
            "control.Detour$Service",
            "control.Run",
            "control.Stacks",
            "control.Watchdog",
            "eval.Preload",
            "eval.Preload$Evaluation",
            "eval.Preload$Folding",
            "link.Heading$Kind",
            "link.Linkage",
            "link.Prelude",
            "term.Operator");

    @Test
    void noInitialiserIsLeftToEvaluation() throws Exception {
        Path root = Path.of(Engine.class.getResource("Engine.class").toURI())
                .getParent()
                .getParent();
        Set<String> others = Set.of("jar", "serial", "spi", "text", "types");
        List<String> late = new ArrayList<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String folder = file.getParent().getFileName().toString();
                if (!others.contains(folder)
                        && Files.readString(file, StandardCharsets.ISO_8859_1).contains("<clinit>")) {
                    late.add(folder + "." + file.getFileName().toString().replace(".class", ""));
                }
            }
        }
        assertTrue(late.containsAll(SAFE), late.toString());
        late.removeAll(SAFE);
        late.removeAll(Preload.CLASSES);
        late.removeAll(Preload.OF_FOLDING);
        assertEquals(List.of(), late);
    }
}
