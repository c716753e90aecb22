package dev.jnbe.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** Writes text to standard error at once. */
final class ErrorStream {
    private final OutputStream stream;

    ErrorStream(OutputStream stream) {
        this.stream = stream;
    }

    void write(String text) {
        write(text.getBytes(UTF_8));
    }

    void write(byte[] bytes) {
        try {
            stream.write(bytes);
        } catch (IOException ignored) {
            // There is nowhere left to report it, and the results may still be wanted.
        }
    }
}
