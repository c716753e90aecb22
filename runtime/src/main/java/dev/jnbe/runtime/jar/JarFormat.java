package dev.jnbe.runtime.jar;

import dev.jnbe.runtime.text.Names;
import java.util.zip.CRC32;

/**
 * The layout of a compiled rule set. It holds the classes of every unit, and one index:
 *
 * <pre>
 * index = "jnbe" version:int count:int unit* crc32:int
 * unit  = identity headings links notes classes
 * </pre>
 *
 * Every version starts and ends like this, so that a newer jar can be told from a damaged one.
 */
public final class JarFormat {
    public static final int VERSION = 3;

    /** The note of a unit that was compiled for format 3 or later. A jar may also hold units that came from older jars. */
    public static final String REVIVES_KEY = "revives";

    /** The flags of a heading. */
    static final int BUILTIN = 1;

    static final int COUNTED = 2;

    /** The higher bits are the ordinal of its laws. */
    static final int LAWS_SHIFT = 2;

    /** "jnbe" in ASCII. */
    static final int MAGIC = 0x6a6e6265;

    static final String INDEX_DIRECTORY = "META-INF/jnbe/";
    static final String INDEX_EXTENSION = ".index";

    /** No file system has longer names, but a text can be called anything. */
    private static final int MAX_FILE_NAME = 255;

    private JarFormat() {}

    public static String indexPath(String program) {
        return INDEX_DIRECTORY + program + INDEX_EXTENSION;
    }

    public static String classPath(String unit, String simpleName) {
        return "jnbe/" + unit + "/" + simpleName + ".class";
    }

    /** A source's name without its directories, cut to fit in a class file and in the path of an entry. */
    public static String fileName(String path) {
        String file = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        return file.codePointCount(0, file.length()) <= MAX_FILE_NAME
                ? file
                : file.substring(0, file.offsetByCodePoints(0, MAX_FILE_NAME));
    }

    /** A source's name without its directories and its extension. */
    public static String programName(String path) {
        String file = fileName(path);
        int dot = file.lastIndexOf('.');
        return Names.normalised(dot > 0 ? file.substring(0, dot) : file);
    }

    public static int checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
