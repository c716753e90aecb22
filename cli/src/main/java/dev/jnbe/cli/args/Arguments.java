package dev.jnbe.cli.args;

import java.io.File;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A command line that has been taken apart. Of an option that cannot be repeated, the last value counts. */
public final class Arguments {
    /** The file name that stands for standard input. */
    public static final String STANDARD_INPUT = "-";

    private final Command command;
    private final List<String> files;
    private final Map<Option, List<String>> options;

    /** Refuses values and combinations that make no sense. */
    Arguments(Command command, List<String> files, Map<Option, List<String>> options) {
        this.command = command;
        this.files = files;
        this.options = options;
        checkFiles();
        if (has(Option.IO) && (has(Option.PRINT) || has(Option.EXPLAIN))) {
            throw new UsageException(command, "--io prints no term: leave out --print and --explain");
        }
        if (has(Option.IO) && isTraced()) {
            throw new UsageException(
                    command, "a filter cannot be traced: leave out --io, and apply it to a list with -e");
        }
        if (!isLanguageOpen()) {
            checkLanguage(namedLanguage());
        }
        for (Map.Entry<Option, List<String>> entry : options.entrySet()) {
            for (String value : entry.getValue()) {
                check(entry.getKey(), value);
            }
        }
    }

    /** Returns null if the words ask for the help or the version, which has then been appended to {@code reply}. */
    public static @Nullable Arguments parse(List<String> words, StringBuilder reply) {
        Arguments plain = PlainParser.parse(words);
        return plain != null ? plain : FullParser.parse(words, reply);
    }

    /** The prompt's arguments with more options, which are spelled as on the command line. */
    public Arguments with(List<String> words) {
        List<String> line = new ArrayList<>(List.of(command.word()));
        line.addAll(words);
        Arguments added = parse(line, new StringBuilder());
        if (added == null || !added.files.isEmpty()) {
            throw new UsageException(
                    command, "`" + (added == null ? words : added.files).get(0) + "` is no option to set");
        }
        Map<Option, List<String>> all = new EnumMap<>(Option.class);
        all.putAll(options);
        for (Map.Entry<Option, List<String>> entry : added.options.entrySet()) {
            List<String> values = new ArrayList<>(entry.getKey().isRepeatable() ? values(entry.getKey()) : List.of());
            values.addAll(entry.getValue());
            all.put(entry.getKey(), values);
        }
        return new Arguments(command, files, all);
    }

    /** These arguments without the option of this flag. */
    public Arguments without(String flag) {
        Option option = PlainParser.option(command, flag);
        if (option == null) {
            throw new UsageException(command, "`" + flag + "` is no option to unset");
        }
        Map<Option, List<String>> rest = new EnumMap<>(Option.class);
        rest.putAll(options);
        rest.remove(option);
        return new Arguments(command, files, rest);
    }

    /** Each option that is set, as a command line would have it. */
    public List<String> spelledOptions() {
        List<String> spelled = new ArrayList<>();
        for (Option option : options.keySet()) {
            for (String value : option.isRepeatable() ? values(option) : List.of(value(option))) {
                spelled.add(
                        option.takesValue() && !value.isEmpty()
                                ? option.flag + (option.flag.startsWith("--") ? "=" : " ") + value
                                : option.flag);
            }
        }
        return spelled;
    }

    private void checkFiles() {
        if (command == Command.RUN && files.isEmpty() && !has(Option.EXPRESSION)) {
            throw new UsageException(command, "nothing to run: give a FILE, `-` for standard input, or -e ITEM");
        }
        if (command == Command.COMPILE && !has(Option.OUTPUT)) {
            throw new UsageException(command, "say where to write the jar: -o OUT.jar");
        }
        if (command == Command.REPL && files.contains(STANDARD_INPUT)) {
            throw new UsageException(command, "the prompt reads standard input itself: leave out `-`");
        }
        if (files.contains("")) {
            throw new UsageException(command, "the name of a file is empty");
        }
    }

