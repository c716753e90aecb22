package dev.jnbe.jar;

import static dev.jnbe.api.Programs.answer;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import dev.jnbe.Strategy;
import dev.jnbe.runtime.jar.JarFormat;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.util.CheckClassAdapter;

/** The promise that a jar runs on every later runtime: the list of what generated code uses, and a jar of each format. */
class CompatibilityTest {
    private static final String LIST = "runtime-members.txt";
    private static final String ADVICE = """
            What jars need of the runtime has changed. If this format version is released, undo that, or raise \
            JarFormat.VERSION and only add to the list. Then record the list and the current version's jar again:
              mvn -q -Dquick -pl compiler -am test -Dtest=CompatibilityTest -Dsurefire.failIfNoSpecifiedTests=false -Drecord
            """;

    /** Strings came with this format, and its sample of them stays as it is once a later one exists. */
    private static final int STRINGS_SINCE = 3;

    private static final String STRINGS_JAR = "strings-3.jar";
    private static final String STRINGS = """
            import text
            code "a" = 1
            code "b" = 2
            code "Aa" = 3
            code "BB" = 4
            code "𝔸" = 5
            code _ = 0
            labels s = ["<" ++ s ++ showInt (code s), fromChars (chars s), case s of { "" -> "none"; _ -> s }]
            """;

    @TempDir
    static Path directory;

    private static List<byte[]> generated;
    private static Set<String> listed;

    @BeforeAll
    static void generate() throws Exception {
        Path source = Jars.constructs(directory);
        Path strict = directory.resolve("strict.jar");
        JnbeCompiler.create().withStrategy(Strategy.STRICT).compile(source).writeJar(strict);
        Path jar = Jars.build(source);
        generated = new ArrayList<>(Jars.classes(jar));
        generated.addAll(Jars.classes(strict));
        generated.addAll(Jars.classes(Jars.build(directory, "large", large())));
        if (System.getProperty("record") != null) {
            record(jar);
        }
        listed = new TreeSet<>(new String(Jars.resource(LIST), UTF_8).lines().toList());
    }

    /** Code that has to be split, in a program whose operators have no rules. */
    private static String large() {
        StringBuilder source = new StringBuilder("""
                arithmetic a b = [a + b, a - b, a * b, a / b, a % b, a == b, a != b, a < b, a <= b, a > b, a >= b, a ++ b]
                rule forall f x. table (opaque f x) = x
                symbol opaque
                """);
        IntStream.range(0, 600).forEach(i -> source.append("table " + i + " = table (" + i + " * 7)\n"));
        return source + "named " + "x".repeat(70_000) + " = \\" + "y".repeat(70_000) + ". named\n";
    }

    private static void record(Path jar) throws Exception {
        Set<String> members = RuntimeMembers.usedBy(generated);
        members.addAll(RuntimeMembers.offeredBy("Support"));
        for (String owner : List.of("Tags", "Entries", "Value")) {
            RuntimeMembers.offeredBy(owner).stream()
                    .filter(line -> line.contains(" = "))
                    .forEach(members::add);
        }
        for (int version = 1; version < JarFormat.VERSION; version++) {
            members.addAll(RuntimeMembers.usedBy(Jars.classes(fixture(version))));
        }
        Path built = Path.of(CompatibilityTest.class.getResource(LIST).toURI()).getParent();
        for (Path resources : List.of(Path.of("src/test/resources/dev/jnbe/jar"), built)) {
            Files.writeString(resources.resolve(LIST), String.join("\n", members) + "\n");
            Files.write(resources.resolve(fixtureName(JarFormat.VERSION)), Files.readAllBytes(jar));
            if (versions().max().orElseThrow() == STRINGS_SINCE) {
                Files.write(
                        resources.resolve(STRINGS_JAR), Files.readAllBytes(Jars.build(directory, "strings", STRINGS)));
            }
        }
    }

    private static String fixtureName(int version) {
        return "format-" + version + ".jar";
    }

    private static Path fixture(int version) throws IOException {
        return Files.write(directory.resolve(fixtureName(version)), Jars.resource(fixtureName(version)));
    }

