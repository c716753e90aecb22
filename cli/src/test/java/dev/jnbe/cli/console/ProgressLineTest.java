package dev.jnbe.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
    @Test
    void showsOnlyDuringASlowQueryAndIsErasedAfterIt() {
        ByteArrayOutputStream shown = new ByteArrayOutputStream();
        ProgressLine line = new ProgressLine(new ErrorStream(shown));
        // The lock keeps the line's own thread out.
        synchronized (line) {
            line.begin("query 1", System.nanoTime());
            line.draw(System.nanoTime() - TimeUnit.SECONDS.toNanos(1));
            line.end();
            line.begin("query 2", System.nanoTime());
            long later = System.nanoTime() + TimeUnit.SECONDS.toNanos(3);
            line.draw(later);
            line.end();
            line.draw(later);
        }
        String text = shown.toString(UTF_8);
        assertTrue(text.matches("\r\033\\[Kquery 2: 3 s, \\d+ of \\d+ MB\r\033\\[K"), text);
    }
}
