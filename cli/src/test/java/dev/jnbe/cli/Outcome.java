package dev.jnbe.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.cli.console.Console;
import dev.jnbe.cli.console.Messages;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/** What a command has printed, and how it has ended. */
public record Outcome(int exitCode, String out, String err) {
    /** Calls jnbe in this JVM. */
    static Outcome of(String... words) {
        return piping("", words);
    }

    static Outcome piping(String input, String... words) {
        return piping(input.getBytes(UTF_8), words);
    }

    static Outcome piping(byte[] input, String... words) {
        return connecting(new ByteArrayInputStream(input), new ByteArrayOutputStream(), words);
    }

    static Outcome connecting(InputStream in, OutputStream out, String... words) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exitCode = Invocation.run(List.of(words), new Console(in, out, new Messages(err, Messages.Screen.NONE)));
        return new Outcome(
                exitCode, out instanceof ByteArrayOutputStream kept ? kept.toString(UTF_8) : "", err.toString(UTF_8));
    }

    /** It has succeeded with just these lines, and no message. */
    public void assertPrints(String... lines) {
        assertEquals(new Outcome(0, text(lines), ""), this);
    }

    /** It has ended with this code after just these lines, and its messages hold these words. */
    public void assertReports(int code, String words, String... lines) {
        assertEquals(new Outcome(code, text(lines), err), this);
        assertTrue(err.contains(words), err);
        assertFalse(err.contains("\tat ") || err.contains("\033"), err);
    }

    private static String text(String... lines) {
        return lines.length == 0 ? "" : String.join("\n", lines) + "\n";
    }
}
