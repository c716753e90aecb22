package dev.jnbe.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.cli.console.ExitCode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command line on Lean exports. The checker itself is tested in its own module. */
class LeanTest {
    private static final String EXAMPLE = "../examples/lean/Parity.ndjson";
    private static final String ACCEPTED = ": 17 declarations accepted; no axioms";
    private static final String UNFINISHED = """
            {"meta":{"format":{"version":"3.1.0"}}}
            {"in":1,"str":{"pre":0,"str":"sorryAx"}}
            {"in":2,"str":{"pre":0,"str":"claim"}}
            {"ie":0,"sort":0}
            {"axiom":{"name":1,"levelParams":[],"type":0,"isUnsafe":false}}
            {"ie":1,"const":{"name":1,"us":[]}}
            {"opaque":{"name":2,"levelParams":[],"type":0,"value":1,"isUnsafe":false}}
            """;
    private static final String WRONG = UNFINISHED.replace("\"value\":1", "\"value\":0");

    @TempDir
    Path directory;

    private String example;

    @BeforeEach
    void readExample() throws IOException {
        example = Files.readString(Path.of(EXAMPLE));
    }

    @Test
    void theManualShowsWhatHappens() throws IOException {
        Outcome outcome = Outcome.of("check", "--show", "power_is_even", EXAMPLE);
        assertEquals(ExitCode.OK, outcome.exitCode());
        String page = Files.readString(Path.of("../docs/lean.md")).replace("\r\n", "\n");
        assertTrue(page.contains("Parity.ndjson\n" + outcome.out().replace("../", "") + "```"), outcome.out());
    }

    @Test
    void anExportIsKnownByItsNameOrItsStart() throws IOException {
        Path packed = directory.resolve("Parity.ndjson.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            out.write(example.getBytes(UTF_8));
        }
        Outcome.of(EXAMPLE, packed.toString()).assertPrints(EXAMPLE + ACCEPTED, packed + ACCEPTED);
        Outcome.piping("\uFEFF\n" + example, "check", "--jobs", "2", "--interpret", "-")
                .assertPrints("<stdin>" + ACCEPTED);
        Outcome.piping(Files.readAllBytes(packed), "-").assertPrints("<stdin>" + ACCEPTED);
        Path unnamed = Files.writeString(directory.resolve("input"), example);
        Outcome.of("--arena", unnamed.toString()).assertPrints(unnamed + ACCEPTED);
    }

    @Test
    void anErrorHasItsLineAndBothTypes() {
        Outcome.piping(WRONG, "check", "-", EXAMPLE).assertReports(ExitCode.BAD_INPUT, """
                <stdin>:7: error: in `claim`: the types do not match
                  the term: Prop
                  has type: Type
                  expected: Prop
                """, EXAMPLE + ACCEPTED);
        Outcome.of("missing.ndjson").assertReports(ExitCode.BAD_INPUT, "missing.ndjson: error: no such file");
    }

    @Test
    void axiomsAreListedOrRefused() {
        String summary = "<stdin>: 2 declarations accepted; axioms: sorryAx";
        Outcome.piping(UNFINISHED, "-")
                .assertReports(ExitCode.OK, "<stdin>:7: warning: `claim` uses `sorryAx`", summary);
        Outcome.piping(UNFINISHED, "--axioms", "propext, sorryAx", "-").assertPrints(summary);
        Outcome.piping(UNFINISHED, "--axioms", "", "-").assertReports(ExitCode.BAD_INPUT, "`sorryAx` is not allowed");
    }

    @Test
    void theArenaHasItsOwnExitCodes() {
        Outcome.piping(WRONG, "--arena", "-").assertReports(1, "do not match");
        Outcome.piping(WRONG.replace("3.1.0", "4.0.0"), "--arena", "-").assertReports(2, "version 4.0.0");
        Outcome.of("--arena", "--timeout", "0.000000001", EXAMPLE).assertReports(2, "time limit");
        Outcome.of("--timeout", "0.000000001", EXAMPLE).assertReports(ExitCode.LIMIT, "time limit");
    }

    @Test
    void theSlowestDeclarationsAreListed() {
        Outcome.of("--time", EXAMPLE).assertReports(ExitCode.OK, " power_is_even: ", EXAMPLE + ACCEPTED);
    }

    @Test
    void optionsAndFilesOfOtherKindsAreRefused() {
        Outcome.of("--eta", EXAMPLE).assertReports(ExitCode.BAD_INPUT, "--eta does not apply to Lean exports");
        Outcome.piping(example, "--fuel", "1", "-").assertReports(ExitCode.BAD_INPUT, "--fuel does not apply");
        Outcome.of("--arena", "a.lam").assertReports(ExitCode.BAD_INPUT, "--arena does not apply");
        Outcome.of(EXAMPLE, "a.lam").assertReports(ExitCode.BAD_INPUT, "cannot be run together with Lean exports");
        Outcome.of("dump", EXAMPLE).assertReports(ExitCode.BAD_INPUT, "`dump` does not take Lean exports");
        Outcome.piping("x", "check", "--time", "-").assertReports(ExitCode.BAD_INPUT, "only with .dk files and Lean");
    }
}