    private static void assertListed(Set<String> members) {
        assertEquals(
                List.of(),
                members.stream().filter(member -> !listed.contains(member)).toList(),
                ADVICE + "Not listed");
    }

    @Test
    void theRuntimeHasAllThatIsListed() {
        assertEquals(
                List.of(),
                listed.stream().filter(line -> !RuntimeMembers.exists(line)).toList(),
                ADVICE + "Gone");
    }

    @Test
    void generatedCodeUsesOnlyWhatIsListed() {
        assertListed(RuntimeMembers.usedBy(generated));
        assertListed(RuntimeMembers.offeredBy("Support"));
    }

    @Test
    void generatedClassesPassTheVerifier() throws IOException {
        try (URLClassLoader loader = new URLClassLoader(
                Jars.classPath(
                                directory.resolve("constructs.jar"),
                                directory.resolve("strict.jar"),
                                directory.resolve("large.jar"))
                        .getURLs(),
                CompatibilityTest.class.getClassLoader())) {
            StringWriter complaints = new StringWriter();
            for (byte[] bytes : generated) {
                CheckClassAdapter.verify(new ClassReader(bytes), loader, false, new PrintWriter(complaints));
            }
            assertEquals("", complaints.toString());
        }
    }

    @Test
    void theSourceGivesTheRecordedAnswers() throws IOException {
        Jars.assertAnswersAsConstructs(JnbeCompiler.create().compile(directory.resolve("constructs.lam")));
    }

    /** The first to be loaded decides whether their common successor is counted, and the other's code must cope. */
    @Test
    void jarsOfTwoFormatsShareAUnitInEitherOrder() throws IOException {
        Path old = fixture(1);
        Path recent = Jars.build(directory, "halves", """
                import "constructs-strict.lam"
                unary k = if k == 0 then Z else S (unary (k - 1))
                halved (S (S n)) = S (halved n)
                halved _ = Z
                isSix (S (S (S (S (S (S Z)))))) = True
                isSix _ = False
                """);
        Program source = JnbeCompiler.create().compile(directory.resolve("constructs-strict.lam"));
        for (Program both : List.of(
                Program.load(old).link(recent),
                Program.load(recent).link(old),
                source.link(old).link(recent))) {
            Jars.assertAnswersAsConstructs(both);
            assertEquals("[True, False]", answer(both, "[isSix (halved (plus (unary 9) (unary 4))), isSix (unary 7)]"));
        }
    }

    @Test
    void anOldJarWithStringsAnswers() throws IOException {
        Path jar = Files.write(directory.resolve(STRINGS_JAR), Jars.resource(STRINGS_JAR));
        assertListed(RuntimeMembers.usedBy(Jars.classes(jar)));
        Program program = Program.load(jar);
        assertEquals("[\"<BB4\", \"BB\", \"BB\"]", answer(program, "labels \"BB\""));
        assertEquals("[5, 0, 0, code x]", answer(program, "[code \"𝔸\", code \"c\", code 1, code x]"));
    }

    static IntStream versions() {
        return IntStream.rangeClosed(1, JarFormat.VERSION);
    }

    @ParameterizedTest
    @MethodSource("versions")
    void anOldJarAnswersAndLinksWithNewSource(int version) throws IOException {
        Path jar = fixture(version);
        assertListed(RuntimeMembers.usedBy(Jars.classes(jar)));
        assertDoesNotThrow(
                () -> {
                    Program program = Program.load(jar).extend("""
                    leaves Leaf = S Z
                    leaves (Node l _ r) = plus (leaves l) (leaves r)
                    symbol front
                    rule forall a b. front (append a b) = a
                    """);
                    Jars.assertAnswersAsConstructs(program);
                    assertEquals("S (S Z)", answer(program, "leaves (insert huge Leaf)"));
                    assertEquals("xs", answer(program, "front (append xs ys)"));
                    assertEquals("[\"s\", \"t\"]", answer(program, "append [\"s\"] [\"t\"]"));
                },
                ADVICE);
    }
}
