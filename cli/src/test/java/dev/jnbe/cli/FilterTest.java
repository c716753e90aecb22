package dev.jnbe.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code jnbe run --io}. */
@Timeout(120)
class FilterTest {
    private static final String NUMBER_LINES = "../examples/filters/number-lines.lam";

    @TempDir
    Path directory;

    private static String filter(String body) {
        return """
                let o = \\x y. x; l = \\x y. y; nil = l; cons = \\h t z. z h t; spin = \\n. spin (n + 1);
                    ones = \\n. cons l (ones n); last = \\d list. list (\\h t _. last h t) (cons d nil);
                    copy = \\list. list (\\h t _. cons h (copy t)) nil;
                    bang = cons o (cons o (cons l (cons o (cons o (cons o (cons o (cons l nil)))))))
                in \\input.\s""" + body;
    }

    private static void assertFails(Outcome outcome, int code, String out, String words) {
        assertEquals(new Outcome(code, out, outcome.err()), outcome);
        assertTrue(outcome.err().contains(words), outcome.err());
    }

    @Test
    void everyByteComesThrough() {
        byte[] bytes = new byte[20_000];
        new Random(1).nextBytes(bytes);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Outcome outcome =
                Outcome.connecting(new ByteArrayInputStream(bytes), out, "--io", "bytes", "-e", filter("copy input"));
        assertEquals(0, outcome.exitCode(), outcome.err());
        assertArrayEquals(bytes, out.toByteArray());
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '⇒', textBlock = """
            bits  ⇒ input                                       ⇒ ab10 ⇒ 1010
            bits  ⇒ last o input                                ⇒ 0001 ⇒ 1
            bits  ⇒ input (\\h t _. cons h input) nil            ⇒ 10   ⇒ 110
            bits  ⇒ \\z w. z l nil ((\\x. x) w)                   ⇒ 0    ⇒ 1
            bytes ⇒ cons bang input                             ⇒ é    ⇒ !é
            bytes ⇒ input (\\h t. h (\\b _. cons (b bang h) t))   ⇒ ab   ⇒ !b
            """)
    void listsAreReadAndWritten(String mode, String body, String input, String output) {
        assertEquals(new Outcome(0, output, ""), Outcome.piping(input, "--io", mode, "-e", filter(body)));
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '⇒', textBlock = """
            bits  ⇒ cons l o                      ⇒ 1  ⇒ at element 2, the list neither goes on nor ends
            bits  ⇒ \\z w. z l nil                 ⇒ '' ⇒ at element 1, the list neither
            bits  ⇒ \\z w. z l nil z               ⇒ '' ⇒ at element 1, the list neither
            bits  ⇒ \\z w. w z                     ⇒ '' ⇒ at element 1, the list neither
            bits  ⇒ [1]                           ⇒ '' ⇒ found the constructor `Cons`
            bits  ⇒ cons o (cons 1 nil)           ⇒ 0  ⇒ at element 2, it is neither
            bits  ⇒ cons (\\x y. x y) nil          ⇒ '' ⇒ at element 1, it is neither
            bits  ⇒ cons zero nil                 ⇒ '' ⇒ found the undeclared name `zero`
            bytes ⇒ cons bang (cons (cons l nil) nil) ⇒ ! ⇒ at element 2, it has 1 bit, not 8
            bytes ⇒ cons (ones 0) nil             ⇒ '' ⇒ it has more than 8 bits
            bytes ⇒ cons (cons o (cons cons nil)) nil ⇒ '' ⇒ its bit 2 is neither
            bytes ⇒ cons o nil                    ⇒ '' ⇒ it is not a list of bits
            """)
    void badOutputIsReportedAfterTheGood(String mode, String body, String output, String words) {
        assertFails(Outcome.of("--io", mode, "-e", filter(body)), 2, output, words);
    }

    @Test
    void itTakesOneTerm() {
        Outcome.of("--io", "bits", "-e", "f x = x").assertReports(2, "needs a query");
        Outcome.of("--io", "bits", "-e", "\\x. x", "-e", "\\y. y").assertReports(2, "<-e 2>:1:1: error: --io runs one");
        Outcome.of("--io", "bits", "-e", "assert a = a").assertReports(2, "not an assertion");
        Outcome.of("--io", "words", "-e", "a").assertReports(2, "one of bytes, bits");
        Outcome.of("--io", "bits", "--print", "size", "-e", "a").assertReports(2, "leave out --print");
        Outcome.of("repl", "--io", "bits").assertReports(2, "--io");
    }

