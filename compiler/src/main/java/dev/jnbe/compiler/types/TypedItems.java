package dev.jnbe.compiler.types;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.load.SourceFile;
import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.compiler.resolve.Resolved;
import dev.jnbe.compiler.syntax.Parser;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.link.Heading;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.term.FlatBuilder;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.term.TypeExpr;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.text.Problem;
import dev.jnbe.runtime.text.Refusal;
import dev.jnbe.runtime.text.Source;
import dev.jnbe.runtime.types.Catalogue;
import dev.jnbe.runtime.types.Context;
import dev.jnbe.runtime.types.Monotype;
import dev.jnbe.runtime.types.TypeError;
import dev.jnbe.runtime.types.TypeReader;
import dev.jnbe.runtime.types.Unifier;
import dev.jnbe.runtime.types.Vocabulary;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Checks the signatures and {@code long} queries of the sources, and reports the faults in all that they reach. */
final class TypedItems {
    private final ProgramTypes types;
    private final Declared declared;
    private final Catalogue whole;
    private final List<Problem> errors = new ArrayList<>();
    private final Set<Definition> reported = new HashSet<>();

    /** For the last error in a definition, the item that has it checked. */
    private final IdentityHashMap<Problem, Problem> notes = new IdentityHashMap<>();

    private TypedItems(ProgramTypes types, Linkage linkage) {
        this.types = types;
        this.declared = types.declared;
        this.whole = new Catalogue(linkage);
    }

    static void check(Resolved program, ProgramTypes types, Linkage linkage) {
        TypedItems items = new TypedItems(types, linkage);
        for (SourceFile file : program.loaded().files()) {
            for (Item item : hasCheckedItems(file) ? file.items : List.<Item>of()) {
                if (item instanceof Item.Signature signature) {
                    items.signature(signature, file);
                }
            }
        }
        for (Resolved.Query query : program.queries()) {
            if (query.item() instanceof Item.Expand expansion) {
                items.query(expansion);
            }
        }
        if (!items.errors.isEmpty()) {
            throw new Refusal(items.problems());
        }
    }

    /** The sorts of a {@code .rec} file have been checked by its parser, and the library by its tests. */
    static boolean hasCheckedItems(SourceFile file) {
        return !file.isRec() && !file.isCompiled() && !file.isLibrary();
    }

    private List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        for (Problem error : Problem.inOrder(errors.subList(0, Math.min(errors.size(), Parser.MAX_PROBLEMS)))) {
            problems.add(error);
            Problem note = notes.get(error);
            if (note != null) {
                problems.add(note);
            }
        }
        return problems;
    }

    private void signature(Item.Signature item, SourceFile file) {
        Run.poll();
        Head head = new Head(item.name(), false);
        Declared.Signature first = requireNonNull(declared.signature(head));
        if (first.item() != item) {
            Place earlier = first.item().place();
            String where = earlier.line() == 0 ? "" : " at " + earlier;
            errors.add(Problem.error(item.place(), "`" + item.name() + "` already has a signature" + where));
            return;
        }
        if (declared.definition(head) == null && declared.declarations.compiled(item.name()) == null) {
            head = new Head(item.name(), true);
        }
        Definition definition = declared.definition(head);
        if (definition != null && !report(Set.of(definition), item.place(), "signature")) {
            return;
        }
        if (definition == null || head.builtin() || declared.constructor(head) != null) {
            requireInstance(first, head, file);
        }
    }

    /** The signature of a name that has a type without it may only narrow that type. */
    private void requireInstance(Declared.Signature signature, Head head, SourceFile file) {
        Place place = signature.item().place();
        Monotype claimed;
        try {
            claimed = FileVocabulary.read(declared, signature);
        } catch (TypeError error) {
            errors.add(Problem.error(place.source().at(error.at()), error.reason()));
            return;
        }
        Symbol symbol = head.builtin() ? null : declared.declarations.compiled(head.name());
        Vocabulary vocabulary = symbol != null ? declared.compiled : new FileVocabulary(declared, file, types);
        if (symbol != null && symbol.heading().kind() == Heading.Kind.INERT && !hasType(head, vocabulary)) {
            return;
        }
        FlatBuilder name = new FlatBuilder();
        name.head(head.name(), head.builtin());
        try {
            new Context(new Unifier(), vocabulary).check(name.build(), claimed);
        } catch (TypeError error) {
            errors.add(Problem.error(place, error.reason()));
        }
    }

    private static boolean hasType(Head head, Vocabulary vocabulary) {
        try {
            return !vocabulary.typesOf(head).isEmpty();
        } catch (TypeError untyped) {
            return false;
        }
    }

    /** The query is checked as it will be run: against the notes of the whole program. */
    private void query(Item.Expand query) {
        Source source = query.place().source();
        Phrase phrase = new Phrase(query.term(), source);
        Set<Definition> mentions = new LinkedHashSet<>();
        phrase.addMentions(declared, Set.of(), mentions);
        boolean sound = report(mentions, query.place(), "query");
        Unifier unifier = new Unifier();
        TypeExpr written = query.type();
        Monotype type;
        try {
            type = written == null ? unifier.fresh() : new TypeReader(whole).read(written);
        } catch (TypeError error) {
            errors.add(Problem.error(source.at(error.at()), error.reason()));
            return;
        }
        try {
            if (sound) {
                new Context(unifier, whole).check(phrase.flat, type);
            }
        } catch (TypeError error) {
            errors.add(phrase.locate(error));
        }
    }

    /** Reports the faults in all that these definitions reach, each once, and says whether there are none. */
    private boolean report(Set<Definition> roots, Place item, String kind) {
        boolean sound = true;
        ArrayDeque<Definition> pending = new ArrayDeque<>(roots);
        while (!pending.isEmpty()) {
            Run.poll();
            Definition definition = pending.pop();
            Verdict verdict = types.verdict(definition);
            sound &= verdict.cause() == null;
            if (verdict.cause() == null || !reported.add(definition)) {
                continue;
            }
            errors.addAll(verdict.problems());
            pending.addAll(verdict.mentions());
            if (!verdict.problems().isEmpty()) {
                explain(verdict.problems().get(verdict.problems().size() - 1), definition, item, kind);
            }
        }
        return sound;
    }

    private void explain(Problem error, Definition definition, Place item, String kind) {
        String name = "`" + definition.name + "`";
        Declared.Signature signature = declared.signature(definition.head());
        Place place = signature == null ? item : signature.item().place();
        String why = signature == null ? " because this " + kind + " reaches it" : " against this signature";
        if (place.source() != error.place().source()
                || place.line() != error.place().line()) {
            notes.put(error, new Problem(Problem.Severity.NOTE, place, name + " is checked" + why));
        }
    }
}
