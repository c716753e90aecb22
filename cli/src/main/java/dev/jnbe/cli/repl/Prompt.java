package dev.jnbe.cli.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jnbe.LimitException;
import dev.jnbe.cli.console.Console;
import java.io.IOException;
import java.nio.file.Path;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** The dialogue on a terminal, with editing, history and completion. */
final class Prompt {
    /** Ends bracketed paste and the application mode of the keys, and the line. */
    private static final String LEAVE_EDITING_MODES = "\033[?2004l\033[?1l\033>\r\n";

    private Prompt() {}

    static void run(Dialogue dialogue, Console console) throws IOException {
        try (Terminal terminal = TerminalBuilder.builder()
                .system(true)
                .dumb(true)
                .ffm(false)
                .graphemeCluster(false)
                .encoding(UTF_8)
                .build()) {
            Thread evaluating = Thread.currentThread();
            terminal.handle(Terminal.Signal.INT, signal -> evaluating.interrupt());
            console.out
                    .append("Enter a term or a definition. :help lists the commands, and :quit leaves.")
                    .endLine();
            dialogue.begin();
            Thread restoring = new Thread(() -> leaveEditingModes(terminal), "jnbe-terminal");
            Runtime.getRuntime().addShutdownHook(restoring);
            converse(reader(terminal, dialogue.session(), console), dialogue, console);
            Runtime.getRuntime().removeShutdownHook(restoring);
        }
        console.forgiveFailures();
    }

    /** When a signal ends the JVM, JLine restores the line discipline, but not what it has asked of the screen. */
    private static void leaveEditingModes(Terminal terminal) {
        if (!terminal.getType().startsWith(Terminal.TYPE_DUMB)) {
            System.out.print(LEAVE_EDITING_MODES);
            System.out.flush();
        }
    }

    private static LineReader reader(Terminal terminal, Session session, Console console) {
        Path history = Path.of(System.getProperty("user.home"), ".jnbe_history");
        return LineReaderBuilder.builder()
                .terminal(terminal)
                .parser(new EntryParser(session))
                .completer(new Completion(session))
                .history(new SavedHistory(history, console.messages))
                .variable(LineReader.HISTORY_FILE, history)
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P | ")
                // Otherwise `\` and `!` would be special, as in a shell.
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .option(LineReader.Option.INSERT_TAB, true)
                .build();
    }

    private static void converse(LineReader reader, Dialogue dialogue, Console console) throws IOException {
        while (!dialogue.isOver()) {
            // Ctrl-C has stopped what it was meant for.
            Thread.interrupted();
            try {
                for (String line : reader.readLine("jnbe> ").lines().toList()) {
                    if (!dialogue.isOver()) {
                        dialogue.accept(line);
                    }
                }
                dialogue.finish();
            } catch (LimitException stopped) {
                dialogue.discard();
                console.fail(stopped);
            } catch (UserInterruptException cancelled) {
                dialogue.discard();
            } catch (EndOfFileException end) {
                return;
            }
        }
    }
}
