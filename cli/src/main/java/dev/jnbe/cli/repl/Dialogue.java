package dev.jnbe.cli.repl;

import dev.jnbe.InputException;
import dev.jnbe.JnbeException;
import dev.jnbe.Program;
import dev.jnbe.Term;
import dev.jnbe.Type;
import dev.jnbe.cli.args.Arguments;
import dev.jnbe.cli.args.Option;
import dev.jnbe.cli.args.UsageException;
import dev.jnbe.cli.console.Console;
import dev.jnbe.cli.console.ExitCode;
import dev.jnbe.cli.run.LastResult;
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
    /** How the constants begin that keep a result for a declaration which mentions {@code it}. */
    static final String KEPT_RESULT = LastResult.NAME + "'line";

    private final Session session;
    private final LastResult last = new LastResult();
    private final Console console;
    private final QueryRunner runner;
    private final List<Entry> startFiles;
    private final List<Entry> declarations = new ArrayList<>();
    private final StringBuilder item = new StringBuilder();
    private Arguments arguments;
    private int itemLine;
    private int line;
    private boolean over;

    private interface Step {
        void take() throws IOException;
    }

    Dialogue(Arguments arguments, Console console) {
        this.session = new Session(Sources.compiler(arguments), Sources.compilerWithoutOpaque(arguments));
        this.console = console;
        this.runner = new QueryRunner(console, last);
        this.arguments = arguments;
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
        attempt(this::warn);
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
            attempt(() -> ask(entry, arguments));
        } else if (entry.kind() != Entry.Kind.BLANK) {
            declarations.add(entry);
        }
    }

    private void ask(Entry query, Arguments options) throws IOException {
        Program asked = session.ask(query);
        console.messages.report(asked.warnings());
        last.offer(meansLastResult(query));
        runner.run(asked, asked.queries(), options);
    }

    private boolean meansLastResult(Entry entry) {
        return entry.words().contains(LastResult.NAME)
                && !session.program().names().contains(LastResult.NAME);
    }

    private void declare() throws IOException {
        List<Entry> entries = List.copyOf(declarations);
        declarations.clear();
        if (entries.size() <= 1 || !declareTogether(entries)) {
            for (Entry entry : entries) {
                attempt(() -> declare(entry));
            }
        }
        if (!entries.isEmpty()) {
            attempt(this::warn);
        }
    }

    private void warn() {
        console.messages.report(session.newWarnings());
    }

    /** A declaration keeps the result that {@code it} stands for now, as a constant of its own. */
    private void declare(Entry entry) throws IOException {
        try {
            session.declare(List.of(entry));
        } catch (InputException refused) {
            Term result = last.result().orElse(null);
            if (result == null || !meansLastResult(entry)) {
                throw refused;
            }
            String name = KEPT_RESULT + entry.line();
            StringBuilder constant = new StringBuilder(name + " = ");
            session.program().evaluator().print(result, Term.Notation.SOURCE_NAMES, constant);
            session.declareWith(Entry.item(constant.toString(), entry.line()), entry.renamed(LastResult.NAME, name));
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
        } catch (UsageException wrong) {
            console.fail(
                    ExitCode.BAD_INPUT,
                    String.valueOf(wrong.getMessage()).lines().findFirst().orElse(""));
        } catch (InvalidPathException wrong) {
            console.fail(ExitCode.BAD_INPUT, "not a path: " + wrong.getReason());
        } catch (RuntimeException bug) {
            console.failWithBug(bug);
        }
    }

    private void obey(String command) throws IOException {
        String[] parts = command.split("\\s+", 2);
        Directive directive = Directive.spelled(parts[0]).orElse(null);
        String rest = parts.length == 1 ? "" : parts[1];
        // An option looks like a comment.
        boolean takesOptions = directive == Directive.SET || directive == Directive.UNSET;
        String argument = (takesOptions
                        ? Words.of(rest).isEmpty()
                        : Comments.removedFrom(rest).code().isBlank())
                ? ""
                : rest;
        if (directive == null) {
            console.fail(ExitCode.BAD_INPUT, "there is no command `" + parts[0] + "`; :help lists them");
        } else if (!directive.accepts(argument)) {
            console.fail(
                    ExitCode.BAD_INPUT,
                    "the form is `" + (directive.spelling() + " " + directive.argument).strip() + "`");
        } else {
            obey(directive, argument);
            warn();
        }
    }

    private void obey(Directive directive, String argument) throws IOException {
        switch (directive) {
            case LOAD ->
                session.load(Words.paths(argument).stream().map(Entry::file).toList());
            case RELOAD -> session.reload();
            case RESET -> {
                session.reset(startFiles);
                last.keep(null);
            }
            case TYPE -> {
                Program program = session.program();
                last.offer(meansLastResult(Entry.item(argument, line)));
                Type type = program.evaluator().infer(last.boundIn(program.parse(argument)));
                console.out
                        .append(Comments.removedFrom(argument).code().strip() + " : " + type)
                        .endLine();
            }
            case TIME -> time(argument);
            case INFO -> {
                for (String name : Words.of(argument)) {
                    new Descriptions(session.program(), console).info(name.replaceFirst("^\\((.+)\\)$", "$1"));
                }
            }
            case BROWSE -> new Descriptions(session.program(), console).browse();
            case REMOVE ->
                session.retract(Entry.retraction(argument, line))
                        .ifPresent(cause ->
                                console.fail(ExitCode.BAD_INPUT, cause + "; `:info` shows the rules of a name"));
            case CHECK -> console.messages.report(session.check());
            case EXPLAIN, TRACE, PROFILE -> askWith(directive, argument);
            case SET -> set(Words.of(argument));
            case UNSET -> {
                Arguments fewer = arguments;
                for (String word : Words.of(argument)) {
                    fewer = fewer.without(flag(word));
                }
                use(fewer);
            }
            case HELP -> console.out.append(Directive.help()).flush();
            case QUIT -> over = true;
        }
    }

    private void set(List<String> words) throws IOException {
        if (words.isEmpty()) {
            for (String option : arguments.spelledOptions()) {
                console.out.append(option).endLine();
            }
            return;
        }
        List<String> spelled = new ArrayList<>(words);
        spelled.set(0, flag(words.get(0)));
        use(arguments.with(spelled));
    }

    /** The dashes of an option may be left out. */
    private static String flag(String word) {
        return word.startsWith("-") ? word : "--" + word;
    }

    private void use(Arguments changed) {
        if (!Sources.compileAlike(arguments, changed)) {
            session.use(Sources.compiler(changed));
        }
        arguments = changed;
    }

    private void time(String argument) throws IOException {
        String setting = String.join(" ", Entry.item(argument, line).words());
        if (setting.isEmpty() || setting.equals("on") || setting.equals("off")) {
            boolean timed = setting.isEmpty() ? !arguments.has(Option.TIME) : setting.equals("on");
            arguments = timed ? arguments.with(List.of("--time")) : arguments.without("--time");
            console.messages.line("timing is " + (timed ? "on" : "off"));
        } else {
            askWith(Directive.TIME, argument);
        }
    }

    /** Runs one query with the option that is named like the command. */
    private void askWith(Directive directive, String argument) throws IOException {
        Entry query = Entry.item(argument, line);
        if (query.kind() == Entry.Kind.QUERY) {
            ask(query, arguments.with(List.of(flag(directive.spelling().substring(1)))));
        } else {
            console.fail(ExitCode.BAD_INPUT, "`" + directive.spelling() + "` takes a query, not a declaration");
        }
    }
}
