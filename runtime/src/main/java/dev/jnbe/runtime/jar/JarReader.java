package dev.jnbe.runtime.jar;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.link.Unit;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.text.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/** Reads a jar, and links its units into a program. It evaluates nothing, and defines no class. */
public final class JarReader {
    /** The record that ends a zip file, and the longest comment that may follow it. */
    private static final int END_RECORD = 22;

    private static final int MAX_COMMENT = 0xFFFF;

    private JarReader() {}

    /** Adds the jar's units that are not spare to the list, whether they are new to the program or not. */
    public static Linkage link(byte[] jar, String name, Place askedAt, Linkage base, List<Unit> units) {
        return link(read(jar, name, askedAt), name, askedAt, base, units);
    }

    public static List<StoredUnit> read(byte[] jar, String name, Place askedAt) {
        try {
            return unzip(jar);
        } catch (IOException failure) {
            throw refusal(name, askedAt, failure);
        }
    }

    public static Linkage link(List<StoredUnit> stored, String name, Place askedAt, Linkage base, List<Unit> units) {
        try {
            return Linker.link(stored, base, units);
        } catch (IOException failure) {
            throw refusal(name, askedAt, failure);
        }
    }

    private static Refusal refusal(String name, Place askedAt, IOException failure) {
        return new Refusal(askedAt, "cannot load " + name + ": " + failure.getMessage());
    }

    /** Adds the program of this name on a class path. */
    public static Linkage linkResources(String program, ClassLoader loader, Linkage base) {
        Resources resources = new Resources(loader);
        try {
            byte[] index = resources.first(JarFormat.indexPath(program));
            if (index == null) {
                throw new IOException("no jar on the class path has " + JarFormat.indexPath(program));
            }
            return Linker.link(IndexReader.read(index, resources), base, new ArrayList<>());
        } catch (IOException failure) {
            throw new Refusal(Place.NOWHERE, "cannot load the rule set `" + program + "`: " + failure.getMessage());
        }
    }

    static IOException damaged(String how) {
        return new IOException("the jar is damaged (" + how + "); compile its source again");
    }

    private static List<StoredUnit> unzip(byte[] jar) throws IOException {
        int end = endRecord(jar);
        if (Seal.isBroken(jar) && !(end >= 0 && Seal.hasNewDates(jar, end))) {
            throw damaged("it fails its checksum");
        }
        if (jar.length < 2 || jar[0] != 'P' || jar[1] != 'K') {
            throw new IOException("it is not a jar");
        }
        if (end < 0) {
            throw damaged("it is cut short");
        }
        Map<String, byte[]> files = new HashMap<>();
        List<byte[]> indexes = new ArrayList<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(jar))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Run.poll();
                String path = entry.getName();
                byte[] bytes = entry.getMethod() == ZipEntry.STORED && entry.getSize() < jar.length
                        ? zip.readNBytes((int) entry.getSize())
                        : zip.readAllBytes();
                files.put(path, bytes);
                if (path.startsWith(JarFormat.INDEX_DIRECTORY) && path.endsWith(JarFormat.INDEX_EXTENSION)) {
                    indexes.add(bytes);
                }
            }
        } catch (IOException | IllegalArgumentException broken) {
            throw damaged("it cannot be unpacked");
        }
        if (indexes.isEmpty()) {
            throw new IOException("it holds no rule set: `jnbe compile` did not make it, or it is damaged");
        }
        List<StoredUnit> units = new ArrayList<>();
        for (byte[] index : indexes) {
            units.addAll(IndexReader.read(index, new IndexReader.Contents() {
                @Override
                public byte @Nullable [] read(String path, int checksum) {
                    return files.get(path);
                }
            }));
        }
        return units;
    }

    /** Where the whole record starts that ends the file, or -1. */
    private static int endRecord(byte[] jar) {
        for (int i = jar.length - END_RECORD; i >= Math.max(0, jar.length - END_RECORD - MAX_COMMENT); i--) {
            if (jar[i] == 'P' && jar[i + 1] == 'K' && jar[i + 2] == 5 && jar[i + 3] == 6) {
                int comment = (jar[i + END_RECORD - 2] & 0xFF) | (jar[i + END_RECORD - 1] & 0xFF) << Byte.SIZE;
                return i + END_RECORD + comment <= jar.length ? i : -1;
            }
        }
        return -1;
    }
}
