package dev.jnbe.cli.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.cli.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples of docs/command-line.md in a shell, since they use pipes, variables and exit codes. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(300)
class CommandLinePageIT {
    private static Shell shell;
    private static String page;

    @BeforeAll
    static void saveTheFilesOfThePage(@TempDir Path directory) throws Exception {
        shell = Shell.withDistribution(directory);
        page = Files.readString(Shell.CHECKOUT.resolve("docs/command-line.md"));
        for (MatchResult file : find("(?ms)^```lam\n-- (\\S+)\n.*?^(?=```)", page)) {
            Files.writeString(directory.resolve(file.group(1)), file.group().substring("```lam\n".length()));
        }
    }

    @Test
    void commandsPrintWhatIsShown() throws Exception {
        for (MatchResult block : find("(?ms)^```console\n(\\$ .*?)^```$", page)) {
            assertShows(block.group(1), "\\$ ", "exec 2>&1\n", "");
        }
    }

    @Test
    void thePromptAnswersWhatIsShown() throws Exception {
        for (MatchResult block : find("(?ms)^```console\n(jnbe> .*?)^```$", page)) {
            assertShows(block.group(1), "(?:jnbe>|    \\|) ", "jnbe repl 2>&1 <<'END'\n", "END\n");
        }
    }

    @Test
    void everyOptionInTheHelpIsDescribed() throws Exception {
        String help = shell.run("jnbe run --help; jnbe compile --help; jnbe dump --help")
                .out();
        for (MatchResult option : find("(?m)^ +(--?\\w+) ", help)) {
            assertTrue(page.contains("| `" + option.group(1)), option.group(1));
        }
    }

    private static void assertShows(String transcript, String prompt, String before, String after) throws Exception {
        StringBuilder script = new StringBuilder(before);
        find("(?m)^" + prompt + "(.*\n)", transcript).forEach(typed -> script.append(typed.group(1)));
        Outcome outcome = shell.run(script + after);
        assertEquals(withoutTimes(transcript.replaceAll("(?m)^" + prompt + ".*\n", "")), withoutTimes(outcome.out()));
    }

    private static String withoutTimes(String text) {
        return text.replaceAll("\\d+\\.\\d ms", "some ms");
    }

    private static List<MatchResult> find(String pattern, String text) {
        List<MatchResult> found =
                Pattern.compile(pattern).matcher(text).results().toList();
        assertFalse(found.isEmpty(), pattern);
        return found;
    }
}
