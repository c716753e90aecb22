package dev.jnbe.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The options and exit codes of {@code jnbe run}. */
@Timeout(60)
class RunTest {
    static final String NAT = """
            data Nat = Z | S Nat
            plus Z n = n
            plus (S m) n = S (plus m n)
            spin n = case n of { m -> spin m }
            plus (S Z)
            assert plus Z k = k
            plus (S k) Z
            """;

    @TempDir
    Path directory;

    private String file(String name, String text) throws IOException {
        Files.createDirectories(directory.resolve(name).getParent());
        return Files.writeString(directory.resolve(name), text).toString();
    }

    @Test
    void runsTheQueriesOfAllFilesInOrder() throws IOException {
        String nat = file("nat.lam", NAT);
        Outcome.of("run", nat).assertPrints("\\n. S n", "S (plus k Z)");
        Outcome.piping("plus Z 1", "-", nat).assertPrints("1", "\\n. S n", "S (plus k Z)");
    }

    @Test
    void expressionsReplaceTheQueriesOfTheFiles() {
        Outcome.piping(NAT, "run", "-", "-e", "plus Z 7", "-e", "assert Z <> S Z", "-e", "-1")
                .assertPrints("7", "-1");
        Outcome.of("-e", "twice f x = f (f x)", "-e", "twice g 0").assertPrints("g (g 0)");
        Outcome.of("-e", "f (", "-e", "1)").assertReports(2, "<-e 1>:1:");
    }

    @Test
    void strategyOverridesUse() {
        String discardsALoop = "spin n = case n of { m -> spin m }\nfirst a b = a\nfirst 1 (spin 0)\n";
        Outcome.piping("use strict\n" + discardsALoop, "-", "--strategy", "lazy")
                .assertPrints("1");
        Outcome lazy = Outcome.piping(NAT, "dump", "-");
        Outcome strict = Outcome.piping(NAT, "dump", "-", "--strategy=strict");
        assertTrue(lazy.out().contains("thunk") && !strict.out().contains("thunk"), strict.out());
    }

    @Test
    void etaReducesResultsAndWidensAssertions() {
        Outcome.of("-e", "\\x. f x").assertPrints("\\x. f x");
        Outcome.of("--eta", "-e", "\\x. f x", "-e", "assert (\\x. f x) = f").assertPrints("f");
    }

    @ParameterizedTest
    @CsvSource({
        "--names=source, \\f x. f (f x)",
        "--names=levels, \\x0 x1. x0 (x0 x1)",
        "--print=term,   \\f x. f (f x)",
        "--print=size,   5"
    })
    void choosesHowResultsArePrinted(String option, String printed) {
        Outcome.of(option, "-e", "\\f x. f (f x)").assertPrints(printed);
    }

    @Test
    void printingNothingStillComputesTheWholeResult() {
        Outcome.of("--print", "none", "-e", "1").assertPrints();
        Outcome.piping(NAT, "-", "--print", "none", "--fuel", "99", "-e", "S (spin Z)")
                .assertReports(3, "fuel");
    }

    @ParameterizedTest
    @CsvSource({"--timeout=1, the time limit was reached", "--fuel=1000, the fuel ran out in `spin`"})
    void aLimitStopsOneQueryAndNotTheNext(String limit, String message) {
        Outcome.piping(NAT, "-", limit, "-e", "spin Z", "-e", "Z")
                .assertReports(3, "<-e 1>:1:1: error: " + message, "Z");
    }

    @Test
    void hugeLimitsAreNoLimits() {
        String huge = "9".repeat(30);
        Outcome.of("--timeout", huge, "--fuel", huge, "-e", "(\\x. x) 1").assertPrints("1");
    }

    @Test
    void opaqueFunctionsAreNotUnfolded() {
        Outcome.piping(NAT, "-", "--opaque", "plus", "--opaque", "spin", "-e", "plus Z (spin Z)")
                .assertPrints("plus Z (spin Z)");
        Outcome.piping(NAT, "-", "--opaque", "pls").assertReports(2, "did you mean `plus`?");
    }

    @Test
    void explainNamesTheClauseAndWhatBlocksIt() {
        Outcome explained = Outcome.piping(NAT, "-", "--explain", "-e", "plus k Z");
        explained.assertReports(0, "<stdin>:2:1: note:", "plus k Z");
        explained.assertReports(0, "blocked by `k`", "plus k Z");
    }

    @Test
    void timeCoversCompilingAndEachQuery() {
        assertEquals(
                "compile: T\nquery 1: T\nquery 2: T\nquery 3: T\n",
                Outcome.piping(NAT, "-", "--time").err().replaceAll("\\d+\\.\\d ms", "T"));
    }

