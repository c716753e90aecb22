package dev.jnbe.compiler.types;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.load.SourceFile;
import dev.jnbe.compiler.resolve.Declarations;
import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.compiler.resolve.Partition;
import dev.jnbe.compiler.resolve.Resolved;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.types.Catalogue;
import dev.jnbe.runtime.types.DataType;
import dev.jnbe.runtime.types.Notes;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the sources say about types: their data declarations and signatures. */
final class Declared {
    /** A signature and its file. */
    record Signature(Item.Signature item, SourceFile file) {}

    /** A data declaration, its file and the type that it declares. */
    record Data(Item.Data item, SourceFile file, DataType type) {}

    /** A constructor and its data declaration. */
    record Constructor(Item.Constructor item, Data data) {}

    final Declarations declarations;

    /** The types of what was compiled before these sources. */
    final Catalogue compiled;

    /** These two are by {@link Notes#key}, since a program's name may hide one of the library. */
    private final Map<String, Signature> signatures = new HashMap<>();

    private final Map<String, Constructor> constructors = new HashMap<>();
    private final Map<String, Deque<Data>> types = new HashMap<>();
    private final Map<String, DataType> libraryTypes = new HashMap<>();
    private final Map<String, Deque<Constructor>> borrowed = new HashMap<>();
    private final Map<Definition, Integer> order = new HashMap<>();

    /** With {@code ownSignaturesOnly}, a signature counts only in the unit that declares its name. */
    Declared(Resolved program, List<Partition.Part> parts, boolean ownSignaturesOnly) {
        this.declarations = program.declarations();
        this.compiled = new Catalogue(program.loaded().linkage());
        for (Partition.Part part : parts) {
            int first = order.size();
            for (Definition definition : part.definitions()) {
                order.put(definition, order.size());
            }
            for (SourceFile file : part.files()) {
                for (Item item : file.items) {
                    Run.poll();
                    if (item instanceof Item.Signature signature) {
                        Head head = new Head(signature.name(), file.isLibrary());
                        if (!ownSignaturesOnly || order.getOrDefault(definition(head), -1) >= first) {
                            signatures.putIfAbsent(Notes.key(head), new Signature(signature, file));
                        }
                    } else if (item instanceof Item.Data data) {
                        add(data, file, part.identity().name());
                    }
                }
            }
        }
    }

    private void add(Item.Data item, SourceFile file, String unit) {
        DataType ofPrelude = repeated(item);
        int parameters = item.parameters().size();
        DataType own = file.isLibrary()
                ? DataType.ofLibrary(item.name(), parameters)
                : DataType.declared(item.name(), unit, parameters);
        Data data = new Data(item, file, ofPrelude == null ? own : ofPrelude);
        if (file.isLibrary()) {
            libraryTypes.put(item.name(), own);
        } else if (ofPrelude == null) {
            addFirst(types, item.name(), data);
        }
        for (Item.Constructor constructor : item.constructors()) {
            if (!Declarations.isOfPrelude(constructor)) {
                Head head = new Head(constructor.name(), file.isLibrary());
                constructors.put(Notes.key(head), new Constructor(constructor, data));
            } else if (ofPrelude == null || !Catalogue.constructs(constructor.name(), ofPrelude)) {
                addFirst(borrowed, constructor.name(), new Constructor(constructor, data));
            }
        }
    }

    private static <T> void addFirst(Map<String, Deque<T>> lists, String name, T element) {
        Deque<T> list = lists.get(name);
        if (list == null) {
            list = new ArrayDeque<>(1);
            lists.put(name, list);
        }
        list.addFirst(element);
    }

    private static <T> Collection<T> get(Map<String, Deque<T>> lists, String name) {
        Deque<T> list = lists.get(name);
        return list == null ? List.of() : list;
    }

    /** The type of the prelude that this declares again: it has its name, its parameters and a constructor of it. */
    static @Nullable DataType repeated(Item.Data data) {
        DataType type = DataType.ofPrelude(data.name());
        // η would be wrong for pairs with a second constructor.
        if (type == null
                || type.parameters() != data.parameters().size()
                || (data.name().equals(Head.PAIR) && data.constructors().size() > 1)) {
            return null;
        }
        for (Item.Constructor constructor : data.constructors()) {
            if (Declarations.isOfPrelude(constructor) && Catalogue.constructs(constructor.name(), type)) {
                return type;
            }
        }
        return null;
    }

    @Nullable
    Definition definition(Head head) {
        return declarations.definition(head);
    }

    /** Its place in the sources. */
    int order(Definition definition) {
        return requireNonNull(order.get(definition));
    }

    /** The first signature of a name of the program or of the library. */
    @Nullable
    Signature signature(Head head) {
        return signatures.get(Notes.key(head));
    }

    @Nullable
    Constructor constructor(Head head) {
        return constructors.get(Notes.key(head));
    }

    /** Where other data types declare this constructor of the prelude, the last first. */
    Collection<Constructor> borrowers(String name) {
        return get(borrowed, name);
    }

    @Nullable
    DataType dataType(String name, SourceFile from) {
        DataType own = from.isLibrary() ? null : ownType(name, from);
        if (own != null || !from.seesLibrary(Notes.LIBRARY_UNIT) || DataType.ofPrelude(name) != null) {
            return own;
        }
        return libraryTypes.containsKey(name) ? libraryTypes.get(name) : compiled.libraryType(name);
    }

    private @Nullable DataType ownType(String name, SourceFile from) {
        DataType visible = null;
        for (Data data : get(types, name)) {
            if (data.file == from || (visible == null && from.sees(data.file))) {
                visible = data.type;
            }
        }
        return visible != null ? visible : compiled.declaredType(name);
    }
}
