package dev.jnbe.cli;

import dev.jnbe.Evaluator;
import dev.jnbe.JnbeException;
import dev.jnbe.cli.args.Arguments;
import dev.jnbe.cli.args.Command;
import dev.jnbe.cli.args.Language;
import dev.jnbe.cli.args.Option;
import dev.jnbe.cli.args.UsageException;
import dev.jnbe.cli.console.ClosedPipe;
import dev.jnbe.cli.console.Console;
import dev.jnbe.cli.console.ExitCode;
import dev.jnbe.cli.repl.Repl;
import dev.jnbe.cli.run.DeduktiCommand;
import dev.jnbe.cli.run.FileCommands;
import dev.jnbe.cli.run.LeanCommand;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.function.Supplier;

/** One call of {@code jnbe}: it picks the command, and turns whatever goes wrong into a message and an exit code. */
final class Invocation implements Supplier<Integer> {
    private final Arguments arguments;
    private final Console console;

    private Invocation(Arguments arguments, Console console) {
        this.arguments = arguments;
        this.console = console;
    }

    static int run(List<String> words, Console console) {
        try {
            StringBuilder reply = new StringBuilder();
            Arguments arguments = Arguments.parse(words, reply);
            if (arguments == null) {
                console.out.append(reply).flush();
                return ExitCode.OK;
            }
            Invocation invocation = new Invocation(arguments, console);
            // On the large stack no deep query has to start again; but only from outside it can one be left at once.
            boolean mayBeLeft = arguments.has(Option.TIMEOUT) || arguments.command() == Command.REPL;
            return mayBeLeft ? invocation.get() : Evaluator.onLargeStack(invocation);
        } catch (IOException failure) {
            reportWriteFailure(failure, console);
        } catch (UsageException | UncheckedIOException | InvalidPathException wrong) {
            console.fail(ExitCode.BAD_INPUT, String.valueOf(wrong.getMessage()));
        } catch (JnbeException failure) {
            console.fail(failure);
        } catch (OutOfMemoryError full) {
            console.fail(ExitCode.LIMIT, Console.describe(full));
        } catch (RuntimeException | Error bug) {
            console.failWithBug(bug);
        }
        return console.exitCode();
    }

    @Override
    public Integer get() {
        try {
            Language language = arguments.language(console.in);
            if (language == Language.DEDUKTI) {
                DeduktiCommand.run(arguments, console);
                return console.exitCode();
            } else if (language == Language.LEAN) {
                LeanCommand.run(arguments, console);
                return console.exitCode();
            }
            switch (arguments.command()) {
                case RUN -> new FileCommands(arguments, console).run();
                case COMPILE -> new FileCommands(arguments, console).compile();
                case CHECK -> new FileCommands(arguments, console).check();
                case DUMP -> new FileCommands(arguments, console).dump();
                case REPL -> Repl.run(arguments, console);
            }
        } catch (IOException failure) {
            reportWriteFailure(failure, console);
        }
        return console.exitCode();
    }

    private static void reportWriteFailure(IOException failure, Console console) {
        if (!ClosedPipe.caused(failure)) {
            console.fail(ExitCode.BAD_INPUT, "cannot write to standard output: " + failure.getMessage());
        }
    }
}
