package dev.jnbe.cli.repl;

import dev.jnbe.Input;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that a session has declared, as sources of which the later replace the earlier. A source is one entry, or a
 * function's clauses with the signature that came before them.
 */
final class Script {
    private final List<List<Entry>> sources;
    private final Set<String> uses;

    /** Whether the last source is a function that a clause would continue. */
    private boolean open;

    Script() {
        this(List.of(), Set.of(), false);
    }

    private Script(List<List<Entry>> sources, Set<String> uses, boolean open) {
        this.sources = new ArrayList<>(sources);
        this.uses = new TreeSet<>(uses);
        this.open = open;
    }

    Script copy() {
        return new Script(sources, uses, open);
    }

    /** Ends the current function, as any other item would in a file. */
    void endFunction() {
        open = false;
    }

    void add(Entry entry, Predicate<String> isVariable) {
        switch (entry.kind()) {
            case CLAUSE -> addClause(entry, isVariable);
            case USE -> uses.add(String.join(" ", entry.words()));
            default -> {
                sources.removeIf(source -> source.size() == 1 && supersedes(entry, source.get(0)));
                sources.add(List.of(entry));
            }
        }
        open = entry.kind() == Entry.Kind.CLAUSE || entry.kind() == Entry.Kind.SIGNATURE;
    }

    void addFirst(Entry entry) {
        sources.add(0, List.of(entry));
    }

    /** The compiler replaces declarations and rules; a file that is loaded again replaces itself. */
    private static boolean supersedes(Entry later, Entry earlier) {
        return later.kind() == Entry.Kind.FILE
                && earlier.kind() == Entry.Kind.FILE
                && later.text().equals(earlier.text());
    }

    private void addClause(Entry clause, Predicate<String> isVariable) {
        List<Entry> function = new ArrayList<>();
        if (open && last().get(0).name().equals(clause.name())) {
            function.addAll(sources.remove(sources.size() - 1));
        }
        List<String> patterns = clause.patterns(isVariable);
        int position = function.size();
        for (int i = 0; i < function.size(); i++) {
            Entry earlier = function.get(i);
            if (earlier.kind() == Entry.Kind.CLAUSE
                    && earlier.patterns(isVariable).equals(patterns)) {
                function.remove(i);
                position = i;
                break;
            } else if (earlier.kind() == Entry.Kind.CLAUSE && excludes(earlier, clause, isVariable)) {
                function.clear();
                position = 0;
            }
        }
        function.add(position, clause);
        sources.add(List.copyOf(function));
    }

    /** Whether the later clause would be refused or never reached, so that it must be meant as a new definition. */
    private static boolean excludes(Entry earlier, Entry later, Predicate<String> isVariable) {
        return earlier.arity() != later.arity()
                || earlier.patterns(isVariable).stream().allMatch("_"::equals);
    }

    private List<Entry> last() {
        return sources.get(sources.size() - 1);
    }

    /** Whether the last source is one clause and nothing else. */
    boolean endsWithNewFunction() {
        return last().size() == 1 && last().get(0).kind() == Entry.Kind.CLAUSE;
    }

    /** Whether the source of this name takes a rule out. */
    boolean retracts(String sourceName) {
        return sources.stream()
                .map(source -> source.get(0))
                .anyMatch(entry -> entry.kind() == Entry.Kind.RETRACTION
                        && sourceName(entry).equals(sourceName));
    }

    List<Entry> files() {
        return sources.stream()
                .map(source -> source.get(0))
                .filter(entry -> entry.kind() == Entry.Kind.FILE)
                .toList();
    }

    List<Input> inputs() {
        return sources.stream()
                .map(source -> source.get(0).kind() == Entry.Kind.RETRACTION
                        ? input(source).retracting()
                        : input(source).revising())
                .toList();
    }

    Input input(List<Entry> source) {
        Entry first = source.get(0);
        if (first.kind() == Entry.Kind.FILE) {
            return Input.of(Path.of(first.text()));
        }
        Stream<String> items = Stream.concat(source.stream().map(Entry::text), uses.stream());
        return Input.of(sourceName(first), items.collect(Collectors.joining("\n")));
    }

    static String sourceName(Entry entry) {
        return "<line " + entry.line() + ">";
    }
}
