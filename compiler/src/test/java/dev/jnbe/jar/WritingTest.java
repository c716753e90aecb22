package dev.jnbe.jar;

import static dev.jnbe.api.Programs.NAT;
import static dev.jnbe.api.Programs.answer;
import static dev.jnbe.api.Programs.assertLimit;
import static dev.jnbe.api.Programs.assertRefused;
import static dev.jnbe.api.Programs.compile;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.JnbeCompiler;
import dev.jnbe.LimitException;
import dev.jnbe.Program;
import dev.jnbe.Strategy;
import dev.jnbe.api.ChildJvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class WritingTest {
    @TempDir
    Path directory;

    /** Compiles a source in another JVM. */
    public static void main(String[] arguments) throws IOException {
        Jars.build(Path.of(arguments[0]));
    }

    @ParameterizedTest
    @EnumSource(Strategy.class)
    void aJarGivesWhatItsSourceGives(Strategy strategy) throws IOException {
        Path source = Jars.constructs(directory);
        Program compiled = JnbeCompiler.create().withStrategy(strategy).compile(source);
        Path jar = directory.resolve("out.jar");
        compiled.writeJar(jar);
        Files.delete(source);
        Files.delete(directory.resolve("constructs-strict.lam"));
        Program loaded = Program.load(jar);
        assertEquals(compiled.names(), loaded.names());
        Set<String> endless = Set.of("naturals", "from", "cycle", "sumTo");
        for (String name : compiled.names()) {
            if (!endless.contains(name)) {
                assertEquals(answer(compiled, name), answer(loaded, name));
            }
        }
        for (String line :
                new String(Jars.resource("constructs.answers"), UTF_8).lines().toList()) {
            String query = line.substring(0, line.indexOf(" ==> "));
            if (strategy == Strategy.LAZY || endless.stream().noneMatch(query::contains)) {
                assertEquals(answer(compiled, query), answer(loaded, query));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "use strict\n"})
    void nothingIsEvaluatedAtLoad(String use) throws IOException {
        Path jar = Jars.build(
                directory, "endless", use + "spin n = spin n\nnever = spin 0\nknot = knot + 1\nfine = 1\nnever");
        Program program = Program.load(jar);
        assertEquals(List.of(), program.queries());
        assertEquals("1", answer(program, "fine"));
    }

    @Test
    void aProgramWithoutDeclarationsIsAJarToo() throws IOException {
        assertEquals("2", answer(Program.load(Jars.build(directory, "empty", "")), "1 + 1"));
    }

    @Test
    void theSameInputGivesTheSameBytes() throws Exception {
        Path source = Jars.constructs(directory.resolve("here"));
        byte[] first = Files.readAllBytes(Jars.build(source));

        Program used = JnbeCompiler.create().compile(source);
        Jars.assertAnswersAsConstructs(used);
        Path again = directory.resolve("another name.jar");
        used.writeJar(again);
        assertArrayEquals(first, Files.readAllBytes(again), "after queries");

        Program.load(directory.resolve("here/constructs.jar")).writeJar(again);
        assertArrayEquals(first, Files.readAllBytes(again), "from the jar");

        Path elsewhere = Jars.constructs(directory.resolve("some where/else")).getParent();
        ChildJvm.run(
                elsewhere,
                "-Duser.timezone=Asia/Tokyo",
                "-Duser.language=tr",
                "-Dfile.encoding=ISO-8859-1",
                "-XX:+UnlockExperimentalVMOptions",
                "-XX:hashCode=3",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                ChildJvm.CLASS_PATH,
                WritingTest.class.getName(),
                "constructs.lam");
        assertArrayEquals(first, Files.readAllBytes(elsewhere.resolve("constructs.jar")), "in another JVM");
    }

    @Test
    void aFailedBuildLeavesTheOldJarAndNothingElse() throws IOException {
        Path jar = Jars.build(directory, "rules", "a = 1");
        assertRefused("not declared", () -> Jars.build(directory, "rules", "a = b"));
        Program next = compile("a = 2");
        Thread.currentThread().interrupt();
        assertLimit(LimitException.Limit.INTERRUPTED, () -> next.writeJar(jar));
        assertTrue(Thread.interrupted());
        assertThrows(IllegalArgumentException.class, () -> next.writeJar(jar, "lib/rules"));
        assertThrows(IOException.class, () -> next.writeJar(directory));
        IOException below = assertThrows(IOException.class, () -> next.writeJar(jar.resolve("below.jar")));
        assertEquals(jar + " is not a directory", below.getMessage());
        assertEquals("1", answer(Program.load(jar), "a"));
        assertEquals(Set.of("rules.lam", "rules.jar"), Set.of(directory.toFile().list()));
    }

    @Test
    void aReaderNeverSeesHalfAJar() throws Exception {
        Path jar = directory.resolve("new/rules.jar");
        List<Program> versions = List.of(compile("a = 1"), compile("a = 1\n" + NAT));
        versions.get(0).writeJar(jar);
        FutureTask<Void> writer = new FutureTask<>(() -> {
            for (int i = 0; i < 30; i++) {
                versions.get(i % 2).writeJar(jar);
            }
            return null;
        });
        new Thread(writer).start();
        do {
            assertTrue(Program.load(jar).names().contains("a"));
        } while (!writer.isDone());
        writer.get();
    }

    @Test
    void aSymbolicLinkIsWrittenThrough() throws IOException {
        Path jar = Jars.build(directory, "rules", "a = 1");
        compile("a = 2").writeJar(Files.createSymbolicLink(directory.resolve("link.jar"), jar));
        assertEquals("2", answer(Program.load(jar), "a"));
    }
}
