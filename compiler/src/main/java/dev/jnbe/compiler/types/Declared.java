package dev.jnbe.compiler.types;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.load.SourceFile;
import dev.jnbe.compiler.resolve.Declarations;
import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.compiler.resolve.Partition;
import dev.jnbe.compiler.resolve.Resolved;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.domain.Linkage;
import dev.jnbe.runtime.domain.Symbol;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.types.Catalogue;
import dev.jnbe.runtime.types.DataType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What the sources say about types: their data declarations and signatures, and which file sees which. */
final class Declared {
    /** A signature and its file. */
    record Signature(Item.Signature item, SourceFile file) {}

    /** A data declaration, its file and the type that it declares. */
    record Data(Item.Data item, SourceFile file, DataType type) {}

    /** A constructor and its data declaration. */
    record Constructor(Item.Constructor item, Data data) {}

    final Declarations declarations;

    /** What was compiled before these sources. */
    final Linkage base;

    final Catalogue compiled;

    private final List<SourceFile> roots;
    private final Map<String, Signature> signatures = new HashMap<>();
    private final Map<String, List<Data>> types = new HashMap<>();
    private final Map<String, Constructor> constructors = new HashMap<>();
    private final Map<String, List<Constructor>> borrowed = new HashMap<>();
    private final Map<Definition, Integer> order = new HashMap<>();
    private final Map<SourceFile, Set<SourceFile>> imported = new ConcurrentHashMap<>();

    Declared(Resolved program, List<Partition.Part> parts) {
        this.declarations = program.declarations();
        this.base = program.loaded().linkage();
        this.compiled = new Catalogue(base);
        this.roots = program.loaded().roots();
        for (Partition.Part part : parts) {
            for (Definition definition : part.definitions()) {
                order.put(definition, order.size());
            }
            for (SourceFile file : part.files()) {
                for (Item item : file.items) {
                    Run.poll();
                    if (item instanceof Item.Signature signature) {
                        signatures.putIfAbsent(signature.name(), new Signature(signature, file));
                    } else if (item instanceof Item.Data data) {
                        add(data, file, part.identity().name());
                    }
                }
            }
        }
    }

    private void add(Item.Data item, SourceFile file, String unit) {
        DataType ofPrelude = repeated(item);
        DataType own = DataType.declared(item.name(), unit, item.parameters().size());
        Data data = new Data(item, file, ofPrelude == null ? own : ofPrelude);
        if (ofPrelude == null) {
            addFirst(types, item.name(), data);
        }
        for (Item.Constructor constructor : item.constructors()) {
            if (!isOfPrelude(constructor)) {
                constructors.put(constructor.name(), new Constructor(constructor, data));
            } else if (ofPrelude == null || !Catalogue.constructs(constructor.name(), ofPrelude)) {
                addFirst(borrowed, constructor.name(), new Constructor(constructor, data));
            }
        }
    }

    private static <T> void addFirst(Map<String, List<T>> lists, String name, T element) {
        List<T> list = new ArrayList<>(lists.getOrDefault(name, List.of()));
        list.add(0, element);
        lists.put(name, list);
    }

    /** The type of the prelude that this declares again: it has its name, its parameters and a constructor of it. */
    @Nullable
    DataType repeated(Item.Data data) {
        DataType type = DataType.ofPrelude(data.name());
        // η would be wrong for pairs with a second constructor.
        if (type == null
                || type.parameters() != data.parameters().size()
                || (data.name().equals(Head.PAIR) && data.constructors().size() > 1)) {
            return null;
        }
        for (Item.Constructor constructor : data.constructors()) {
            if (isOfPrelude(constructor) && Catalogue.constructs(constructor.name(), type)) {
                return type;
            }
        }
        return null;
    }

    private boolean isOfPrelude(Item.Constructor constructor) {
        Symbol builtin = base.builtin(constructor.name());
        return builtin != null
                && builtin.heading().isConstructor()
                && builtin.arity() == constructor.fields().size();
    }

    @Nullable
    Definition definition(Head head) {
        return head.builtin() ? declarations.standIn(head.name()) : declarations.declared(head.name());
    }

    /** Its place in the sources. */
    int order(Definition definition) {
        return requireNonNull(order.get(definition));
    }

    /** The first signature of the name. */
    @Nullable
    Signature signature(String name) {
        return signatures.get(name);
    }

    @Nullable
    Constructor constructor(String name) {
        return constructors.get(name);
    }

    /** Where other data types declare this constructor of the prelude, the last first. */
    List<Constructor> borrowers(String name) {
        return borrowed.getOrDefault(name, List.of());
    }

    @Nullable
    DataType dataType(String name, SourceFile from) {
        DataType visible = null;
        for (Data data : types.getOrDefault(name, List.of())) {
            if (data.file == from || (visible == null && sees(from, data.file))) {
                visible = data.type;
            }
        }
        return visible != null ? visible : compiled.dataType(name);
    }

    boolean sees(SourceFile from, SourceFile file) {
        if (from == file || roots.contains(from)) {
            return true;
        }
        Set<SourceFile> reached = imported.get(from);
        if (reached == null) {
            reached = new HashSet<>();
            addImports(from, reached);
            imported.put(from, reached);
        }
        return reached.contains(file);
    }

    private static void addImports(SourceFile file, Set<SourceFile> reached) {
        for (SourceFile next : file.imports) {
            if (reached.add(next)) {
                addImports(next, reached);
            }
        }
    }
}
