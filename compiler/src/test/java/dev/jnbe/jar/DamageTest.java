package dev.jnbe.jar;

import static dev.jnbe.api.Programs.answer;
import static dev.jnbe.api.Programs.assertRefused;
import static dev.jnbe.api.Programs.compile;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import dev.jnbe.runtime.jar.JarFormat;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamageTest {
    private static final String INDEX = "META-INF/jnbe/small.index";

    @TempDir
    Path directory;

    private Path jar;
    private Path altered;

    @BeforeEach
    void build() throws IOException {
        jar = Jars.build(directory, "small", "f x = x + 1");
        altered = directory.resolve("altered.jar");
    }

    private void assertNotLoaded(String words, byte[] bytes) throws IOException {
        Files.write(altered, bytes);
        assertEquals(
                altered.toString(),
                assertRefused(words, () -> Program.load(altered)).file());
    }

    private void assertNotLoaded(String words, Map<String, byte[]> files) throws IOException {
        Jars.pack(altered, files);
        assertRefused(words, () -> Program.load(altered));
        try (URLClassLoader loader = Jars.classPath(altered)) {
            assertRefused(words, () -> Program.load("small", loader));
        }
    }

    private static String aClass(Map<String, byte[]> files) {
        return files.keySet().stream()
                .filter(path -> path.endsWith(".class"))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void everyFlippedByteIsNoticed() throws IOException {
        byte[] bytes = Files.readAllBytes(jar);
        for (int i = 0; i < bytes.length; i++) {
            byte[] flipped = bytes.clone();
            flipped[i] ^= (byte) (1 << i % Byte.SIZE);
            assertNotLoaded("the jar is damaged", flipped);
        }
    }

    @Test
    void everyTruncationIsNoticed() throws IOException {
        byte[] bytes = Files.readAllBytes(jar);
        for (int length = 0; length < bytes.length; length++) {
            assertNotLoaded(length < 2 ? "not a jar" : "cut short", Arrays.copyOf(bytes, length));
        }
    }

    @Test
    void changedContentsAreNoticedAfterRepacking() throws IOException {
        Map<String, byte[]> files = Jars.unpack(jar);
        files.get(aClass(files))[20]++;
        assertNotLoaded("has been changed", files);
        files.remove(aClass(files));
        assertNotLoaded("is missing", files);
        files.get(INDEX)[Integer.BYTES]++;
        assertNotLoaded("its index fails its checksum", files);
    }

    @Test
    void aNewerJarAsksForAnUpgrade() throws IOException {
        Map<String, byte[]> files = Jars.unpack(jar);
        ByteBuffer index = ByteBuffer.wrap(files.get(INDEX));
        int end = index.limit() - Integer.BYTES;
        index.putInt(Integer.BYTES, JarFormat.VERSION + 1).putInt(end, JarFormat.checksum(index.array(), end));
        assertNotLoaded("upgrade jnbe", files);
    }

    @Test
    void foreignFilesAreRefused() throws IOException {
        assertNotLoaded("not a jar", "f x = x".getBytes(UTF_8));
        Jars.pack(altered, Map.of("Hello.class", new byte[1]));
        assertRefused("holds no rule set", () -> Program.load(altered));
        assertRefused("no such file", () -> Program.load(directory.resolve("none.jar")));
        assertRefused("is a directory", () -> Program.load(directory));
        assertRefused("no jar on the class path", () -> Program.load("none", DamageTest.class.getClassLoader()));
    }

    @Test
    void aBadImportIsReportedOnceAndAtItsPlace() throws IOException {
        Files.write(altered, Arrays.copyOf(Files.readAllBytes(jar), 100));
        Path main = Files.writeString(directory.resolve("main.lam"), "\nimport \"altered.jar\"\ng x = f x\n");
        assertEquals(
                2,
                assertRefused("cut short", () -> JnbeCompiler.create().compile(main))
                        .line());
    }

    @Test
    void jarsMayBeMergedIntoOne() throws IOException {
        Path other = directory.resolve("other.jar");
        compile("g x = x * 2").writeJar(other, "named");
        Map<String, byte[]> files = Jars.unpack(jar);
        files.putAll(Jars.unpack(other));
        assertEquals("3", answer(Program.load(Jars.pack(altered, files)), "f (g 1)"));
        try (URLClassLoader loader = Jars.classPath(altered)) {
            assertEquals("f 2", answer(Program.load("named", loader), "f (g 1)"));
        }
    }

    @Test
    void anotherJarsCopyOfAClassDoesNoHarm() throws IOException {
        Jars.pack(altered, Map.of(aClass(Jars.unpack(jar)), new byte[1]));
        try (URLClassLoader loader = Jars.classPath(altered, jar)) {
            assertEquals("2", answer(Program.load("small", loader), "f 1"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", INDEX})
    void aJarMayBeGivenNewDates(String entries) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(altered))) {
            out.setComment(zip.getComment());
            for (ZipEntry entry : Collections.list(zip.entries())) {
                byte[] content = zip.getInputStream(entry).readAllBytes();
                if (entry.getName().startsWith(entries)) {
                    entry.setTimeLocal(LocalDateTime.of(2024, 5, 6, 7, 8));
                }
                out.putNextEntry(entry);
                out.write(content);
            }
        }
        assertEquals(Files.size(jar), Files.size(altered));
        assertEquals("2", answer(Program.load(altered), "f 1"));
    }

    @Test
    void anIndexMayBeWrongDespiteItsChecksum() throws IOException {
        Map<String, byte[]> files = Jars.unpack(jar);
        ByteBuffer index = ByteBuffer.wrap(files.get(INDEX));
        int end = index.limit() - Integer.BYTES;
        index.putInt(2 * Integer.BYTES, 9).putInt(end, JarFormat.checksum(index.array(), end));
        assertNotLoaded("its index is malformed", files);
    }
}
