package dev.jnbe.cli.console;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Locale;

/** Tells that the reader of the output has gone away, as {@code head} does. */
public final class ClosedPipe {
    private ClosedPipe() {}

    /** Java says so only in words, which are in the user's language; so a pipe is broken here to learn them. */
    public static boolean caused(IOException failure) {
        String words = String.valueOf(failure.getMessage());
        if (words.toLowerCase(Locale.ROOT).contains("pipe")) {
            return true;
        }
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return false;
        } catch (IOException broken) {
            return words.equals(broken.getMessage());
        }
    }
}