    @Test
    void recFilesFindTheirIncludesAndPrintInTheirNotation() throws IOException {
        file("specs/nat.rec", "REC-SPEC Nat\nSORTS N\nCONS\nz : -> N\np : N N -> N\nOPNS\nVARS\nRULES\nEND-SPEC\n");
        String main =
                file("main.rec", "REC-SPEC Main : Nat\nSORTS\nCONS\nOPNS\nVARS\nRULES\nEVAL\np(z, z)\nEND-SPEC\n");
        Outcome.of(main).assertReports(2, "nat.rec");
        Outcome.of(main, "-I", directory.resolve("specs").toString(), "--names", "levels")
                .assertPrints("p(z,z)");
    }

    @Test
    void aFailedAssertionShowsItsSidesAndLaterQueriesRun() {
        Outcome.piping("assert 1 + 1 = 3\n4", "-").assertReports(1, "left:  2\n    right: 3\n", "4");
        Outcome.of("-e", "assert 2 <> 1 + 1").assertReports(1, "both: 2\n");
        Outcome.piping(NAT, "-", "-e", "assert 1 :: spin Z = 2 :: spin Z").assertReports(1, "no normal form");
    }

    @Test
    void theHighestExitCodeCounts() {
        Outcome.piping("x = x + 1\nx\nassert 1 = 2\n5", "-").assertReports(3, "needs itself", "5");
    }

    @Test
    void aFileWithErrorsRunsNoQuery() {
        assertEquals(
                new Outcome(2, "", "<stdin>:2:7: error: `missing` is not declared\n  f x = missing\n        ^\n"),
                Outcome.piping("1\nf x = missing\n", "-"));
    }

    @Test
    void unreadableFilesAreNamed() {
        Outcome.of("absent.lam").assertReports(2, "absent.lam: there is no such file");
        Outcome.of(directory.toString()).assertReports(2, "it is a directory");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsTextAsPeopleSaveIt(String encoding) throws IOException {
        for (String lineEnd : new String[] {"\n", "\r\n", "\r"}) {
            byte[] text = String.join(lineEnd, "\uFEFF-- note", "caf\u00E9\u00A0x =", "\tλy. x ", " ", "cafe\u0301 été")
                    .getBytes(encoding);
            Outcome.of(Files.write(directory.resolve("saved.LAM"), text).toString())
                    .assertPrints("\\y. été");
            Outcome.piping(text, "-").assertPrints("\\y. été");
            Outcome.piping(text, "repl").assertPrints("\\y. été");
        }
    }

    @Test
    void otherEncodingsMatterOnlyOutsideComments() throws IOException {
        Outcome.piping("1 -- café".getBytes("windows-1252"), "-").assertPrints("1");
        Outcome.piping("café".getBytes("windows-1252"), "-").assertReports(2, "not UTF-8");
        Outcome.piping("-- nothing else".getBytes(UTF_8), "-").assertPrints();
        Outcome.piping("", "-").assertPrints();
    }

    @Test
    void aFailedWriteIsReportedUnlessTheReaderHasLeft() {
        writingFails(new IOException("Broken pipe")).assertPrints();
        writingFails(new IOException("No space left on device")).assertReports(2, "No space left on device");
    }

    @Test
    void onlyABugShowsAStackTrace() {
        OutputStream faulty = new OutputStream() {
            @Override
            public void write(int octet) {
                throw new IllegalStateException("unforeseen");
            }
        };
        Outcome outcome = Outcome.connecting(InputStream.nullInputStream(), faulty, "-e", "1");
        assertEquals(70, outcome.exitCode());
        assertTrue(outcome.err().matches("(?s).*a bug in jnbe.*unforeseen.*\tat .*"), outcome.err());
    }

    private static Outcome writingFails(IOException failure) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int octet) throws IOException {
                throw failure;
            }
        };
        return Outcome.connecting(InputStream.nullInputStream(), failing, "-e", "1");
    }

    @Test
    void aSharedResultIsShortAndReadsBackAsTheSame() {
        String twin = "twin x = (x, x)";
        String query = "twin (".repeat(12) + "f y" + ")".repeat(12);
        String shared = Outcome.of("--print", "shared", "-e", twin, "-e", query).out();
        assertTrue(shared.startsWith("let ") && shared.length() < 500, shared);
        Outcome.of("-e", twin, "-e", "assert " + query + " = " + shared).assertPrints();
    }
}
