package dev.jnbe.lean;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.stream.LongStream;

/** How a check has ended, with the line and the text of its error. */
record Outcome(Verdict verdict, int line, String message) {
    /** A test that would hang fails instead. */
    static final Checker CHECKER = Checker.create().withTimeout(Duration.ofMinutes(2));

    static Outcome of(Checker checker, String export) {
        return of(checker, export.getBytes(UTF_8));
    }

    static Outcome of(Checker checker, byte[] export) {
        int[] line = {0};
        StringBuilder message = new StringBuilder();
        Report report = checker.check(new ByteArrayInputStream(export), (at, text) -> {
            line[0] = at;
            message.append(text);
        });
        return new Outcome(report.verdict(), line[0], message.toString());
    }

    /** An export that begins with the library. */
    static Export library(long seed) {
        return new Export(seed).declare(resource("library.txt"));
    }

    static String resource(String name) {
        try (InputStream in = Outcome.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    static long[] seeds() {
        long first = Long.getLong("jnbe.firstSeed", 0);
        return LongStream.range(first, first + Long.getLong("jnbe.seeds", 2)).toArray();
    }

    void assertAccepted() {
        assertEquals(new Outcome(Verdict.ACCEPTED, 0, ""), this);
    }

    void assertEnds(Verdict expected, int atLine, String words) {
        assertEquals(new Outcome(expected, atLine, message), this);
        assertTrue(message.contains(words), message);
    }
}
