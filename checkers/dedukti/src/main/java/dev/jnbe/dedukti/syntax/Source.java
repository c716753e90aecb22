package dev.jnbe.dedukti.syntax;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jnbe.Diagnostic;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;

/**
 * A window on a file that holds little more than the current item. Places are offsets in it, and are good until the next
 * {@link #release}.
 */
public final class Source implements Closeable {
    /** A failure to read on. */
    public static final class Unreadable extends RuntimeException {
        private static final long serialVersionUID = 1;

        public final IOException cause;

        Unreadable(IOException cause) {
            super(cause);
            this.cause = cause;
        }
    }

    static final int END = -1;

    private static final int FIRST_SIZE = 1 << 16;
    private static final int MAX_SIZE = 1 << 30;

    /** Enough for the part of a line that a message shows on one side of its caret. */
    private static final int MARGIN = 400;

    private final String name;
    private final InputStream in;
    private final CRC32 checksum = new CRC32();
    byte[] bytes = new byte[FIRST_SIZE];
    int limit;

    /** A place at or before the current item, with its line and column. */
    private int mark;

    private int markLine = 1;
    private int markColumn = 1;

    public Source(Path file) throws IOException {
        name = file.toString();
        InputStream raw = Files.newInputStream(file);
        try {
            in = asUtf8(new PushbackInputStream(raw, 2));
        } catch (IOException failure) {
            raw.close();
            throw failure;
        }
    }

    /** UTF-16 is known by its byte-order mark. It is decoded strictly, or two names could become one. */
    private static InputStream asUtf8(PushbackInputStream raw) throws IOException {
        byte[] first = raw.readNBytes(2);
        raw.unread(first);
        int order = first.length < 2 ? 0 : ByteBuffer.wrap(first).getChar();
        if (order != 0xFEFF && order != 0xFFFE) {
            return raw;
        }
        try (raw) {
            String text = UTF_16.newDecoder()
                    .decode(ByteBuffer.wrap(raw.readAllBytes()))
                    .toString();
            return new ByteArrayInputStream(text.getBytes(UTF_8));
        } catch (CharacterCodingException malformed) {
            throw new IOException("it starts as UTF-16, but is not", malformed);
        }
    }

    /** The place after the byte-order mark, if there is one. */
    int start() {
        mark = at(0) == 0xEF && at(1) == 0xBB && at(2) == 0xBF ? 3 : 0;
        return mark;
    }

    /** A byte, or {@link #END}. */
    int at(int place) {
        return place < limit ? bytes[place] & 0xFF : readUpTo(place);
    }

    private int readUpTo(int place) {
        try {
            while (place >= limit) {
                if (limit == MAX_SIZE) {
                    throw new OutOfMemoryError();
                } else if (limit == bytes.length) {
                    bytes = Arrays.copyOf(bytes, 2 * limit);
                }
                int count = in.read(bytes, limit, Math.min(FIRST_SIZE, bytes.length - limit));
                if (count < 0) {
                    return END;
                }
                checksum.update(bytes, limit, count);
                limit += count;
            }
            return bytes[place] & 0xFF;
        } catch (IOException failure) {
            throw new Unreadable(failure);
        }
    }

    String text(int start, int end) {
        return new String(bytes, start, end - start, UTF_8);
    }

    /** Forgets what lies before a place, and returns what that place is from now on. */
    int release(int place) {
        markColumn = column(place);
        markLine = line(place);
        mark = place;
        if (place > bytes.length / 2) {
            int dropped = place - MARGIN;
            limit -= dropped;
            System.arraycopy(bytes, dropped, bytes, 0, limit);
            mark = MARGIN;
        }
        return mark;
    }

    public int line(int place) {
        byte[] window = bytes;
        int line = markLine;
        for (int i = mark; i < place; i++) {
            if (window[i] <= '\r' && endsLine(i)) {
                line++;
            }
        }
        return line;
    }

    /** A line feed, or a carriage return without one. */
    boolean endsLine(int place) {
        return at(place) == '\n' || (at(place) == '\r' && at(place + 1) != '\n');
    }

    private int column(int place) {
        int count = 0;
        for (int i = place - 1; i >= mark; i--) {
            if (endsLine(i)) {
                return count + 1;
            }
            count += isContinuation(bytes[i]) ? 0 : 1;
        }
        return markColumn + count;
    }

    private static boolean isContinuation(int unit) {
        return (unit & 0xC0) == 0x80;
    }

    /** Of all that has been read. */
    public long checksum() {
        return checksum.getValue();
    }

    public Diagnostic diagnostic(Diagnostic.Severity severity, int place, String message) {
        int start = place;
        while (start > 0 && place - start < MARGIN && !endsLine(start - 1)) {
            start--;
        }
        int end = place;
        while (end - place < MARGIN && at(end) != END && at(end) != '\n' && at(end) != '\r') {
            end++;
        }
        // The part of a long line that has left the window is too far from the caret to be shown.
        int column = column(place);
        String before = text(start, place);
        int missing = column - 1 - before.codePointCount(0, before.length());
        before = missing >= 0 ? " ".repeat(missing) + before : before.substring(before.offsetByCodePoints(0, -missing));
        return Diagnostic.of(severity, name, line(place), column, before + text(place, end), message);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
