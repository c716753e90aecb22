package dev.jnbe.runtime.serial;

import dev.jnbe.runtime.jar.IndexWriter;
import dev.jnbe.runtime.jar.JarFormat;
import dev.jnbe.runtime.jar.JarReader;
import dev.jnbe.runtime.jar.StoredUnit;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.link.Unit;
import dev.jnbe.runtime.spi.Options;
import dev.jnbe.runtime.text.Place;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A stored program: a jar, which has a format version of its own, and what the compiler was told about queries.
 *
 * <pre>
 * program = name:text strategy:number eta:number jar:bytes
 * </pre>
 */
public record ProgramBytes(String name, Options options, Linkage linkage) {
    public static final String WHAT = "program";

    // The strategies.
    private static final int AS_EACH_SOURCE_SAYS = 0;
    private static final int LAZY = 1;
    private static final int STRICT = 2;

    public static byte[] write(String name, Options options, byte[] jar) {
        BodyWriter out = new BodyWriter();
        Boolean strict = options.strict();
        out.text(name);
        out.number(strict == null ? AS_EACH_SOURCE_SAYS : strict ? STRICT : LAZY);
        out.number(options.eta() ? 1 : 0);
        out.bytes(jar);
        return out.finish();
    }

    public static ProgramBytes read(byte[] body) {
        BodyReader in = new BodyReader(body, WHAT);
        String name = in.text();
        int strategy = in.number();
        Boolean strict = strategy == AS_EACH_SOURCE_SAYS ? null : strategy == STRICT;
        Options options = new Options(strict, in.number() != 0, List.of(), Set.of());
        byte[] jar = in.bytes();
        in.finish();
        Linkage linkage =
                JarReader.link(jar, "the stored program", Place.NOWHERE, Linkage.prelude(false), new ArrayList<>());
        return new ProgramBytes(name, options, linkage);
    }

    /** One jar of a program that consists of jars, for which no compiler is needed; null for any other program. */
    public static byte @Nullable [] repacked(Linkage linkage) {
        List<StoredUnit> units = new ArrayList<>();
        for (Unit unit : linkage.units()) {
            if (!(unit.code() instanceof StoredUnit stored)) {
                return null;
            }
            units.add(stored);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            // The envelope deflates it as a whole.
            zip.setLevel(Deflater.NO_COMPRESSION);
            add(zip, JarFormat.indexPath(WHAT), IndexWriter.write(units));
            for (StoredUnit unit : units) {
                for (Map.Entry<String, byte[]> file : unit.classes().entrySet()) {
                    add(zip, JarFormat.classPath(unit.identity().name(), file.getKey()), file.getValue());
                }
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    private static void add(ZipOutputStream zip, String path, byte[] content) throws IOException {
        ZipEntry entry = new ZipEntry(path);
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(content);
    }
}