    @Test
    void whatFollowsABinaryTermComesFirst() throws IOException {
        Path spelled = Files.writeString(directory.resolve("echo.blc"), "0010 110\n");
        Path packed = Files.writeString(directory.resolve("echo.blc8"), " first ");
        assertEquals(new Outcome(0, "11001", ""), Outcome.piping("01", "--io", "bits", spelled.toString()));
        assertEquals(new Outcome(0, "first then", ""), Outcome.piping("then", "--io", "bytes", packed.toString()));
    }

    @Test
    void eachAnswerComesBeforeTheNextLineIsTyped() throws Exception {
        PipedOutputStream keys = new PipedOutputStream();
        PipedInputStream screen = new PipedInputStream();
        InputStream in = new PipedInputStream(keys);
        OutputStream out = new PipedOutputStream(screen);
        CompletableFuture<Outcome> run =
                CompletableFuture.supplyAsync(() -> Outcome.connecting(in, out, "--io", "bytes", NUMBER_LINES));
        for (int line = 1; line < 12; line++) {
            keys.write("ab\n".getBytes(UTF_8));
            keys.flush();
            String expected = line + "\tab\n";
            assertEquals(expected, new String(screen.readNBytes(expected.length()), UTF_8));
        }
        keys.close();
        run.get().assertPrints();
    }

    private static InputStream unreadable() {
        return new InputStream() {
            @Override
            public int read() throws IOException {
                throw new IOException("no way");
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                return read();
            }
        };
    }

    @Test
    void inputIsReadOnlyIfItIsNeeded() {
        assertEquals(
                new Outcome(0, "1", ""),
                Outcome.connecting(unreadable(), new ByteArrayOutputStream(), "--io=bits", "-e", filter("cons l nil")));
        Outcome needy = Outcome.connecting(
                unreadable(), new ByteArrayOutputStream(), "--io=bits", "-e", filter("cons l input"));
        assertFails(needy, 2, "1", "cannot read standard input: no way");
    }

    private static Outcome writingFails(String cause, String body) {
        OutputStream out = new OutputStream() {
            @Override
            public void write(int octet) throws IOException {
                throw new IOException(cause);
            }
        };
        return Outcome.connecting(InputStream.nullInputStream(), out, "--io", "bits", "-e", filter(body));
    }

    @Test
    void aClosedOutputEndsTheRunEvenWhileItComputes() {
        writingFails("Broken pipe", "ones 0").assertPrints();
        writingFails("Broken pipe", "cons l (spin 0)").assertPrints();
        writingFails("No space left", "ones 0").assertReports(2, "cannot write to standard output: No space left");
    }

    @Test
    void theTimeLimitHoldsForTheWholeRun() throws IOException {
        for (String body : new String[] {"ones 0", "last o (ones 0)", "input"}) {
            try (PipedOutputStream silent = new PipedOutputStream()) {
                String[] words = {"--io", "bits", "--timeout", "0.1", "-e", filter(body)};
                Outcome.connecting(new PipedInputStream(silent), OutputStream.nullOutputStream(), words)
                        .assertReports(3, "the time limit was reached");
            }
        }
    }

    @Test
    void fuelHoldsForTheWholeRun() {
        Outcome outcome = Outcome.of("--io", "bits", "--fuel", "1000", "-e", filter("ones 0"));
        assertFails(outcome, 3, outcome.out(), "the fuel ran out");
        assertTrue(outcome.out().matches("1{10,1000}"), outcome.out());
        assertEquals(outcome, Outcome.of("--io", "bits", "--fuel", "1000", "-e", filter("ones 0")));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({"input, 1500000", "copy input, 1500000", "last o input, 1", "copy (last o (copy input)), 1"})
    void whatHasBeenConsumedIsFreed(String body, long written) throws Exception {
        Path in = Files.write(directory.resolve("in"), new byte[1_500_000]);
        Path out = directory.resolve("out");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String path = System.getProperty("java.class.path");
        Process process = new ProcessBuilder(
                        java, "-Xmx16m", "-cp", path, Main.class.getName(), "--io", "bits", "-e", filter(body))
                .redirectInput(in.toFile())
                .redirectOutput(out.toFile())
                .start();
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        assertEquals(0, process.waitFor(), err);
        assertEquals(written, Files.size(out));
    }
}
