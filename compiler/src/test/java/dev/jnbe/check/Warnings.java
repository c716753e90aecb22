package dev.jnbe.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jnbe.Diagnostic;
import dev.jnbe.Input;
import dev.jnbe.JnbeCompiler;
import java.util.List;

/** Compares diagnostics in the form {@code line: message}. */
final class Warnings {
    private Warnings() {}

    static void assertWarns(String source, String... expected) {
        assertEquals(List.of(expected), of(Input.of("test.lam", source)));
    }

    static List<String> of(Input input) {
        return brief(JnbeCompiler.create().check(List.of(input)));
    }

    static List<String> brief(List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .map(found -> found.line() + ": " + found.message())
                .toList();
    }
}
