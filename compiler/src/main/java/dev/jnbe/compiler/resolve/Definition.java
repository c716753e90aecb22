package dev.jnbe.compiler.resolve;

import dev.jnbe.compiler.load.SourceFile;
import dev.jnbe.runtime.link.Heading;
import dev.jnbe.runtime.link.Native;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.term.Laws;
import dev.jnbe.runtime.text.Place;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A declared name of a source, with its clauses and with its rules from every file. Their names are resolved. */
public final class Definition {
    /** A rule, and the file whose {@code use} items hold for it. */
    public record Rule(Item.Rule item, SourceFile file) {}

    public final String name;
    public final SourceFile file;
    public final Place place;
    public final List<Item.Clause> clauses = new ArrayList<>(1);
    public final List<Rule> rules = new ArrayList<>();

    /** The clauses of an opaque function, which still give it its type. */
    public final List<Item.Clause> hiddenClauses = new ArrayList<>();

    /** The definitions that its clauses and rules mention. */
    public final Set<Definition> references = new LinkedHashSet<>(4);

    /** The names of the compiled units whose declarations they mention. */
    final Set<String> compiledReferences = new LinkedHashSet<>();

    /** The names of the standard library that they mention. */
    public final List<String> libraryUses = new ArrayList<>();

    /** Its place among all definitions. */
    int number;

    Heading.Kind kind;
    int arity;
    int tag;
    Laws laws = Laws.NONE;
    boolean builtin;
    boolean opaque;
    boolean recursive;

    /** Whether it is a constructor like the successor: the only one of its type with one field, and that of its type. */
    boolean successor;

    Definition(String name, Heading.Kind kind, int arity, SourceFile file, Place place) {
        this.name = name;
        this.kind = kind;
        this.arity = arity;
        this.file = file;
        this.place = place;
        this.builtin = file.isLibrary();
    }

    /** The same definition without its clauses and rules, to be given others of the same meaning. */
    public Definition emptyCopy() {
        Definition copy = new Definition(name, kind, arity, file, place);
        copy.references.addAll(references);
        copy.tag = tag;
        copy.laws = laws;
        copy.builtin = builtin;
        copy.recursive = recursive;
        copy.successor = successor;
        return copy;
    }

    public Head head() {
        return new Head(name, builtin);
    }

    /** Whether it only takes the rules of an operator or projection. */
    public boolean isStandIn() {
        return builtin && !file.isLibrary();
    }

    /** Whether it is the standard library's, and the program has given it no rule. */
    public boolean isPlainLibrary() {
        for (Rule rule : rules) {
            if (!rule.file().isLibrary()) {
                return false;
            }
        }
        return file.isLibrary();
    }

    /** Whether it was made opaque, and had nothing to lose by that. */
    public boolean isOpaqueInVain() {
        return opaque && hiddenClauses.isEmpty() && !file.isRec();
    }

    public int arity() {
        return arity;
    }

    /** Whether a stuck case at the head of a clause blocks the clause. */
    public boolean keepsCallsFolded() {
        return recursive || !rules.isEmpty() || wrapped() != null;
    }

    /** The function of the runtime that it stands for, if it is such a function of a library. */
    public @Nullable Native wrapped() {
        return file.isLibrary() ? Native.behind(name) : null;
    }

    public boolean isRecursive() {
        return recursive;
    }

    /** With {@code runs}, a successor's values count the cells below them. */
    public Heading heading(boolean runs) {
        return new Heading(
                name, kind, arity, tag, builtin, clauses.isEmpty() ? "" : binders(), runs && successor, laws);
    }

    /** Each parameter is named after the first clause that names it, or else after a variable in its pattern. */
    private String binders() {
        String[] names = new String[arity];
        for (Item.Clause clause : clauses) {
            Expr body = clause.body();
            for (int i = 0; i < arity; i++) {
                if (i >= clause.patterns().size() && body instanceof Expr.Lambda lambda) {
                    names[i] = lambda.parameter();
                    body = lambda.body();
                } else if (names[i] == null
                        && clause.patterns().get(i) instanceof Expr.Binder binder
                        && !binder.isWildcard()) {
                    names[i] = binder.text();
                }
            }
        }
        for (int i = 0; i < arity; i++) {
            for (int j = 0; names[i] == null && j < clauses.size(); j++) {
                if (clauses.get(j).patterns().get(i) instanceof Expr.Apply apply
                        && apply.argument() instanceof Expr.Binder binder
                        && !binder.isWildcard()) {
                    names[i] = binder.text();
                }
            }
            names[i] = names[i] == null ? "x" : names[i];
        }
        return String.join(" ", names);
    }
}
