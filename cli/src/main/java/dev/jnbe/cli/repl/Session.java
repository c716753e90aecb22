package dev.jnbe.cli.repl;

import dev.jnbe.Diagnostic;
import dev.jnbe.Input;
import dev.jnbe.InputException;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import dev.jnbe.Term;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The program that is being built at the prompt. A change that is refused or interrupted leaves it as it was. */
final class Session {
    /** The parser's errors for an item that stops short. */
    private static final Pattern ENDS_EARLY = Pattern.compile("the end of the input|^this `\\w+` has no `\\w+`$");

    private JnbeCompiler compiler;
    private Script script = new Script();
    private Program program;

    /** Signatures of functions that are yet to be defined. */
    private final Map<String, Entry> waiting = new HashMap<>();

    /** The warnings that have been shown. */
    private final Set<String> shown = new HashSet<>();

    /** Files that were refused, and that a reload tries again. */
    private List<Entry> refused = List.of();

    /** Starts from the prelude, which {@code blank} has compiled: it is the compiler without opaque functions. */
    Session(JnbeCompiler compiler, JnbeCompiler blank) {
        this.compiler = compiler;
        this.program = blank.compile(List.of());
    }

    Program program() {
        return program;
    }

    /** Whether more lines could complete the text. */
    boolean isUnfinished(String text) {
        try {
            program.extend(text);
            return false;
        } catch (InputException wrong) {
            return wrong.diagnostics().stream().map(Diagnostic::message).allMatch(ENDS_EARLY.asPredicate());
        }
    }

    /** The program with the entry's queries. */
    Program ask(Entry query) {
        script.endFunction();
        return program.extend(isUnfinished(query.text()) ? bare(query) : script.input(List.of(query)));
    }

    /** Without the session's {@code use} items, which would be read as its continuation. */
    private static Input bare(Entry entry) {
        return Input.of(Script.sourceName(entry), entry.text());
    }

    /** Adds all the declarations or none. */
    void declare(List<Entry> entries) {
        declare(entries, true);
    }

    private void declare(List<Entry> entries, boolean programIsCurrent) {
        Set<String> defined = new HashSet<>(program.names());
        Predicate<String> isVariable = variables(entries);
        Script changed = script.copy();
        Map<String, Entry> signatures = new HashMap<>(waiting);
        for (Entry entry : entries) {
            if (entry.kind() == Entry.Kind.USE || isUnfinished(entry.text())) {
                program.extend(bare(entry));
            }
            if (entry.kind() == Entry.Kind.SIGNATURE && !defined.contains(entry.name())) {
                if (entries.size() == 1) {
                    // Its own errors show now. Among others it may need their types, and is checked with its function.
                    program.extend(Input.of(Script.sourceName(entry), entry.text() + "\nsymbol " + entry.name()));
                }
                signatures.put(entry.name(), entry);
                continue;
            }
            if (entry.kind() == Entry.Kind.CLAUSE
                    && defined.add(entry.name())
                    && signatures.containsKey(entry.name())) {
                changed.add(signatures.remove(entry.name()), isVariable);
            }
            changed.add(entry, isVariable);
        }
        boolean onlyAdds = programIsCurrent
                && entries.size() == 1
                && entries.get(0).kind() == Entry.Kind.CLAUSE
                // Whether a `when` is misplaced shows only beside the rule before it.
                && !entries.get(0).name().equals("when")
                && changed.endsWithNewFunction()
                && !program.names().contains(entries.get(0).name());
        program = onlyAdds ? program.extend(changed.input(entries)) : compiler.compile(changed.inputs());
        script = changed;
        waiting.clear();
        waiting.putAll(signatures);
    }

    /** Adds a declaration and a constant that it needs. The constant goes first, so it parts no function's clauses. */
    void declareWith(Entry constant, Entry entry) {
        Script before = script;
        script = script.copy();
        script.addFirst(constant);
        boolean done = false;
        try {
            declare(List.of(entry), false);
            done = true;
        } finally {
            script = done ? script : before;
        }
    }

    /** Tells a pattern's variables from its integers and constructors, which need no capital letter. */
    private Predicate<String> variables(List<Entry> entries) {
        Set<String> constructors = new HashSet<>();
        for (Entry entry : entries) {
            List<String> words = entry.words();
            for (int i = 1; i < words.size() && words.get(0).equals("data"); i++) {
                if (words.get(i - 1).equals("=") || words.get(i - 1).equals("|")) {
                    constructors.add(words.get(i));
                }
            }
        }
        Map<String, Boolean> known = new HashMap<>();
        return word -> !constructors.contains(word) && known.computeIfAbsent(word, this::isVariable);
    }

    private boolean isVariable(String word) {
        try {
            Term pattern =
                    program.parse("case _ of { " + word + " -> _ }").parts().get(1);
            return pattern.kind() == Term.Kind.PATTERN_VARIABLE;
        } catch (InputException constructorWithoutItsFields) {
            return false;
        }
    }

    /** Takes a rule out, or returns why not. */
    Optional<String> retract(Entry rule) {
        Script changed = script.copy();
        changed.add(rule, word -> false);
        Program smaller = compiler.compile(changed.inputs());
        Optional<String> failure = smaller.warnings().stream()
                .filter(warning -> warning.file().equals(Script.sourceName(rule)))
                .map(Diagnostic::message)
                .findFirst();
        if (failure.isEmpty()) {
            program = smaller;
            script = changed;
        }
        return failure;
    }

    /** Compiles all declarations again, in another way. */
    void use(JnbeCompiler other) {
        program = other.compile(script.inputs());
        compiler = other;
    }

    /** The warnings about the declarations that have not been shown yet. */
    List<Diagnostic> newWarnings() {
        return relevant(program.warnings())
                .filter(warning -> shown.add(warning.toString()))
                .toList();
    }

    List<Diagnostic> check() {
        return relevant(compiler.check(script.inputs())).toList();
    }

    /** A rule that was taken out of a file is no longer found once the file has been loaded again. */
    private Stream<Diagnostic> relevant(List<Diagnostic> warnings) {
        return warnings.stream().filter(warning -> !script.retracts(warning.file()));
    }

    /** The files' declarations replace those that the session has. */
    void load(List<Entry> files) {
        load(script, files);
    }

    private void load(Script base, List<Entry> files) {
        Script changed = base.copy();
        changed.endFunction();
        files.forEach(file -> changed.add(file, word -> false));
        refused = files;
        program = compiler.compile(changed.inputs());
        script = changed;
        refused = List.of();
    }

    void reload() {
        load(Stream.concat(script.files().stream(), refused.stream()).toList());
    }

    /** Forgets everything, and loads these files. */
    void reset(List<Entry> files) {
        load(new Script(), files);
        waiting.clear();
    }
}
