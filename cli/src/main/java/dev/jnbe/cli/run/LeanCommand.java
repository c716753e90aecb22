package dev.jnbe.cli.run;

import dev.jnbe.Diagnostic;
import dev.jnbe.cli.args.Arguments;
import dev.jnbe.cli.args.Option;
import dev.jnbe.cli.console.Console;
import dev.jnbe.cli.console.ExitCode;
import dev.jnbe.lean.Checker;
import dev.jnbe.lean.Listener;
import dev.jnbe.lean.Report;
import dev.jnbe.lean.Verdict;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** {@code run} and {@code check} on one export of Lean. */
public final class LeanCommand implements Listener {
    private static final int ARENA_REJECTED = 1;
    private static final int ARENA_DECLINED = 2;

    /** Each job has its own copy of what it has evaluated, so a large machine is not filled unasked. */
    private static final int MAX_DEFAULT_JOBS = 4;

    private final Console console;
    private final String file;
    private final ItemProgress progress;
    private final List<String> statements = new ArrayList<>();

    /** The names of the declarations that are being checked, by their lines. */
    private final NavigableMap<Integer, String> running = new TreeMap<>();

    private LeanCommand(Console console, String file) {
        this.console = console;
        this.file = file;
        progress = new ItemProgress(console.messages);
    }

    public static void run(Arguments arguments, Console console) throws IOException {
        Checker checker = checker(arguments);
        for (String file : new LinkedHashSet<>(arguments.files())) {
            boolean piped = file.equals(Arguments.STANDARD_INPUT);
            LeanCommand command = new LeanCommand(console, piped ? "<stdin>" : file);
            Verdict verdict = piped ? command.check(checker, console.in) : command.checkFile(checker);
            console.earn(exitCode(verdict, arguments.has(Option.ARENA)));
            if (arguments.has(Option.TIME)) {
                command.progress.reportTimes();
            }
        }
    }

    private static Checker checker(Arguments arguments) {
        int processors = Runtime.getRuntime().availableProcessors();
        Checker checker = Checker.create()
                .withJobs(arguments.has(Option.JOBS) ? arguments.threads() : Math.min(processors, MAX_DEFAULT_JOBS));
        if (arguments.has(Option.AXIOMS)) {
            List<String> axioms = new ArrayList<>();
            for (String name : String.join(",", arguments.values(Option.AXIOMS)).split(",", -1)) {
                axioms.add(name.strip());
            }
            checker = checker.withAxioms(axioms);
        }
        for (String name : arguments.values(Option.SHOW)) {
            checker = checker.withShown(name);
        }
        if (arguments.has(Option.INTERPRET)) {
            checker = checker.withInterpretation();
        }
        Duration timeout = arguments.timeout();
        return timeout == null ? checker : checker.withTimeout(timeout);
    }

    private static int exitCode(Verdict verdict, boolean arena) {
        return switch (verdict) {
            case ACCEPTED -> ExitCode.OK;
            case REJECTED -> arena ? ARENA_REJECTED : ExitCode.BAD_INPUT;
            case UNREADABLE -> arena ? ARENA_DECLINED : ExitCode.BAD_INPUT;
            case LIMIT_REACHED -> arena ? ARENA_DECLINED : ExitCode.LIMIT;
        };
    }

    private Verdict checkFile(Checker checker) throws IOException {
        try (InputStream export = new FileInputStream(file)) {
            return check(checker, export);
        } catch (FileNotFoundException unreadable) {
            File path = new File(file);
            failed(0, !path.exists() ? "no such file" : path.isDirectory() ? "it is a directory" : "cannot read it");
            return Verdict.UNREADABLE;
        }
    }

    private Verdict check(Checker checker, InputStream export) throws IOException {
        Report report;
        try {
            report = checker.check(export, this);
        } finally {
            console.messages.endProgress();
        }
        if (report.verdict() == Verdict.ACCEPTED) {
            for (String statement : statements) {
                console.out.append(statement).endLine();
            }
            console.out.append(file + ": " + summary(report)).endLine();
        }
        return report.verdict();
    }

    private static String summary(Report report) {
        return report.declarations()
                + (report.declarations() == 1 ? " declaration accepted" : " declarations accepted")
                + (report.skipped() == 0 ? "" : ", " + report.skipped() + " unsafe or partial skipped")
                + (report.axioms().isEmpty() ? "; no axioms" : "; axioms: " + String.join(", ", report.axioms()));
    }

    @Override
    public void failed(int line, String message) {
        boolean heap = message.endsWith("out of memory");
        report(Diagnostic.Severity.ERROR, line, heap ? message + Console.heapAdvice() : message);
    }

    @Override
    public void warned(int line, String message) {
        report(Diagnostic.Severity.WARNING, line, message);
    }

    /** A column and an excerpt of JSON would tell the user nothing, so the line goes with the file's name. */
    private void report(Diagnostic.Severity severity, int line, String message) {
        console.messages.report(Diagnostic.of(severity, line == 0 ? file : file + ":" + line, 0, 0, "", message));
    }

    @Override
    public void shown(String text) {
        statements.add(text);
    }

    @Override
    public void started(int line, String name) {
        running.put(line, name);
        showProgress();
    }

    @Override
    public void finished(int line, String name, Duration time) {
        running.remove(line);
        showProgress();
        if (progress.isAmongSlowest(time)) {
            progress.record(file + ":" + line + " " + name, time);
        }
    }

    private void showProgress() {
        if (console.messages.isTerminal() && !running.isEmpty()) {
            progress.show(
                    new File(file).getName() + ":" + running.firstKey(),
                    running.firstEntry().getValue());
        }
    }
}
