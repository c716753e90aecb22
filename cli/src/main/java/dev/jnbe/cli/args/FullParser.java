package dev.jnbe.cli.args;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses any command line with picocli, which also writes the help and words the usage errors. */
final class FullParser {
    private static final List<String> GENERAL_FLAGS = List.of("-h", "--help", "-V", "--version");
    private static final int HELP_WIDTH = 100;
    private static final int OPTION_WIDTH = 28;

    private FullParser() {}

    static @Nullable Arguments parse(List<String> words, StringBuilder reply) {
        if (words.isEmpty()) {
            throw new UsageException(null, "give a file to run, or a command: " + commandWords());
        }
        String first = words.get(0);
        if (PlainParser.isMistypedCommand(first)) {
            throw new UsageException(
                    null, "there is no command or file `" + first + "`; the commands are " + commandWords());
        }
        List<String> spelledOut = new ArrayList<>(words);
        if (Command.named(first) == null && !GENERAL_FLAGS.contains(first)) {
            spelledOut.add(0, Command.RUN.word());
        }
        ParseResult all = match(spelledOut);
        ParseResult result = all.hasSubcommand() ? all.subcommand() : all;
        if (all.isUsageHelpRequested() || result.isUsageHelpRequested()) {
            reply.append(result.commandSpec().commandLine().setSeparator(" ").getUsageMessage(Ansi.OFF));
            return null;
        }
        if (all.isVersionHelpRequested() || result.isVersionHelpRequested()) {
            reply.append("jnbe ").append(version()).append('\n');
            return null;
        }
        return arguments(result);
    }

    private static ParseResult match(List<String> words) {
        try {
            return commandLine().parseArgs(words.toArray(String[]::new));
        } catch (ParameterException wrong) {
            String message = String.valueOf(wrong.getMessage());
            String problem = Character.toLowerCase(message.charAt(0)) + message.substring(1);
            if (wrong instanceof UnmatchedArgumentException unmatched) {
                List<String> near = unmatched.getSuggestions();
                if (!unmatched.isUnknownOption()) {
                    problem = "one file too many: `" + unmatched.getUnmatched().get(0) + "`";
                } else if (!near.isEmpty()) {
                    problem += "; did you mean " + String.join(" or ", near) + "?";
                }
            }
            throw new UsageException(Command.named(wrong.getCommandLine().getCommandName()), problem);
        }
    }

    private static Arguments arguments(ParseResult result) {
        Command command = requireNonNull(Command.named(result.commandSpec().name()));
        Map<Option, List<String>> options = new EnumMap<>(Option.class);
        for (Option option : command.options) {
            if (result.hasMatchedOption(option.flag)) {
                options.put(option, result.matchedOption(option.flag).originalStringValues());
            }
        }
        List<String> files = result.commandSpec().positionalParameters().get(0).originalStringValues();
        return new Arguments(command, files, options);
    }

    private static String commandWords() {
        return Stream.of(Command.values()).map(Command::word).collect(Collectors.joining(", "));
    }

    private static String version() {
        try (InputStream in = requireNonNull(FullParser.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), UTF_8).strip();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    static CommandLine commandLine() {
        CommandSpec root = described("jnbe", "Normalises λ-terms and rewrite rules by compiling them to JVM bytecode.");
        root.usageMessage()
                .customSynopsis("jnbe [COMMAND] [OPTION...] [FILE...]")
                .footer(
                        "%nWithout a command, jnbe runs the files. Each command has its own --help.",
                        "%nExit codes: 0 all well, 1 an assertion failed, 2 bad input or usage,",
                        "3 a limit was reached, 70 a bug in jnbe.",
                        "%nJNBE_OPTS holds options for the JVM, such as -Xmx4g. NO_COLOR turns colour off.");
        for (Command command : Command.values()) {
            root.addSubcommand(command.word(), spec(command));
        }
        return new CommandLine(root)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setAllowOptionsAsOptionParameters(true)
                .setAllowSubcommandsAsOptionParameters(true);
    }

    private static CommandSpec described(String name, String description) {
        CommandSpec spec = CommandSpec.create().name(name).mixinStandardHelpOptions(true);
        spec.usageMessage()
                .description(description)
                .width(HELP_WIDTH)
                .longOptionsMaxWidth(OPTION_WIDTH)
                .abbreviateSynopsis(true)
                .sortOptions(false);
        return spec;
    }

    private static CommandSpec spec(Command command) {
        CommandSpec spec = described(command.word(), command.description);
        boolean checksProofs = command.checksProofs();
        boolean single = command.maxFiles == 1;
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel("FILE")
                .index(single ? "0" : "0..*")
                .arity(single ? "1" : command.minFiles + "..*")
                .required(command.minFiles > 0)
                .type(single ? File.class : File[].class)
                .description((checksProofs
                                ? "A .lam, .rec, .jar or .dk file, or a Lean export (.ndjson, .ndjson.gz)"
                                : "A .lam, .rec or .jar file")
                        + (command == Command.REPL ? "." : "; - is standard input."))
                .build());
        for (Option option : command.options) {
            OptionSpec.Builder builder = OptionSpec.builder(option.flag).description(option.description);
            if (option.takesValue()) {
                boolean isPath = option == Option.OUTPUT || option == Option.INCLUDE;
                builder.paramLabel(option.label).arity("1").type(isPath ? File.class : String.class);
            } else {
                builder.arity("0");
            }
            if (option.hasOptionalValue()) {
                builder.arity("0..1").preprocessor((words, owner, argument, match) -> {
                    if (" ".equals(match.get("separator"))) {
                        words.push("");
                    }
                    return false;
                });
            }
            if (!option.choices().isEmpty()) {
                builder.completionCandidates(option.choices());
            }
            spec.addOption(builder.build());
        }
        return spec;
    }
}
