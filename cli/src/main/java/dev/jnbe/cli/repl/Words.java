package dev.jnbe.cli.repl;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Takes the argument of a command apart. */
final class Words {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");

    private Words() {}

    /** Double quotes keep a word with spaces together, and a {@code --} of its own starts a comment. */
    static List<String> of(String argument) {
        return WORD.matcher(argument)
                .results()
                .takeWhile(found -> !found.group().equals("--"))
                .map(found -> found.group(1) != null ? found.group(1) : found.group())
                .toList();
    }

    /** A single file needs no quotes. */
    static List<Path> paths(String argument) {
        return Files.exists(path(argument))
                ? List.of(path(argument))
                : of(argument).stream().map(Words::path).toList();
    }

    static Path path(String word) {
        String name = word.replaceFirst("^\"(.*)\"$", "$1");
        return name.startsWith("~/") ? Path.of(System.getProperty("user.home"), name.substring(2)) : Path.of(name);
    }
}
