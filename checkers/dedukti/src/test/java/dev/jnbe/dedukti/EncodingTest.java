package dev.jnbe.dedukti;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jnbe.Diagnostic;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files as editors and other systems save them. */
class EncodingTest {
    private static final String MARK = "\uFEFF";

    @TempDir
    Path folder;

    private Outcome check(byte[] bytes) throws IOException {
        return Outcome.of(Checker.create(), Files.write(folder.resolve("m.dk"), bytes));
    }

    @Test
    void neitherEncodingNorLineEndsChangeOutputOrPlaces() throws IOException {
        String text = "{|∀|} : lib.A.\n#EVAL {|∀|}.\n#PRINT \"one\ntwo\".\n(; é ;) x : Unknown.";
        for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
            Files.writeString(folder.resolve("lib.dk"), MARK + "A : Type.", charset);
            for (String lineEnd : List.of("\n", "\r\n", "\r")) {
                Outcome outcome = check((MARK + text.replace("\n", lineEnd)).getBytes(charset));
                assertEquals(List.of("{|∀|}", "one\ntwo"), outcome.output);
                Diagnostic error = outcome.failed(Verdict.REJECTED, "`Unknown`");
                assertEquals("5:13", error.line() + ":" + error.column());
            }
        }
    }

    @Test
    void anEmptyFilePageBreaksAndTheEndMarkOfDosAreBlank() throws IOException {
        check(new byte[0]).accepted();
        check("A : Type.\fa : A.\r\n\u001A".getBytes(UTF_8)).accepted();
    }

    @Test
    void whatCannotBeReadIsRefusedWithItsCause() throws IOException {
        check("A : Type.".getBytes(UTF_16LE)).failed(Verdict.REJECTED, "UTF-16 without a byte-order mark");
        check("é : Type.".getBytes(ISO_8859_1)).failed(Verdict.REJECTED, "Latin-1");
        check("A :\u00A0Type.".getBytes(UTF_8)).failed(Verdict.REJECTED, "U+00A0; it is invisible");
        byte[] whole = (MARK + "A : Type. ").getBytes(UTF_16LE);
        check(Arrays.copyOf(whole, whole.length - 1)).failed(Verdict.REJECTED, "starts as UTF-16, but is not");
    }
}
