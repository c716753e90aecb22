package dev.jnbe.lean;

import static dev.jnbe.lean.Outcome.CHECKER;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The format, and what is said about text that does not have it. */
class ReadingTest {
    private static final String START = Export.META + "\n{\"ie\":0,\"sort\":0}\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            nonsense                                   | not JSON
            }                                          | not JSON
            [1]                                        | one JSON object
            7                                          | one JSON object
            {'ie':1,'sort':0} {'ie':2,'sort':0}        | one JSON object
            {'ie':1,'sort':                            | not JSON
            {'ie':1,'app':{'fn':0,'arg':1}}            | expression 1 is used before it is defined
            {'ie':1,'sort':4}                          | level 4 is used before it is defined
            {'ie':0,'sort':0}                          | expression 0 is defined twice
            {'in':0,'str':{'pre':0,'str':'a'}}         | name 0 is defined twice
            {'il':0,'succ':0}                          | level 0 is defined twice
            {'ie':1,'sort':0,'sort':0}                 | occurs twice
            {'ie':1,'sort':0,'bvar':0}                 | exactly one other key
            {'ie':-1,'sort':0}                         | whole number
            {'ie':1,'bvar':1.5}                        | whole number
            {'ie':1,'bvar':4294967296}                 | too large
            {'ie':1,'natVal':'-3'}                     | decimal digits
            {'ie':1,'strVal':'\\ud800'}                | surrogate
            {'ie':1,'fvar':0}                          | no kind of expression
            {'il':1,'max':[0]}                         | two levels
            {'ie':1,'app':{'fn':0}}                    | is missing
            {'lemma':{}}                               | no kind of declaration
            """)
    void aBadLineIsNamed(String line, String words) {
        Outcome.of(CHECKER, START + line.replace('\'', '"') + "\n}\n".repeat(line.endsWith(":") ? 1 : 0) + "\n")
                .assertEnds(Verdict.REJECTED, 3, words);
    }

    @Test
    void anObjectStaysOnItsLine() {
        Outcome.of(CHECKER, START + "{\"ie\":1,\n\"sort\":0}\n")
                .assertEnds(Verdict.REJECTED, 3, "middle of a JSON object");
    }

    @Test
    void aCutOffExportIsRejected() throws IOException {
        Export export = Outcome.library(0);
        String text = export.text();
        Outcome.of(CHECKER, text.substring(0, text.length() - 9))
                .assertEnds(Verdict.REJECTED, export.lineCount(), "cut off");
        byte[] packed = gzip(text);
        Outcome outcome = Outcome.of(CHECKER, Arrays.copyOf(packed, packed.length - 4));
        outcome.assertEnds(Verdict.REJECTED, outcome.line(), "cut off");
        Outcome.of(CHECKER, "").assertEnds(Verdict.REJECTED, 1, "empty");
    }

    @Test
    void anotherMajorVersionIsNamed() {
        Outcome.of(CHECKER, START.replace("3.1.0", "31.0")).assertEnds(Verdict.UNREADABLE, 1, "version 31.0");
        Outcome.of(CHECKER, START.replace("3.1.0", "3.9.2")).assertAccepted();
    }

    @Test
    void encodingsChangeNothing() throws IOException {
        String text = Outcome.library(0).text();
        Outcome.of(CHECKER, "\uFEFF\n" + text.replace("\n", "\r\n\r\n")).assertAccepted();
        Outcome.of(CHECKER, gzip(text)).assertAccepted();
        Outcome.of(CHECKER, START.replace("\n", "\r\n\r\n") + "?").assertEnds(Verdict.REJECTED, 5, "not JSON");
    }

    @Test
    void twoNumbersMayHaveOneName() {
        String axiom =
                "{'in':%1$d,'str':{'pre':0,'str':'a'}}\n{'axiom':{'name':%1$d,'levelParams':[],'type':0,'isUnsafe':false}}\n";
        Outcome.of(CHECKER, START + Export.json(axiom, 9_000_000_000L) + Export.json(axiom, 1))
                .assertEnds(Verdict.REJECTED, 6, "`a` is already declared");
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }
}
