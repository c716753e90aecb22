package dev.jnbe.compiler.syntax;

import static dev.jnbe.api.Programs.assertRefused;
import static dev.jnbe.api.Programs.compile;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jnbe.Diagnostic;
import dev.jnbe.Input;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.Query;
import dev.jnbe.Term;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BinaryParserTest {
    private static Query query(Input input) {
        List<Query> queries = JnbeCompiler.create().compile(List.of(input)).queries();
        assertEquals(1, queries.size());
        return queries.get(0);
    }

    private static byte[] packed(String bits) {
        byte[] bytes = new byte[(bits.length() + 7) / 8];
        for (int i = 0; i < bits.length(); i++) {
            bytes[i / 8] |= (byte) ((bits.charAt(i) - '0') << (7 - i % 8));
        }
        return bytes;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            0010                    @ \\x. x
            0000110                 @ \\x y. x
            00000001011110100111010 @ \\x y z. x z (y z)
            010001101000011010      @ (\\x. x x) (\\x. x x)
            """)
    void bothSpellingsGiveTheTerm(String bits, String term) {
        for (Input input : List.of(
                Input.of("a.blc", bits),
                Input.of("a.blc", "\uFEFF" + bits.replace("01", " 0\r\n\t1") + "\n"),
                Input.of("a.blc8", packed(bits)),
                Input.of("a.Blc", packed(bits)))) {
            assertEquals(List.of(Term.parse(term)), query(input).terms());
            assertArrayEquals(new byte[0], query(input).trailingBytes());
            assertEquals(List.of(), JnbeCompiler.create().check(List.of(input)));
        }
    }

    @Test
    void whatFollowsTheTermIsKept(@TempDir Path directory) throws IOException {
        Path file = Files.write(directory.resolve("cat.Blc"), new byte[] {0x2F, -1, 0, '\r'});
        query(Input.of(file)).trailingBytes()[0] = 7;
        assertArrayEquals(new byte[] {-1, 0, '\r'}, query(Input.of(file)).trailingBytes());
        assertEquals("101", new String(query(Input.of("a.blc", "00101\n0 1\n")).trailingBytes(), UTF_8));
        assertEquals("a b\n", new String(query(Input.of("a.blc", "0010a b\n")).trailingBytes(), UTF_8));
        assertArrayEquals(new byte[0], compile("a").queries().get(0).trailingBytes());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            ''          @ 0 @ truncated: the file ends at bit 0
            01 0010 00  @ 11 @ truncated: the file ends at bit 8
            0011        @ 5 @ truncated: the file ends at bit 4
            10          @ 1 @ open: the variable at bit 0 has index 1
            01 0010 10  @ 9 @ open: the variable at bit 6 has index 1
            00 110      @ 4 @ at bit 2 has index 2, but stands under 1 λ
            002         @ 3 @ expected `0` or `1` at bit 2
            """)
    void aFaultHasItsBitPosition(String text, int column, String words) {
        assertEquals(
                column,
                assertRefused(words, () -> query(Input.of("a.blc", text))).column());
    }

    @Test
    void soHasOneInAPackedFile() {
        Diagnostic error = assertRefused("ends at bit 16", () -> query(Input.of("a.blc8", new byte[2])));
        assertEquals("a.blc8", error.file());
        assertRefused("variable at bit 2", () -> query(Input.of("a.blc8", packed("00110"))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"00", "010010"})
    void anyDepthIsRead(String level) {
        int depth = 300_000;
        Term term = query(Input.of("deep.blc", level.repeat(depth) + "0010"))
                .terms()
                .get(0);
        assertEquals(level.equals("00") ? depth + 2 : 2L * depth + 2, term.size());
    }
}
