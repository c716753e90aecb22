package dev.jnbe.runtime.serial;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** Reads what {@link BodyWriter} writes. A checksum does not show that jnbe wrote it, so nothing is taken on trust. */
final class BodyReader {
    private final byte[] body;
    private final String what;
    private int position;

    BodyReader(byte[] body, String what) {
        this.body = body;
        this.what = what;
    }

    void require(boolean condition) {
        if (!condition) {
            throw Envelope.damaged(what, "it is malformed");
        }
    }

    int number() {
        int number = 0;
        for (int shift = 0; ; shift += 7) {
            require(position < body.length && shift < Integer.SIZE);
            byte next = body[position++];
            number |= (next & 0x7F) << shift;
            if (next >= 0) {
                return number;
            }
        }
    }

    /** A number of things that follow, each of which takes a byte at least. */
    int count() {
        int count = number();
        require(count >= 0 && count <= body.length - position);
        return count;
    }

    byte[] bytes() {
        int length = count();
        position += length;
        return Arrays.copyOfRange(body, position - length, position);
    }

    String text() {
        return new String(bytes(), UTF_8);
    }

    void finish() {
        require(position == body.length);
    }
}
