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
        // Java cannot tell whether standard error is a terminal, so the launcher does.
        boolean terminal = Boolean.getBoolean("jnbe.terminal");
        String noColour = terminal ? System.getenv("NO_COLOR") : null;
        Messages messages = new Messages(
                new FileOutputStream(FileDescriptor.err), terminal, noColour == null || noColour.isEmpty());
        Console console = new Console(System.in, new FileOutputStream(FileDescriptor.out), messages);
        int exitCode = Invocation.run(List.of(words), console);
        if (exitCode != ExitCode.OK) {
            System.exit(exitCode);
        }
    }
}
