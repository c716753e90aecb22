package dev.jnbe.cli.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Types at jnbe on a pseudo-terminal, which {@code script} provides. */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class TerminalIT {
    private static final String PROMPT = "jnbe>";
    private static final String CTRL_C = "\003";
    private static final String CTRL_D = "\004";
    private static final String UP = "\033OA";

    private static Shell shell;
    private Process terminal;
    private Path screen;
    private int seen;

    @BeforeAll
    static void unpack(@TempDir Path directory) throws Exception {
        shell = Shell.withDistribution(directory);
        assumeTrue(shell.run("env --default-signal=INT script -V").exitCode() == 0, "needs util-linux and GNU env");
    }

    @AfterEach
    void close() {
        Shell.stop(terminal);
    }

    /** A build that runs in the background ignores Ctrl-C, and would hand that down. */
    private void open(String script) throws IOException {
        screen = Files.createTempFile(shell.directory(), "screen", ".txt");
        seen = 0;
        String command = "exec sh " + shell.save("stty cols 120 rows 40\n" + script);
        terminal = shell.command("env", "--default-signal=INT", "script", "-qefc", command, "/dev/null")
                .redirectErrorStream(true)
                .redirectOutput(screen.toFile())
                .start();
    }

    private String shown() throws IOException {
        return new String(Files.readAllBytes(screen), UTF_8);
    }

    private void await(String... texts) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
        for (String text : texts) {
            while (shown().indexOf(text, seen) < 0) {
                assertTrue(System.nanoTime() < deadline, "no " + text + " after " + shown());
                Thread.sleep(10);
            }
            seen = shown().indexOf(text, seen) + text.length();
        }
    }

    private void type(String keys, String... replies) throws Exception {
        terminal.getOutputStream().write(keys.getBytes(UTF_8));
        terminal.getOutputStream().flush();
        await(replies);
    }

    @Test
    void thePromptCompletesContinuesSurvivesCtrlCAndRemembers() throws Exception {
        String repl = "HOME=$PWD exec jnbe repl";
        open(repl);
        await(PROMPT);
        type(":lo\t" + Shell.RELEASE + "/examples/tou\t\r", "tour.lam", "\n", PROMPT);
        type("pow\t2 10\r", "1024", PROMPT);
        type("both x = (x,\r", " | ");
        type("λy. x)\r", PROMPT);
        type("spin n = case n of { m -> spin m }\r", "\n", PROMPT);
        type("spin 0\r", "query 2: ");
        type(CTRL_C, "interrupted", PROMPT);
        type("never (\r", " | ");
        type(CTRL_C, PROMPT);
        type("both é\r", "(é, \\y. é)", PROMPT);
        type("6 * 7\r", "42\r\n", PROMPT);
        type(CTRL_D);
        assertEquals(0, terminal.waitFor());

        open(repl);
        await(PROMPT);
        type(UP + "\r", "42\r\n", PROMPT);
        type(":quit\r");
        assertEquals(0, terminal.waitFor());
    }

    @Test
    void anUnusableHistoryIsMentionedOnceAndTildeIsHome() throws Exception {
        open("mkdir -p home/.jnbe_history; echo 'answer = 6 * 7' > home/a.lam; HOME=$PWD/home exec jnbe repl");
        await(PROMPT);
        type(":load ~/a.lam\r", "\n", PROMPT);
        type("answer\r", "42\r\n", PROMPT);
        type(UP + "\r", "42\r\n", PROMPT);
        type(CTRL_D);
        assertEquals(0, terminal.waitFor());
        assertEquals(2, shown().split("history is not kept", -1).length, shown());
        assertFalse(shown().contains("Exception"), shown());
    }

    @Test
    void sigtermAtThePromptRestoresTheTerminal() throws Exception {
        open("""
                before=$(stty -g)
                HOME=$PWD sh -c 'echo $$ > pid; exec jnbe repl'
                echo "code $?"
                [ "$before" = "$(stty -g)" ]
                """);
        await(PROMPT);
        shell.run("kill $(cat pid)").assertPrints();
        await("\033[?2004l", "code 143");
        assertEquals(0, terminal.waitFor());
    }

    @Test
    void slipsAreWarnedOfOnlyOnATerminal() throws Exception {
        open("""
                jnbe -e 'map f [1]' 2>&1 | cat; echo between
                TERM=dumb jnbe --jobs 2 -e 1 -e 'map f [2]' && echo 'map f [3]' | jnbe repl
                """);
        await("map f [1]", "between", "1", "warning:", "map f [2]", "warning:", "map f [3]");
        assertEquals(0, terminal.waitFor());
        assertTrue(shown().startsWith("map f [1]\r\nbetween"), shown());
    }

    @Test
    void ctrlCEndsARun() throws Exception {
        open("exec jnbe -e 'spin n = case n of { m -> spin m }' -e '6 * 7' -e 'spin 0'");
        await("42");
        type(CTRL_C);
        assertEquals(130, terminal.waitFor());
        assertFalse(shown().contains("error"), shown());
    }

    @Test
    void messagesAreColouredUnlessNoColorIsSet() throws Exception {
        open("jnbe -e 'f ('; echo between; NO_COLOR=1 jnbe -e 'f ('");
        await("\033[1;31merror:\033[0m", "between");
        assertEquals(2, terminal.waitFor());
        String plain = shown().substring(seen);
        assertTrue(plain.contains(": error: ") && !plain.contains("\033"), plain);
    }
}
