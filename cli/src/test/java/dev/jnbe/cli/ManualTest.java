package dev.jnbe.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.jnbe.cli.console.Console;
import dev.jnbe.cli.console.ExitCode;
import dev.jnbe.cli.console.Messages;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the files in examples/, and the {@code lam}, {@code rec} and {@code dk} blocks of the README and docs/. Each must print just
 * what its "prints" comments say. A block that starts with {@code -- name.lam} is saved under that name, and the
 * commands in the page's {@code console} blocks that mention it must print what is shown below them.
 */
class ManualTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern BLOCK =
            Pattern.compile("(?ms)^```(lam|rec|dk)\n(?:(?=(?:--|\\(;) (\\S+\\.(?:lam|dk))(?: ;\\))?\n))?(.*?)^```$");
    private static final Pattern COMMAND = Pattern.compile("(?m)^\\$ jnbe (.*)\n((?:(?!\\$ |```).*\n)*)");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");
    private static final Pattern PRINTS = Pattern.compile("(?m)(?:--|%|\\(;) prints (.*?)(?: ;\\))?$");

    @TempDir
    static Path directory;

    private record Transcript(int exitCode, String text) {}

    /** Blocks import them as a file at the project's root would. */
    @BeforeAll
    static void copyExamples() throws IOException {
        Path copies = Files.createDirectory(directory.resolve("examples"));
        for (Path example : exampleFiles()) {
            Files.copy(example, copies.resolve(example.getFileName()));
        }
    }

    @TestFactory
    Stream<DynamicTest> examplesPrintWhatTheySayAndHaveNoWarnings() throws IOException {
        return exampleFiles().stream()
                .map(example -> dynamicTest(example.toString(), () -> {
                    assertPrintsWhatItSays(example);
                    assertEquals(new Transcript(ExitCode.OK, ""), jnbe(List.of("check", example.toString())));
                }));
    }

    @TestFactory
    List<DynamicTest> pagesShowWhatHappens() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : Stream.concat(files(".", "README\\.md").stream(), files("docs", ".*\\.md").stream())
                .toList()) {
            String text = Files.readString(page).replace("\r\n", "\n");
            List<String> saved = new ArrayList<>();
            for (MatchResult block : BLOCK.matcher(text).results().toList()) {
                String name = block.group(2) == null ? "block." + block.group(1) : block.group(2);
                saved.add(name);
                tests.add(dynamicTest(
                        place(page, text, block),
                        () -> assertPrintsWhatItSays(Files.writeString(directory.resolve(name), block.group(3)))));
            }
            for (MatchResult command : COMMAND.matcher(text).results().toList()) {
                List<String> words = words(command.group(1));
                // CommandLinePageIT gives that page a real shell.
                if (!page.endsWith("command-line.md") && words.stream().anyMatch(saved::contains)) {
                    List<String> located = words.stream()
                            .map(word -> saved.contains(word)
                                    ? directory.resolve(word).toString()
                                    : word)
                            .toList();
                    tests.add(dynamicTest(
                            place(page, text, command),
                            () -> assertEquals(command.group(2), jnbe(located).text())));
                }
            }
        }
        assertFalse(tests.isEmpty());
        return tests;
    }

    private static void assertPrintsWhatItSays(Path file) throws IOException {
        StringBuilder promised = new StringBuilder();
        PRINTS.matcher(Files.readString(file))
                .results()
                .forEach(comment -> promised.append(comment.group(1).strip()).append('\n'));
        assertEquals(new Transcript(ExitCode.OK, promised.toString()), jnbe(List.of("run", file.toString())));
    }

    /** Both streams go to one text, as on a terminal. */
    private static Transcript jnbe(List<String> words) {
        ByteArrayOutputStream shown = new ByteArrayOutputStream();
        Console console = new Console(InputStream.nullInputStream(), shown, new Messages(shown, Messages.Screen.NONE));
        int exitCode = Invocation.run(words, console);
        return new Transcript(exitCode, shown.toString(UTF_8).replace(directory + File.separator, ""));
    }

    private static List<String> words(String line) {
        return WORD.matcher(line)
                .results()
                .map(word -> word.group(1) == null ? word.group() : word.group(1))
                .toList();
    }

    private static String place(Path page, String text, MatchResult match) {
        return page.getFileName() + ":"
                + (text.substring(0, match.start()).lines().count() + 1);
    }

    private static List<Path> exampleFiles() throws IOException {
        List<Path> examples = files("examples", ".*\\.(lam|rec|dk)");
        assertFalse(examples.isEmpty());
        return examples;
    }

    private static List<Path> files(String folder, String namePattern) throws IOException {
        try (Stream<Path> all = Files.list(ROOT.resolve(folder))) {
            return all.filter(file -> file.getFileName().toString().matches(namePattern))
                    .sorted()
                    .toList();
        }
    }
}