    private void checkLanguage(Language language) {
        if (language != Language.PROGRAMS && !command.checksProofs()) {
            throw new UsageException(
                    command, "`" + command.word() + "` does not take " + language.files + "; `run` and `check` do");
        }
        for (String file : files) {
            boolean piped = file.equals(STANDARD_INPUT) && language == Language.LEAN;
            if (!piped && Language.ofFile(file, fallback()) != language) {
                throw new UsageException(command, "`" + file + "` cannot be run together with " + language.files);
            }
        }
        for (Option option : options.keySet()) {
            language.checkOption(command, option);
        }
    }

    /** The language of a file whose name does not tell. */
    private Language fallback() {
        return Collections.disjoint(options.keySet(), Language.leanOptions()) ? Language.PROGRAMS : Language.LEAN;
    }

    private Language namedLanguage() {
        for (String file : files) {
            Language language = Language.ofFile(file, fallback());
            if (language != Language.PROGRAMS) {
                return language;
            }
        }
        return Language.PROGRAMS;
    }

    /** Whether only the input itself can tell its language. */
    private boolean isLanguageOpen() {
        return command.checksProofs() && files.equals(List.of(STANDARD_INPUT)) && fallback() == Language.PROGRAMS;
    }

    /** The language of the files. If that is up to standard input, this looks at its start and then checks the options. */
    public Language language(InputStream in) {
        if (!isLanguageOpen()) {
            return namedLanguage();
        }
        Language language = Language.ofStream(in);
        checkLanguage(language);
        return language;
    }

    private void check(Option option, String value) {
        List<String> choices = option.choices();
        if (!choices.isEmpty() && !choices.contains(value)) {
            throw invalid(option, value, "one of " + String.join(", ", choices));
        } else if (option == Option.TIMEOUT && !(isNumber(value, true) && Double.parseDouble(value) > 0)) {
            throw invalid(option, value, "a number of seconds above 0, such as 10 or 0.5");
        } else if (option == Option.FUEL && !isNumber(value, false)) {
            throw invalid(option, value, "a whole number, 0 or more");
        } else if (option == Option.JOBS && !(isNumber(value, false) && Double.parseDouble(value) > 0)) {
            throw invalid(option, value, "a whole number, 1 or more");
        } else if (option == Option.OUTPUT && !value.toLowerCase(Locale.ROOT).endsWith(".jar")) {
            // Only that name is loaded as a jar, and a slip cannot overwrite a source.
            throw invalid(option, value, "a name that ends in .jar");
        } else if (option == Option.INCLUDE && !new File(value).isDirectory()) {
            throw invalid(option, value, "a directory");
        }
    }

    private static boolean isNumber(String text, boolean allowPoint) {
        int point = allowPoint ? text.indexOf('.') : -1;
        for (int i = 0; i < text.length(); i++) {
            if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
                return false;
            }
        }
        return text.length() > (point < 0 ? 0 : 1);
    }

    private UsageException invalid(Option option, String value, String expected) {
        return new UsageException(command, option.flag + " takes " + expected + ", not `" + value + "`");
    }

    public Command command() {
        return command;
    }

    public List<String> files() {
        return files;
    }

    public boolean has(Option option) {
        return options.containsKey(option);
    }

    public List<String> values(Option option) {
        return options.getOrDefault(option, List.of());
    }

    public boolean isTraced() {
        return has(Option.TRACE) || has(Option.PROFILE);
    }

    /**
     * How many jobs run at once. More than there are processors would only use up each other's time limits, and what a
     * trace shows depends on the constants that earlier queries have evaluated.
     */
    public int threads() {
        int processors = has(Option.JOBS) && !isTraced() ? Runtime.getRuntime().availableProcessors() : 1;
        return processors == 1 ? 1 : (int) Math.min(processors, Double.parseDouble(value(Option.JOBS)));
    }

    public @Nullable Duration timeout() {
        return has(Option.TIMEOUT) ? Duration.ofNanos((long) (Double.parseDouble(value(Option.TIMEOUT)) * 1e9)) : null;
    }

    /** Empty if the option was not given. */
    public String value(Option option) {
        List<String> values = values(option);
        return values.isEmpty() ? "" : values.get(values.size() - 1);
    }
}
