package dev.jnbe.api;

import static dev.jnbe.Term.name;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Declaration;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import dev.jnbe.Term;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The code in the embedding guide is quoted from code that runs: the example projects, or this test. */
class GuideTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(?:java|xml)\\R(.*?)^```$");

    @Test
    void compilingText() {
        Program program = JnbeCompiler.create().compile("twice f x = f (f x)");
        Term result = program.evaluator().normalise(program.parse("twice twice"));
        assertEquals(Term.parse("\\f x. f (f (f (f x)))"), result);
    }

    @Test
    void declaringFromJava() {
        Term m = name("m");
        Term n = name("n");
        Term plus = name("plus");
        Program program = JnbeCompiler.create()
                .declare(List.of(
                        Declaration.data("Nat").constructor("Z", 0).constructor("S", 1),
                        Declaration.clause("plus", List.of(name("Z"), n), n),
                        Declaration.clause(
                                "plus",
                                List.of(name("S").apply(m), n),
                                name("S").apply(plus.apply(m, n))),
                        Declaration.rule(List.of("m"), plus.apply(m, name("Z")), m)));
        assertEquals("S k", Programs.answer(program, "plus (S k) Z"));
    }

    @Test
    void everyBlockIsAQuotation() throws IOException {
        StringBuilder running =
                new StringBuilder(Files.readString(Path.of("src/test/java/dev/jnbe/api/GuideTest.java")));
        try (Stream<Path> files = Files.walk(Path.of("../examples"))) {
            for (Path file : files.filter(path -> path.toString().matches(".*(\\.java|pom\\.xml)"))
                    .toList()) {
                running.append(Files.readString(file));
            }
        }
        String code = withoutSpace(running.toString());
        List<String> blocks = BLOCK.matcher(Files.readString(Path.of("../docs/embedding.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
        assertFalse(blocks.isEmpty());
        for (String block : blocks) {
            assertTrue(code.contains(withoutSpace(block)), block);
        }
    }

    private static String withoutSpace(String text) {
        return text.replaceAll("\\s", "");
    }
}
