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
    public static final int VERSION = 1;

    /** "jnbe" in ASCII. */
    static final int MAGIC = 0x6a6e6265;

    static final String INDEX_DIRECTORY = "META-INF/jnbe/";
    static final String INDEX_EXTENSION = ".index";

    private JarFormat() {}

    public static String indexPath(String program) {
        return INDEX_DIRECTORY + program + INDEX_EXTENSION;
    }

    public static String classPath(String unit, String simpleName) {
        return "jnbe/" + unit + "/" + simpleName + ".class";
    }

    /** A file's name without its directories and its extension. */
    public static String programName(String path) {
        String file = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        int dot = file.lastIndexOf('.');
        return Names.normalised(dot > 0 ? file.substring(0, dot) : file);
    }

    public static int checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
