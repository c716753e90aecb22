package dev.jnbe.code;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jnbe.Program;
import dev.jnbe.Strategy;
import dev.jnbe.api.ChildJvm;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Code that runs once stays in the interpreter, and must not keep the stream that a hot loop consumes below it. */
class ColdSpaceTest {
    private static final String SOURCE = """
        upto a b = if a > b then [] else a :: upto (a + 1) b
        last [x] = x
        last (_ :: xs) = last xs
        """;

    private static final List<String> QUERIES = List.of(
            "(\\f. f 0 0 STREAM) (\\a b xs. case last xs of { 0 -> 0; n -> n })",
            "(\\f. f 0 0 0 STREAM) (\\a b c xs. case last xs of { 0 -> 0; n -> n })",
            "(\\f. f STREAM 0 0) (\\xs. case last xs of { 0 -> 0; n -> \\a b. n })",
            "(\\f. f 0 STREAM 0 0) (\\a xs. case last xs of { 0 -> 0; n -> \\b c. n })",
            "(\\f. f 0 0 STREAM) (\\a. case a of { 0 -> \\b xs. case last xs of { 0 -> 0; n -> n } })",
            "(\\f. f STREAM) last",
            "last STREAM + 0");

    public static void main(String[] arguments) {
        Program program = Answers.compile(Strategy.LAZY, SOURCE);
        for (String query : QUERIES) {
            System.out.println(Answers.of(program, query.replace("STREAM", "(upto 1 2000000)")));
        }
    }

    @Test
    void anApplicationKeepsNoArgument(@TempDir Path directory) throws Exception {
        assertEquals(
                Collections.nCopies(QUERIES.size(), "2000000"),
                ChildJvm.run(directory, "-Xmx24m", "-cp", ChildJvm.CLASS_PATH, ColdSpaceTest.class.getName()));
    }
}
