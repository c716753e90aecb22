package dev.jnbe.runtime.serial;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;

/** Writes the fields of an {@link Envelope}'s body. {@link BodyReader} is its mirror. */
final class BodyWriter {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    /** Seven bits a byte, the lowest first; the eighth says that more follow. */
    void number(int number) {
        int rest = number;
        for (; (rest & ~0x7F) != 0; rest >>>= 7) {
            out.write(rest | 0x80);
        }
        out.write(rest);
    }

    void bytes(byte[] bytes) {
        number(bytes.length);
        out.writeBytes(bytes);
    }

    void text(String text) {
        bytes(text.getBytes(UTF_8));
    }

    byte[] finish() {
        return out.toByteArray();
    }
}
