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

class InitialisersTest {
    /** Those that it takes to link a program or to start a run. */
    private static final Set<String> EARLIER = Set.of(
            "control.Budget",
            "control.Run",
            "control.Watchdog",
            "domain.Heading$Kind",
            "domain.Linkage",
            "domain.Prelude",
            "domain.UnitLoader",
            "eval.Engine",
            "eval.Initialisers",
            "term.Operator");

    @Test
    void noInitialiserIsLeftToEvaluation() throws Exception {
        Path root = Path.of(Engine.class.getResource("Engine.class").toURI())
                .getParent()
                .getParent();
        List<String> late = new ArrayList<>();
        for (String folder : List.of("control", "domain", "eval", "support", "term", "value")) {
            try (Stream<Path> files = Files.list(root.resolve(folder))) {
                for (Path file : files.toList()) {
                    if (Files.readString(file, StandardCharsets.ISO_8859_1).contains("<clinit>")) {
                        late.add(folder + "." + file.getFileName().toString().replace(".class", ""));
                    }
                }
            }
        }
        assertTrue(late.containsAll(EARLIER), late.toString());
        late.removeAll(EARLIER);
        late.removeAll(Initialisers.CLASSES);
        assertEquals(List.of(), late);
    }
}
