package dev.jnbe.cli.args;

import java.io.File;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Parses the command lines that are spelled plainly, since loading picocli takes longer than a small run. */
final class PlainParser {
    private PlainParser() {}

    /** Returns null for whatever it is not sure of, and leaves that to {@link FullParser}. */
    static @Nullable Arguments parse(List<String> words) {
        if (words.isEmpty() || isMistypedCommand(words.get(0))) {
            return null;
        }
        Command named = Command.named(words.get(0));
        Command command = named == null ? Command.RUN : named;
        List<String> files = new ArrayList<>();
        Map<Option, List<String>> options = new EnumMap<>(Option.class);
        for (int i = named == null ? 0 : 1; i < words.size(); i++) {
            String word = words.get(i);
            if (!word.startsWith("-") || word.equals(Arguments.STANDARD_INPUT)) {
                files.add(word);
                continue;
            }
            int equals = word.startsWith("--") ? word.indexOf('=') : -1;
            Option option = option(command, equals < 0 ? word : word.substring(0, equals));
            if (option != null && option.hasOptionalValue() && equals < 0) {
                equals = word.length();
                word += "=";
            }
            if (option == null || (option.takesValue() ? equals < 0 && i + 1 == words.size() : equals >= 0)) {
                return null;
            }
            List<String> values = options.getOrDefault(option, new ArrayList<>());
            options.put(option, values);
            if (option.takesValue()) {
                values.add(equals < 0 ? words.get(++i) : word.substring(equals + 1));
            }
        }
        boolean fits = files.size() >= command.minFiles && files.size() <= command.maxFiles;
        return fits ? new Arguments(command, files, options) : null;
    }

    /** Whether a first word is no command, no option, and nothing like a file. */
    static boolean isMistypedCommand(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (!Character.isLetter(word.charAt(i))) {
                return false;
            }
        }
        return Command.named(word) == null && !new File(word).exists();
    }

    static @Nullable Option option(Command command, String flag) {
        for (Option option : command.options) {
            if (option.flag.equals(flag)) {
                return option;
            }
        }
        return null;
    }
}
