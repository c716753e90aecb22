package dev.jnbe.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** Standard output, in UTF-8. A result is written in large pieces, and is out by the time its line ends. */
public final class Output implements Appendable {
    private static final int PIECE = 1 << 15;

    private final OutputStream stream;
    private final Messages messages;
    private final StringBuilder pending = new StringBuilder();
    private boolean lineIsOpen;

    public Output(OutputStream stream, Messages messages) {
        this.stream = stream;
        this.messages = messages;
    }

    @Override
    public Output append(CharSequence text) throws IOException {
        pending.append(text);
        if (pending.length() >= PIECE && !Character.isHighSurrogate(pending.charAt(pending.length() - 1))) {
            flush();
        }
        return this;
    }

    @Override
    public Output append(CharSequence text, int start, int end) throws IOException {
        return append(text.subSequence(start, end));
    }

    @Override
    public Output append(char character) throws IOException {
        return append(String.valueOf(character));
    }

    public void endLine() throws IOException {
        pending.append('\n');
        flush();
    }

    /** Drops a result that was cut short, or ends its line if some of it is already out. */
    public void abandonLine() throws IOException {
        pending.setLength(0);
        if (lineIsOpen) {
            endLine();
        }
    }

    public void flush() throws IOException {
        if (pending.length() > 0) {
            byte[] bytes = pending.toString().getBytes(UTF_8);
            pending.setLength(0);
            write(bytes);
        }
    }

    /** Writes at once, ahead of any text that has not been flushed. */
    public void write(byte[] bytes) throws IOException {
        if (bytes.length > 0) {
            messages.endProgress();
            stream.write(bytes);
            lineIsOpen = bytes[bytes.length - 1] != '\n';
        }
    }
}
