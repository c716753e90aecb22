package dev.jnbe.cli.run;

import dev.jnbe.Diagnostic;
import dev.jnbe.Input;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import dev.jnbe.Query;
import dev.jnbe.cli.args.Arguments;
import dev.jnbe.cli.args.Option;
import dev.jnbe.cli.console.Console;
import dev.jnbe.cli.console.ExitCode;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The commands that take files and end by themselves: run, compile, check and dump. */
public final class FileCommands {
    private final Arguments arguments;
    private final Console console;
    private final JnbeCompiler compiler;
    private final List<Input> files;

    public FileCommands(Arguments arguments, Console console) {
        this.arguments = arguments;
        this.console = console;
        this.compiler = Sources.compiler(arguments);
        this.files = Sources.files(arguments, console.in);
    }

    public void run() throws IOException {
        long start = System.nanoTime();
        List<Input> expressions = Sources.expressions(arguments);
        List<Input> inputs = new ArrayList<>(files);
        inputs.addAll(expressions);
        Program program = compiler.compile(inputs);
        console.messages.report(program.warnings());
        if (arguments.has(Option.TIME)) {
            console.messages.time("compile", start);
        }
        List<Query> queries = new ArrayList<>();
        for (Query query : program.queries()) {
            if (expressions.isEmpty() || !files.contains(query.input())) {
                queries.add(query);
            }
        }
        new QueryRunner(console, null).run(program, queries, arguments);
    }

    public void compile() {
        Program program = compiler.compile(files);
        if (!arguments.has(Option.WERROR)) {
            console.messages.report(program.warnings());
        } else if (!check()) {
            return;
        }
        noteAssertions(program);
        String jar = arguments.value(Option.OUTPUT);
        try {
            program.writeJar(Path.of(jar));
        } catch (IOException failure) {
            console.fail(ExitCode.BAD_INPUT, "cannot write " + jar + ": " + cause(failure));
        }
    }

    private void noteAssertions(Program program) {
        for (Query query : program.queries()) {
            if (query.kind() == Query.Kind.ASSERT_EQUAL || query.kind() == Query.Kind.ASSERT_DIFFERENT) {
                String message = "`compile` leaves the assertions unchecked; `jnbe run` checks them";
                console.messages.report(
                        Diagnostic.of(Diagnostic.Severity.NOTE, query.input().toString(), 0, 0, "", message));
                return;
            }
        }
    }

    /** The messages of these exceptions name a temporary file, and often nothing else. */
    private static @Nullable String cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such directory";
        } else if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        return failure instanceof FileSystemException refused && refused.getReason() != null
                ? refused.getReason()
                : failure.getMessage();
    }

    /** Returns whether the files have passed. */
    public boolean check() {
        List<Diagnostic> diagnostics = compiler.check(files);
        boolean refused = diagnostics.stream().anyMatch(found -> found.severity() == Diagnostic.Severity.ERROR);
        console.fail(refused ? ExitCode.BAD_INPUT : ExitCode.OK, diagnostics);
        if (arguments.has(Option.WERROR)
                && diagnostics.stream().anyMatch(found -> found.severity() == Diagnostic.Severity.WARNING)) {
            console.fail(ExitCode.BAD_INPUT, "with --werror, a warning is an error");
            return false;
        }
        return !refused;
    }

    public void dump() throws IOException {
        boolean bytecode = arguments.value(Option.STAGE).equals("bytecode");
        console.out.append(compiler.compile(files).dump(bytecode ? Program.Stage.BYTECODE : Program.Stage.CORE));
        console.out.flush();
    }
}
