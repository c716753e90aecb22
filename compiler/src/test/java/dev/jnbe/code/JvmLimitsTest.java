package dev.jnbe.code;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Program;
import dev.jnbe.Strategy;
import dev.jnbe.compiler.core.CodeSize;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.objectweb.asm.ClassReader;

/** Each program crosses a limit of the JVM. It must run from source and from a jar, in methods that HotSpot compiles. */
@ParameterizedClass
@EnumSource(Strategy.class)
class JvmLimitsTest {
    @Parameter
    Strategy strategy;

    @TempDir
    Path directory;

    private static String each(int count, String separator, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining(separator));
    }

    private void check(String source, String query, String expected) throws IOException {
        Program program = Answers.compile(strategy, source);
        assertEquals(expected, Answers.of(program, query));
        Path jar = directory.resolve("large.jar");
        program.writeJar(jar);
        assertEquals(expected, Answers.of(Program.load(jar), query));
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().endsWith(".class")) {
                    int largest = largestMethod(new ClassReader(zip.getInputStream(entry)));
                    assertTrue(largest <= CodeSize.MAX_METHOD, entry + " has a method of " + largest + " bytes");
                }
            }
        }
    }

    /** Initialisers run once, so they may be larger. */
    private static int largestMethod(ClassReader in) {
        char[] buffer = new char[in.getMaxStringLength()];
        int offset = in.header + 8;
        int largest = 0;
        for (int table = 0; table < 2; table++) {
            int members = in.readUnsignedShort(offset);
            offset += 2;
            for (int member = 0; member < members; member++) {
                boolean counts = !in.readUTF8(offset + 2, buffer).equals("<clinit>");
                int attributes = in.readUnsignedShort(offset + 6);
                offset += 8;
                for (int attribute = 0; attribute < attributes; attribute++) {
                    if (counts && in.readUTF8(offset, buffer).equals("Code")) {
                        largest = Math.max(largest, in.readInt(offset + 10));
                    }
                    offset += 6 + in.readInt(offset + 2);
                }
            }
        }
        return largest;
    }

    @Test
    void aBodyOfOver64KB() throws IOException {
        check(
                "f x = " + each(100, " + ", i -> "(" + each(80, " + ", j -> "x * " + (80 * i + j)) + ")"),
                "f 2",
                "63992000");
    }

    @Test
    void loopsOfEverySizeAroundTheLargestMethod() throws IOException {
        String source = each(25, "\n", i -> {
            int terms = (int) Math.pow(1.25, i) + 1;
            return "f" + i + " n x = if n == 0 then [x] else " + each(terms, "", j -> "n + " + j + " - x :: ") + "f" + i
                    + " (n - 1) (" + each(terms, " + ", j -> "x") + ")";
        });
        check(source, "f0 1 3", "[-2, -1, 6]");
    }

    @Test
    void over65535Constants() throws IOException {
        check(
                "f g = [" + each(50, ", ", i -> "g " + each(500, " ", j -> "" + (1_000_000 + 500 * i + j)))
                        + "]\nlast [x] = x\nlast (_ :: xs) = last xs",
                "last (f h)",
                "h " + each(500, " ", j -> "" + (1_024_500 + j)));
    }

    @Test
    void over255ParametersFieldsAndCaptures() throws IOException {
        String names = each(300, " ", i -> "a" + i);
        check(
                "data T = C" + " _".repeat(300) + "\nmake " + names + " = [\\k. k (C " + names + ")]\nends (C " + names
                        + ") = (a0, a299)\nuse1 [f] = f ends",
                "use1 (make " + each(300, " ", Integer::toString) + ")",
                "(0, 299)");
    }

    /** Variables that are far from their binders take more code, which must be foreseen. */
    @Test
    void patternsWithManyVariablesAroundTheLargestMethod() throws IOException {
        String source = "data T = C" + " _".repeat(16) + "\n"
                + each(8, "\n", i -> {
                    int depth = 10 + 3 * i;
                    String nest = each(depth, "", level -> "(C " + each(15, " ", j -> "a" + level + "_" + j) + " ");
                    return "f" + i + " z " + nest + "_" + ")".repeat(depth) + " = " + nest + "z" + ")".repeat(depth);
                })
                + "\nchain n = C" + " n".repeat(15) + " (if n == 40 then 0 else chain (n + 1))"
                + "\nend (C" + " _".repeat(15) + " rest) n = if n == 1 then rest else end rest (n - 1)";
        check(
                source,
                "[" + each(8, ", ", i -> "end (f" + i + " " + i + " (chain 0)) " + (10 + 3 * i)) + "]",
                "[0, 1, 2, 3, 4, 5, 6, 7]");
    }

    @Test
    void moreConstructorsThanOneSwitchHolds() throws IOException {
        check(
                "data T = " + each(1500, " | ", i -> "C" + i) + each(1500, "", i -> "\nindex C" + i + " = " + i),
                "[index C0, index C777, index C1499, index x]",
                "[0, 777, 1499, index x]");
    }

    @Test
    void namesOfOver65535BytesAndNamesThatDifferInCase() throws IOException {
        String name = "é".repeat(40_000);
        check(
                "data T = Aa | AA | A" + name + "\nf" + name + " Aa = AA\nf" + name + " AA = A" + name,
                "(f" + name + " Aa, f" + name + " AA)",
                "(AA, A" + name + ")");
    }
}
