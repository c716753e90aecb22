package dev.jnbe.runtime.jar;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.HexFormat;

/**
 * The comment at the end of a jar: the length and the checksum of all before it, in hexadecimal. Damage spoils one of
 * the two. A tool that repacks or signs the jar spoils both, and then only the index's checksums apply.
 */
public final class Seal {
    private static final int DIGITS = 8;
    public static final int LENGTH = 2 * DIGITS;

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

    private static byte[] of(byte[] jar) {
        int length = jar.length - LENGTH;
        HexFormat hex = HexFormat.of();
        return (hex.toHexDigits(length) + hex.toHexDigits(JarFormat.checksum(jar, length))).getBytes(UTF_8);
    }
}
