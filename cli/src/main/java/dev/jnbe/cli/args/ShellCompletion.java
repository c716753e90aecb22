package dev.jnbe.cli.args;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;

/** Writes the distribution's completion script for bash and zsh. The build runs it. */
public final class ShellCompletion {
    private ShellCompletion() {}

    public static void main(String[] file) throws IOException {
        Files.writeString(Path.of(file[0]), AutoComplete.bash("jnbe", FullParser.commandLine()));
    }
}
