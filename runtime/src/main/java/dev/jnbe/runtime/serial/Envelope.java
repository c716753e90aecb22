package dev.jnbe.runtime.serial;

import dev.jnbe.runtime.jar.JarFormat;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.text.Refusal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * What is around a stored term or program, in an object stream.
 *
 * <pre>
 * envelope = length:int version:byte deflated:byte body crc32:int
 * </pre>
 *
 * Every version starts and ends like this, so that newer bytes can be told from damaged ones.
 */
public final class Envelope {
    public static final int FIRST_VERSION = 1;
    static final int WITH_STRINGS = 2;

    private static final int VERSION = WITH_STRINGS;
    private static final int HEADER = 2;
    private static final int WORTH_DEFLATING = 256;

    private Envelope() {}

    public static void write(int version, byte[] body, ObjectOutputStream out) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        boolean deflated = body.length >= WORTH_DEFLATING;
        bytes.write(version);
        bytes.write(deflated ? 1 : 0);
        try (OutputStream target = deflated ? new DeflaterOutputStream(bytes) : bytes) {
            target.write(body);
        }
        byte[] sealed = bytes.toByteArray();
        out.writeInt(sealed.length + Integer.BYTES);
        out.write(sealed);
        out.writeInt(JarFormat.checksum(sealed, sealed.length));
    }

    /** Returns the body. {@code what} names it in a refusal. */
    public static byte[] read(ObjectInputStream in, String what) throws IOException {
        byte[] sealed;
        try {
            int length = in.readInt();
            sealed = in.readNBytes(Math.max(length, 0));
            if (sealed.length != length || length < HEADER + Integer.BYTES) {
                throw new EOFException();
            }
        } catch (EOFException | ObjectStreamException cut) {
            throw damaged(what, "it is cut short");
        }
        int end = sealed.length - Integer.BYTES;
        if (ByteBuffer.wrap(sealed).getInt(end) != JarFormat.checksum(sealed, end)) {
            throw damaged(what, "it fails its checksum");
        }
        int version = Byte.toUnsignedInt(sealed[0]);
        if (version > VERSION) {
            throw new Refusal(
                    Place.NOWHERE,
                    "the stored " + what + " has format version " + version + ", which is newer than this jnbe's "
                            + VERSION + "; upgrade jnbe");
        }
        if (sealed[1] == 0) {
            return Arrays.copyOfRange(sealed, HEADER, end);
        }
        try (InputStream body = new InflaterInputStream(new ByteArrayInputStream(sealed, HEADER, end - HEADER))) {
            return body.readAllBytes();
        } catch (IOException broken) {
            throw damaged(what, "it cannot be unpacked");
        }
    }

    public static Refusal damaged(String what, String how) {
        return new Refusal(Place.NOWHERE, "the stored " + what + " is damaged: " + how);
    }
}
