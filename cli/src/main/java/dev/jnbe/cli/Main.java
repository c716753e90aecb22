package dev.jnbe.cli;

import dev.jnbe.cli.console.Console;
import dev.jnbe.cli.console.ExitCode;
import dev.jnbe.cli.console.Messages;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.List;

/** The entry point of the {@code jnbe} command. */
public final class Main {
    private Main() {}

    public static void main(String[] words) {
        new HeapGrowth().start();
        Messages messages = new Messages(new FileOutputStream(FileDescriptor.err), screen());
        Console console = new Console(System.in, new FileOutputStream(FileDescriptor.out), messages);
        int exitCode = Invocation.run(List.of(words), console);
        if (exitCode != ExitCode.OK) {
            System.exit(exitCode);
        }
    }

    /** Java cannot tell whether standard error is a terminal, so the launcher does. */
    private static Messages.Screen screen() {
        String terminal = System.getProperty("jnbe.terminal", "false");
        if (!terminal.equals("true")) {
            return terminal.equals("dumb") ? Messages.Screen.DUMB : Messages.Screen.NONE;
        }
        String noColour = System.getenv("NO_COLOR");
        return noColour == null || noColour.isEmpty() ? Messages.Screen.COLOURED : Messages.Screen.PLAIN;
    }
}
