package dev.jnbe.runtime.jar;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;

/**
 * The comment at the end of a jar: the length and the checksum of all before it, in hexadecimal. Damage spoils one of
 * the two. A tool that repacks or signs the jar spoils both, or gives its entries new dates; then only the index's
 * checksums apply.
 */
public final class Seal {
    private static final int DIGITS = 8;
    public static final int LENGTH = 2 * DIGITS;

    /** Every entry is dated at the start of this year. */
    public static final int YEAR = 2000;

    private static final int DOS_DATE = (YEAR - 1980) << 25 | 1 << 21 | 1 << 16;

    // Offsets in the zip format's end record, in a record of its directory, and in an entry's own header.
    private static final int END_DIRECTORY = 16;
    private static final int RECORD_DATE = 12;
    private static final int RECORD_LENGTHS = 28;
    private static final int RECORD_HEADER = 42;
    private static final int RECORD_SIZE = 46;
    private static final int HEADER_DATE = 10;

    private Seal() {}

    /** Overwrites the last {@link #LENGTH} bytes. */
    public static void stamp(byte[] jar) {
        System.arraycopy(of(jar), 0, jar, jar.length - LENGTH, LENGTH);
    }

    static boolean isBroken(byte[] jar) {
        int start = jar.length - LENGTH;
        if (start < 0) {
            return false;
        }
        byte[] seal = of(jar);
        return Arrays.equals(jar, start, start + DIGITS, seal, 0, DIGITS)
                != Arrays.equals(jar, start + DIGITS, jar.length, seal, DIGITS, LENGTH);
    }

    /** A zip file has each date twice. Damage changes one copy, and a tool both alike. */
    static boolean hasNewDates(byte[] jar, int endRecord) {
        ByteBuffer zip = ByteBuffer.wrap(jar).order(ByteOrder.LITTLE_ENDIAN);
        int record = zip.getInt(endRecord + END_DIRECTORY);
        while (record >= 0 && record <= endRecord - RECORD_SIZE && jar[record] == 'P' && jar[record + 1] == 'K') {
            int date = zip.getInt(record + RECORD_DATE);
            int header = zip.getInt(record + RECORD_HEADER);
            if (date != DOS_DATE && header >= 0 && header < record && zip.getInt(header + HEADER_DATE) == date) {
                return true;
            }
            // The lengths of its name, its extra field and its comment.
            int lengths = record + RECORD_LENGTHS;
            record += RECORD_SIZE + zip.getChar(lengths) + zip.getChar(lengths + 2) + zip.getChar(lengths + 4);
        }
        return false;
    }

    private static byte[] of(byte[] jar) {
        int length = jar.length - LENGTH;
        HexFormat hex = HexFormat.of();
        return (hex.toHexDigits(length) + hex.toHexDigits(JarFormat.checksum(jar, length))).getBytes(UTF_8);
    }
}
