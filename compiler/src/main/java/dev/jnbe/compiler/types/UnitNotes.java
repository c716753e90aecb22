package dev.jnbe.compiler.types;

import dev.jnbe.compiler.load.SourceFile;
import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.compiler.resolve.Partition;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.text.Problem;
import dev.jnbe.runtime.types.Notes;
import dev.jnbe.runtime.types.Scheme;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The {@link Notes} of a unit that is compiled from source. A name's type is inferred when its entry is read. */
final class UnitNotes extends AbstractMap<String, String> {
    private final ProgramTypes types;
    private final Map<String, Definition> definitions = new LinkedHashMap<>();

    /** The entries that need no inference. */
    private final Map<String, String> written = new HashMap<>();

    private UnitNotes(ProgramTypes types) {
        this.types = types;
    }

    static Map<String, String> of(Partition.Part part, ProgramTypes types) {
        UnitNotes notes = new UnitNotes(types);
        for (Definition definition : part.definitions()) {
            Run.poll();
            notes.definitions.put(
                    Notes.key(new Head(definition.name, definition.heading().builtin())), definition);
        }
        for (SourceFile file : part.files()) {
            for (Item item : file.items) {
                if (item instanceof Item.Data data) {
                    notes.add(data, part);
                } else if (item instanceof Item.Signature signature) {
                    Scheme narrowed = FileVocabulary.narrowed(types.declared, signature.name());
                    if (narrowed != null) {
                        notes.written.put(Notes.key(new Head(signature.name(), false)), narrowed.text());
                    }
                }
            }
        }
        return notes;
    }

    private void add(Item.Data data, Partition.Part part) {
        if (types.declared.repeated(data) == null) {
            written.put(
                    Notes.dataKey(data.name()), String.valueOf(data.parameters().size()));
        }
        for (Item.Constructor constructor : data.constructors()) {
            List<Scheme> borrowed = new ArrayList<>();
            for (Declared.Constructor borrower : types.declared.borrowers(constructor.name())) {
                if (part.files().contains(borrower.data().file())) {
                    FileVocabulary.addBorrowed(types.declared, borrower, borrowed);
                }
            }
            if (!borrowed.isEmpty()) {
                written.put(Notes.key(new Head(constructor.name(), true)), Notes.types(borrowed));
            }
        }
    }

    @Override
    public @Nullable String get(@Nullable Object key) {
        Definition definition = definitions.get(key);
        if (definition == null) {
            return written.get(key);
        }
        Verdict verdict = types.verdict(definition);
        Problem cause = verdict.cause();
        if (cause == null) {
            // Rules do not change the type of an operator or projection.
            return definition.heading().builtin() ? null : verdict.scheme().text();
        }
        // A jar does not depend on the directory that it was compiled in.
        Place place = cause.place();
        String where =
                place.line() == 0 ? "" : SourceFile.shorten(place.source().name()) + ":" + place.line() + ": ";
        return Notes.fault(where + cause.message());
    }

    @Override
    public Set<Map.Entry<String, String>> entrySet() {
        Map<String, String> all = new TreeMap<>(written);
        for (String key : definitions.keySet()) {
            String note = get(key);
            if (note != null) {
                all.put(key, note);
            }
        }
        return Collections.unmodifiableMap(all).entrySet();
    }
}
