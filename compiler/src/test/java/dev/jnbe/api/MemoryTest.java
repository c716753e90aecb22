package dev.jnbe.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each scenario has a JVM to itself, so that nothing else loads classes or fills the heap. */
class MemoryTest {
    @ParameterizedTest
    @ValueSource(strings = {"dropped programs", "many queries", "full heap"})
    void holdsAndPrintsNothing(String scenario, @TempDir Path directory) throws Exception {
        String main = MemoryScenarios.class.getName();
        assertEquals(
                List.of("done"),
                ChildJvm.run(
                        directory,
                        "-Xmx64m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        ChildJvm.CLASS_PATH,
                        main,
                        scenario));
    }
}
