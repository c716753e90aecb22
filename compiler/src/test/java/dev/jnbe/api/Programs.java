package dev.jnbe.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Diagnostic;
import dev.jnbe.InputException;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.LimitException;
import dev.jnbe.Program;
import org.junit.jupiter.api.function.Executable;

/** What the tests of the API and of jars share. */
public final class Programs {
    public static final String NAT = """
            data Nat = Z | S Nat
            plus Z     n = n
            plus (S m) n = S (plus m n)
            rule forall m. plus m Z = m
            """;

    private Programs() {}

    public static Program compile(String source) {
        return JnbeCompiler.create().compile(source);
    }

    public static String answer(Program program, String query) {
        return program.evaluator().normalise(program.parse(query)).toString();
    }

    /** The one error that the action is refused with, which must say these words. */
    public static Diagnostic assertRefused(String words, Executable action) {
        InputException refusal = assertThrows(InputException.class, action);
        assertEquals(1, refusal.diagnostics().size(), refusal.getMessage());
        Diagnostic error = refusal.diagnostics().get(0);
        assertTrue(error.message().contains(words), refusal.getMessage());
        return error;
    }

    public static LimitException assertLimit(LimitException.Limit expected, Executable action) {
        LimitException reached = assertThrows(LimitException.class, action);
        assertEquals(expected, reached.limit());
        return reached;
    }
}
