package dev.jnbe.cli.run;

import dev.jnbe.Diagnostic;
import dev.jnbe.cli.args.Arguments;
import dev.jnbe.cli.args.Command;
import dev.jnbe.cli.args.Option;
import dev.jnbe.cli.console.Console;
import dev.jnbe.cli.console.ExitCode;
import dev.jnbe.dedukti.Checker;
import dev.jnbe.dedukti.Item;
import dev.jnbe.dedukti.Listener;
import dev.jnbe.dedukti.Verdict;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** {@code run} and {@code check} on {@code .dk} files. */
public final class DeduktiCommand implements Listener {
    private final Console console;
    private final boolean prints;
    private final ItemProgress progress;

    /** One for each busy job, oldest first. */
    private final List<Item> running = new ArrayList<>();

    private DeduktiCommand(Console console, boolean prints) {
        this.console = console;
        this.prints = prints;
        progress = new ItemProgress(console.messages);
    }

    public static void run(Arguments arguments, Console console) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String file : arguments.files()) {
            files.add(Path.of(file));
        }
        DeduktiCommand command = new DeduktiCommand(console, arguments.command() == Command.RUN);
        try {
            console.earn(exitCode(checker(arguments).check(files, command)));
        } catch (UncheckedIOException unwritable) {
            throw unwritable.getCause();
        } finally {
            console.messages.endProgress();
        }
        if (arguments.has(Option.TIME)) {
            command.progress.reportTimes();
        }
    }

    private static Checker checker(Arguments arguments) {
        Checker checker = Checker.create().withEta(arguments.has(Option.ETA)).withJobs(arguments.threads());
        if (arguments.has(Option.INTERPRET)) {
            checker = checker.withInterpretation();
        }
        for (String directory : arguments.values(Option.INCLUDE)) {
            checker = checker.withIncludeDirectory(Path.of(directory));
        }
        Duration timeout = arguments.timeout();
        return timeout == null ? checker : checker.withTimeout(timeout);
    }

    private static int exitCode(Verdict verdict) {
        return switch (verdict) {
            case ACCEPTED -> ExitCode.OK;
            case ASSERTION_FAILED -> ExitCode.ASSERTION_FAILED;
            case REJECTED -> ExitCode.BAD_INPUT;
            case LIMIT_REACHED -> ExitCode.LIMIT;
        };
    }

    @Override
    public void reported(Diagnostic message) {
        console.messages.report(message);
        showProgress();
    }

    @Override
    public void printed(String text) {
        try {
            if (prints) {
                console.out.append(text).endLine();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void started(Item item) {
        running.add(item);
        showProgress();
    }

    @Override
    public void finished(Item item, Duration time) {
        running.remove(item);
        showProgress();
        if (progress.isAmongSlowest(time)) {
            progress.record(item.toString(), time);
        }
    }

    private void showProgress() {
        if (console.messages.isTerminal() && !running.isEmpty()) {
            Item item = running.get(0);
            progress.show(item.file().getFileName() + ":" + item.line(), item.title());
        }
    }
}
