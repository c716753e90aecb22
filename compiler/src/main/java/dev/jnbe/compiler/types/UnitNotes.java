package dev.jnbe.compiler.types;

import dev.jnbe.compiler.load.SourceFile;
import dev.jnbe.compiler.resolve.Declarations;
import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.compiler.resolve.Partition;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.link.NoteIndex;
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
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The {@link Notes} of a unit that is compiled from source. A name's type is inferred when its entry is read. */
final class UnitNotes extends AbstractMap<String, String> implements NoteIndex.LazyNotes {
    private final ProgramTypes types;

    /** The types that earlier units have noted, if this one holds only what differs from them. */
    private final @Nullable ProgramTypes noted;

    private final Map<String, Definition> definitions = new HashMap<>();

    /** The entries that need no inference. */
    private final Map<String, String> written = new HashMap<>();

    private UnitNotes(ProgramTypes types, @Nullable ProgramTypes noted) {
        this.types = types;
        this.noted = noted;
    }

    static Map<String, String> of(Partition.Part part, ProgramTypes types) {
        UnitNotes notes = new UnitNotes(types, null);
        notes.addDefinitions(part);
        notes.addUses(part);
        notes.addDataTypes(part);
        return notes;
    }

    /** What the signatures for the names of other units change. */
    static Map<String, String> ofSignatures(List<Partition.Part> parts, ProgramTypes types, ProgramTypes ownTypes) {
        UnitNotes notes = new UnitNotes(types, ownTypes);
        for (Partition.Part part : parts) {
            notes.addDefinitions(part);
            for (SourceFile file : part.files()) {
                for (Item item : file.items) {
                    if (item instanceof Item.Signature signature) {
                        Scheme narrowed = FileVocabulary.narrowed(types.declared, signature.name());
                        if (narrowed != null) {
                            notes.written.put(Notes.key(new Head(signature.name(), false)), narrowed.text());
                        }
                    }
                }
            }
        }
        return notes;
    }

    private void addDefinitions(Partition.Part part) {
        // Without files, a unit has only free variables.
        for (Definition definition : part.files().isEmpty() ? List.<Definition>of() : part.definitions()) {
            Run.poll();
            definitions.put(Notes.key(definition.head()), definition);
        }
    }

    private void addUses(Partition.Part part) {
        Set<String> uses = new TreeSet<>();
        for (Definition definition : part.definitions()) {
            uses.addAll(definition.libraryUses);
        }
        if (!uses.isEmpty()) {
            written.put(Notes.USES_KEY, String.join(" ", uses));
        }
    }

    private void addDataTypes(Partition.Part part) {
        List<List<Head>> constructors = new ArrayList<>();
        Set<String> ofPrelude = new HashSet<>();
        for (SourceFile file : part.files()) {
            for (Item item : file.items) {
                if (item instanceof Item.Data data) {
                    addDataType(data, file, constructors, ofPrelude);
                }
            }
        }
        if (!constructors.isEmpty()) {
            written.put(Notes.CONSTRUCTORS_KEY, Notes.constructors(constructors));
        }
        for (String name : ofPrelude) {
            addBorrowed(name, part);
        }
    }

    private void addDataType(Item.Data data, SourceFile file, List<List<Head>> constructors, Set<String> ofPrelude) {
        if (Declared.repeated(data) == null) {
            String key = file.isLibrary() ? Notes.libraryDataKey(data.name()) : Notes.dataKey(data.name());
            written.put(key, String.valueOf(data.parameters().size()));
        }
        List<Head> own = new ArrayList<>();
        for (Item.Constructor constructor : data.constructors()) {
            boolean repeated = Declarations.isOfPrelude(constructor);
            own.add(new Head(constructor.name(), repeated || file.isLibrary()));
            if (repeated) {
                ofPrelude.add(constructor.name());
            }
        }
        if (!own.isEmpty()) {
            constructors.add(own);
        }
    }

    private void addBorrowed(String constructor, Partition.Part part) {
        List<Scheme> borrowed = new ArrayList<>();
        for (Declared.Constructor borrower : types.declared.borrowers(constructor)) {
            if (part.files().contains(borrower.data().file())) {
                FileVocabulary.addBorrowed(types.declared, borrower, borrowed);
            }
        }
        if (!borrowed.isEmpty()) {
            written.put(Notes.key(new Head(constructor, true)), Notes.types(borrowed));
        }
    }

    @Override
    public Set<String> possibleKeys() {
        Set<String> keys = new HashSet<>(definitions.keySet());
        keys.addAll(written.keySet());
        return keys;
    }

    @Override
    public @Nullable String get(@Nullable Object key) {
        Definition definition = definitions.get(key);
        if (definition == null) {
            return written.get(key);
        }
        String note = note(definition, types);
        return noted != null && Objects.equals(note, note(definition, noted)) ? null : note;
    }

    private static @Nullable String note(Definition definition, ProgramTypes types) {
        Verdict verdict = types.verdict(definition);
        Problem cause = verdict.cause();
        if (cause == null) {
            // Rules do not change the type of an operator or projection.
            return definition.isStandIn() ? null : verdict.scheme().text();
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
