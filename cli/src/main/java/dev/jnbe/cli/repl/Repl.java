package dev.jnbe.cli.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jnbe.cli.args.Arguments;
import dev.jnbe.cli.console.Console;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** {@code jnbe repl}. From a pipe it shows no prompts, and does not load JLine. */
public final class Repl {
    /** How long declarations wait for others that they may refer to. */
    private static final int PATIENCE_MILLIS = 100;

    private Repl() {}

    public static void run(Arguments arguments, Console console) throws IOException {
        Dialogue dialogue = new Dialogue(arguments, console);
        if (console.isInteractive()) {
            Prompt.run(dialogue, console);
            return;
        }
        dialogue.begin();
        BufferedReader lines = reader(console.in);
        while (!dialogue.isOver()) {
            // The writer may be a program that waits for each answer.
            if (!lines.ready() && !hasMoreWithin(lines, dialogue.holdsQuery() ? 0 : PATIENCE_MILLIS)) {
                dialogue.pause();
            }
            String line = lines.readLine();
            if (line == null) {
                dialogue.finish();
                return;
            }
            dialogue.accept(line.startsWith("\uFEFF") ? line.substring(1) : line);
        }
    }

    private static boolean hasMoreWithin(BufferedReader lines, int millis) throws IOException {
        for (int waited = 0; waited < millis && !lines.ready(); waited++) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
        }
        return lines.ready();
    }

    private static BufferedReader reader(InputStream in) throws IOException {
        PushbackInputStream bytes = new PushbackInputStream(in);
        int first = bytes.read();
        if (first >= 0) {
            bytes.unread(first);
        }
        // UTF-8 never uses the bytes of UTF-16's byte-order mark.
        return new BufferedReader(new InputStreamReader(bytes, first >= 0xFE ? StandardCharsets.UTF_16 : UTF_8));
    }
}
