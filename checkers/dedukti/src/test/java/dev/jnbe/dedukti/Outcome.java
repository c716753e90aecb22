package dev.jnbe.dedukti;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Diagnostic;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** All that a check has said. */
final class Outcome implements Listener {
    final List<String> output = new ArrayList<>();
    final List<Diagnostic> errors = new ArrayList<>();
    final List<Diagnostic> warnings = new ArrayList<>();
    final List<String> transcript = new ArrayList<>();
    final List<Item> items = new ArrayList<>();
    Verdict verdict;

    static Outcome of(Checker checker, Path... files) {
        Outcome outcome = new Outcome();
        outcome.verdict = checker.check(List.of(files), outcome);
        return outcome;
    }

    static Path write(Path folder, String module, String text) {
        try {
            return Files.writeString(Files.createDirectories(folder).resolve(module + ".dk"), text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void reported(Diagnostic message) {
        (message.severity() == Diagnostic.Severity.ERROR ? errors : warnings).add(message);
        transcript.add(message.toString());
    }

    @Override
    public void printed(String text) {
        output.add(text);
        transcript.add(text);
    }

    @Override
    public void started(Item item) {
        items.add(item);
    }

    Outcome accepted() {
        assertEquals(Verdict.ACCEPTED, verdict, transcript::toString);
        assertEquals(List.of(), errors);
        return this;
    }

    Diagnostic failed(Verdict expected, String words) {
        assertEquals(expected, verdict, transcript::toString);
        assertTrue(errors.get(0).message().contains(words), transcript::toString);
        return errors.get(0);
    }
}
