package dev.jnbe.runtime.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads files as people save them. */
public final class Decoder {
    /** Stands for bytes that are not UTF-8. */
    public static final char UNDECODABLE = '\uFFFD';

    /** Precedes a text that had such bytes, until {@link Source} takes it off. No decoded text has this half of a pair. */
    static final String DAMAGED = "\uDFFF";

    private static final int BUFFER_SIZE = 8192;

    private Decoder() {}

    /** UTF-8, unless a byte-order mark says UTF-16. */
    public static String decode(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        Charset charset = mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : UTF_8;
        String text = new String(bytes, charset);
        // A string may hold the very character that stands for bad bytes, so the text has to say which it has.
        return text.indexOf(UNDECODABLE) < 0 || isWellFormed(bytes, charset) ? text : DAMAGED + text;
    }

    private static boolean isWellFormed(byte[] bytes, Charset charset) {
        try {
            charset.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException malformed) {
            return false;
        }
    }

    /** The file's bytes. A failure is reported at the place that asks for the file. */
    public static byte[] read(Path path, Place place) {
        // The channels behind Files take long to load, and close on an interrupt.
        try (InputStream in = path.getFileSystem() == FileSystems.getDefault()
                ? new FileInputStream(path.toFile())
                : Files.newInputStream(path)) {
            if (Files.isRegularFile(path)) {
                return in.readAllBytes();
            }
            // A file stream's readAllBytes seeks, which a pipe cannot do.
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            byte[] buffer = new byte[BUFFER_SIZE];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                bytes.write(buffer, 0, count);
            }
            return bytes.toByteArray();
        } catch (IOException failure) {
            String cause = Files.isDirectory(path)
                    ? "it is a directory"
                    : !Files.exists(path)
                            ? "there is no such file"
                            : Files.isReadable(path) ? String.valueOf(failure.getMessage()) : "permission is denied";
            throw new Refusal(place, "cannot read " + path + ": " + cause);
        }
    }
}
