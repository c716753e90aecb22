package dev.jnbe.dedukti;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.jnbe.Diagnostic;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs {@code cases.txt}: a prelude, and then cases that each start with {@code == title}. A line of a case is source,
 * or output after {@code >}, or words of a warning after {@code ~}, or the place and words of an error after {@code !} or
 * of a failed assertion after {@code ?}.
 */
class CasesTest {
    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> cases() throws IOException {
        try (InputStream in = CasesTest.class.getResourceAsStream("cases.txt")) {
            String[] parts = new String(in.readAllBytes(), UTF_8).split("\n== ", -1);
            return Arrays.stream(parts, 1, parts.length)
                    .map(part -> part.lines().toList())
                    .map(lines -> dynamicTest(lines.get(0), () -> check(parts[0], lines)));
        }
    }

    private void check(String prelude, List<String> lines) {
        String source = lines.stream()
                .skip(1)
                .filter(line -> !line.matches("[>~!?] .*"))
                .collect(Collectors.joining("\n", prelude, "\n"));
        Checker checker =
                Checker.create().withEta(lines.get(0).equals("with η")).withTimeout(Duration.ofMinutes(1));
        Outcome outcome = Outcome.of(checker, Outcome.write(folder, "m", source));
        String shown = lines.get(0) + ": " + outcome.transcript;

        assertEquals(marked(lines, '>'), outcome.output, shown);
        List<String> warnings = marked(lines, '~');
        assertEquals(warnings.size(), outcome.warnings.size(), shown);
        for (int i = 0; i < warnings.size(); i++) {
            assertTrue(outcome.warnings.get(i).message().contains(warnings.get(i)), shown);
        }
        boolean rejected = !marked(lines, '!').isEmpty();
        List<String> errors = marked(lines, rejected ? '!' : '?');
        if (errors.isEmpty()) {
            outcome.accepted();
            return;
        }
        String[] placeAndWords = errors.get(0).split(" ", 2);
        Diagnostic error = outcome.failed(rejected ? Verdict.REJECTED : Verdict.ASSERTION_FAILED, placeAndWords[1]);
        assertEquals(placeAndWords[0], (error.line() - prelude.lines().count()) + ":" + error.column(), shown);
    }

    private static List<String> marked(List<String> lines, char mark) {
        return lines.stream()
                .filter(line -> line.startsWith(mark + " "))
                .map(line -> line.substring(2))
                .toList();
    }
}
