package dev.jnbe.code;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The bytecode of a few small programs, to be read. {@code -Drecord} writes the files again. */
class GoldenTest {
    private static final Path FOLDER = Path.of("src/test/resources/dev/jnbe/code");

    @ParameterizedTest
    @ValueSource(strings = {"plus", "compose", "lazy-map"})
    void theCodeIsAsRecorded(String name) throws IOException {
        String dump =
                JnbeCompiler.create().compile(FOLDER.resolve(name + ".lam")).dump(Program.Stage.BYTECODE);
        String brief = dump.replaceAll("(dev/)?jnbe/(\\w+/)+", "");
        Path golden = FOLDER.resolve(name + ".txt");
        if (System.getProperty("record") != null) {
            Files.writeString(golden, brief);
        }
        assertEquals(Files.readAllLines(golden), brief.lines().toList());
    }
}
