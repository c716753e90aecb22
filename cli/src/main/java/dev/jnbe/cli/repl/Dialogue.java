package dev.jnbe.cli.repl;

import dev.jnbe.JnbeException;
import dev.jnbe.Program;
import dev.jnbe.Type;
import dev.jnbe.cli.args.Arguments;
import dev.jnbe.cli.console.Console;
import dev.jnbe.cli.console.ExitCode;
import dev.jnbe.cli.run.QueryRunner;
import dev.jnbe.cli.run.Sources;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Groups lines into items as a file would, and carries them out. Declarations wait until something needs them, so that
 * those which arrive together can refer to each other.
 */
final class Dialogue {
    private final Session session;
    private final Console console;
    private final QueryRunner runner;
    private final List<Entry> startFiles;
    private final List<Entry> declarations = new ArrayList<>();
    private final StringBuilder item = new StringBuilder();
    private int itemLine;
    private int line;
    private boolean over;

    private interface Step {
        void take() throws IOException;
    }

    Dialogue(Arguments arguments, Console console) {
        this.session = new Session(Sources.compiler(arguments), Sources.compilerWithoutOpaque(arguments));
        this.console = console;
        this.runner = new QueryRunner(arguments, console);
        this.startFiles =
                arguments.files().stream().map(Path::of).map(Entry::file).toList();
    }

    Session session() {
        return session;
    }

    boolean isOver() {
        return over;
    }

    boolean holdsQuery() {
        return Entry.item(item.toString(), itemLine).kind() == Entry.Kind.QUERY;
    }

    void begin() throws IOException {
        attempt(() -> session.reset(startFiles));
    }

    void accept(String text) throws IOException {
        line++;
        String bare = text.strip();
        if (Directive.isMeant(text) && Comments.removedFrom(item.toString()).isOpen()) {
            item.append('\n').append(text);
        } else if (bare.equals(Directive.BLOCK_START) || bare.equals(Directive.BLOCK_END)) {
            endItem();
        } else if (Directive.isMeant(text)) {
            finish();
            attempt(() -> obey(bare));
        } else if (item.length() > 0 && (!Entry.startsItem(text) || session.isUnfinished(item.toString()))) {
            item.append('\n').append(text);
        } else {
            endItem();
            item.append(text);
            itemLine = line;
        }
    }

    /** No more lines are coming for now. */
    void pause() throws IOException {
        if (!session.isUnfinished(item.toString())) {
            finish();
        }
    }

    /** Carries out all that has been accepted, complete or not. */
    void finish() throws IOException {
        endItem();
        declare();
    }

    /** Drops what has been accepted and not yet carried out. */
    void discard() {
        item.setLength(0);
        declarations.clear();
    }

    private void endItem() throws IOException {
        Entry entry = Entry.item(item.toString().stripTrailing(), itemLine);
        item.setLength(0);
        if (entry.kind() == Entry.Kind.QUERY) {
            declare();
            attempt(() -> ask(entry));
        } else if (entry.kind() != Entry.Kind.BLANK) {
            declarations.add(entry);
        }
    }

    private void ask(Entry query) throws IOException {
        Program asked = session.ask(query);
        runner.run(asked, asked.queries());
    }

    private void declare() throws IOException {
        List<Entry> entries = List.copyOf(declarations);
        declarations.clear();
        if (entries.size() <= 1 || !declareTogether(entries)) {
            for (Entry entry : entries) {
                attempt(() -> session.declare(List.of(entry)));
            }
        }
    }

    /** If they are refused they are taken one by one, which keeps the good ones and reports the others. */
    private boolean declareTogether(List<Entry> entries) {
        try {
            session.declare(entries);
            return true;
        } catch (JnbeException refused) {
            return false;
        }
    }

    private void attempt(Step step) throws IOException {
        try {
            if (!Thread.currentThread().isInterrupted()) {
                step.take();
            }
        } catch (JnbeException failure) {
            console.fail(failure);
        } catch (InvalidPathException wrong) {
            console.fail(ExitCode.BAD_INPUT, "not a path: " + wrong.getReason());
        } catch (RuntimeException bug) {
            console.failWithBug(bug);
        }
    }

    private void obey(String command) throws IOException {
        String[] parts = command.split("\\s+", 2);
        String argument =
                parts.length == 1 || Comments.removedFrom(parts[1]).code().isBlank() ? "" : parts[1];
        Directive directive = Directive.spelled(parts[0]).orElse(null);
        if (directive == null) {
            console.fail(ExitCode.BAD_INPUT, "there is no command `" + parts[0] + "`; :help lists them");
        } else if (directive != Directive.TIME && argument.isEmpty() != directive.argument.isEmpty()) {
            console.fail(
                    ExitCode.BAD_INPUT,
                    "the form is `" + (directive.spelling() + " " + directive.argument).strip() + "`");
        } else {
            obey(directive, argument);
        }
    }

    private void obey(Directive directive, String argument) throws IOException {
        switch (directive) {
            case LOAD -> session.load(List.of(Entry.file(path(argument))));
            case RELOAD -> session.reload();
            case RESET -> session.reset(startFiles);
            case TYPE -> {
                Program program = session.program();
                Type type = program.evaluator().infer(program.parse(argument));
                console.out
                        .append(Comments.removedFrom(argument).code().strip() + " : " + type)
                        .endLine();
            }
            case TIME -> time(argument);
            case HELP -> console.out.append(Directive.help()).flush();
            case QUIT -> over = true;
        }
    }

    static Path path(String argument) {
        String name = argument.replaceFirst("^\"(.*)\"$", "$1");
        return name.startsWith("~/") ? Path.of(System.getProperty("user.home"), name.substring(2)) : Path.of(name);
    }

    private void time(String argument) throws IOException {
        boolean timed = runner.isTimed();
        Entry query = Entry.item(argument, line);
        String setting = String.join(" ", query.words());
        if (setting.isEmpty() || setting.equals("on") || setting.equals("off")) {
            runner.setTimed(setting.isEmpty() ? !timed : setting.equals("on"));
            console.messages.line("timing is " + (runner.isTimed() ? "on" : "off"));
        } else if (query.kind() != Entry.Kind.QUERY) {
            console.fail(ExitCode.BAD_INPUT, "`:time` takes a query, not a declaration");
        } else {
            runner.setTimed(true);
            try {
                ask(query);
            } finally {
                runner.setTimed(timed);
            }
        }
    }
}
