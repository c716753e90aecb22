package dev.jnbe.compiler.jar;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.jar.IndexWriter;
import dev.jnbe.runtime.jar.JarFormat;
import dev.jnbe.runtime.jar.Seal;
import dev.jnbe.runtime.jar.StoredUnit;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs units into a jar. The bytes depend on nothing else: there are no dates, and nothing is compressed. */
public final class JarWriter {
    private static final LocalDateTime EPOCH = LocalDateTime.of(Seal.YEAR, 1, 1, 0, 0);

    private JarWriter() {}

    public static byte[] write(String name, List<StoredUnit> units) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setComment(" ".repeat(Seal.LENGTH));
            String manifest = "Manifest-Version: 1.0\r\nJnbe-Format: " + JarFormat.VERSION + "\r\n\r\n";
            add(zip, "META-INF/MANIFEST.MF", manifest.getBytes(UTF_8));
            add(zip, JarFormat.indexPath(name), IndexWriter.write(units));
            for (StoredUnit unit : units) {
                for (Map.Entry<String, byte[]> file : unit.classes().entrySet()) {
                    add(zip, JarFormat.classPath(unit.identity().name(), file.getKey()), file.getValue());
                }
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        byte[] jar = bytes.toByteArray();
        Seal.stamp(jar);
        return jar;
    }

    private static void add(ZipOutputStream zip, String path, byte[] content) throws IOException {
        Run.poll();
        ZipEntry entry = new ZipEntry(path);
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(content.length);
        entry.setCrc(Integer.toUnsignedLong(JarFormat.checksum(content, content.length)));
        entry.setTimeLocal(EPOCH);
        zip.putNextEntry(entry);
        zip.write(content);
        zip.closeEntry();
    }
}
