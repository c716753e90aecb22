package dev.jnbe.cli.repl;

import dev.jnbe.Diagnostic;
import dev.jnbe.InputException;
import dev.jnbe.Program;
import dev.jnbe.Term;
import dev.jnbe.cli.console.Console;
import dev.jnbe.cli.console.ExitCode;
import java.io.IOException;
import java.util.List;

/** Shows what a program declares. */
record Descriptions(Program program, Console console) {
    private static final List<String> OPERATORS =
            List.of("+", "-", "*", "/", "%", "++", "==", "!=", "<", "<=", ">", ">=");

    void browse() throws IOException {
        for (String name : program.names()) {
            if (!name.startsWith(Dialogue.KEPT_RESULT)) {
                console.out.append(withType(name)).endLine();
            }
        }
    }

    void info(String name) throws IOException {
        List<Diagnostic> items = program.declarations(name);
        for (Diagnostic item : items) {
            console.out
                    .append(item.file() + ":" + item.line() + ": " + item.message())
                    .endLine();
        }
        if (!items.isEmpty()) {
            return;
        }
        if (program.names().contains(name)) {
            console.out.append(withType(name) + " -- from a jar").endLine();
        } else if (Completion.PRELUDE.contains(name) || OPERATORS.contains(name)) {
            console.out
                    .append((Entry.isName(name) ? withType(name) : name) + " -- built in")
                    .endLine();
        } else {
            console.fail(ExitCode.BAD_INPUT, "`" + name + "` is not declared");
        }
    }

    /** Programs are untyped, so a name need not have a type. */
    private String withType(String name) {
        try {
            return name + " : " + program.evaluator().infer(Term.name(name));
        } catch (InputException untyped) {
            return name;
        }
    }
}
