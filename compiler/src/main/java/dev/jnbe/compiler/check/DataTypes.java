package dev.jnbe.compiler.check;

import dev.jnbe.compiler.core.Key;
import dev.jnbe.compiler.load.SourceFile;
import dev.jnbe.compiler.resolve.Resolved;
import dev.jnbe.runtime.domain.Linkage;
import dev.jnbe.runtime.domain.Prelude;
import dev.jnbe.runtime.domain.Symbol;
import dev.jnbe.runtime.domain.Unit;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.Item;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which constructors belong together. One of the prelude's belongs to every type that declares it again. */
final class DataTypes {
    private final Map<Key, List<Set<Key>>> types = new HashMap<>();

    DataTypes(Resolved program, Linkage linkage) {
        for (SourceFile file : program.loaded().files()) {
            for (Item item : file.items) {
                if (item instanceof Item.Data data) {
                    add(data.constructors().stream()
                            .map(constructor -> Key.of(linkage.resolve(new Head(constructor.name(), false))))
                            .toList());
                }
            }
        }
        program.loaded().linkage().units().forEach(this::addCompiled);
        addCompiled(Prelude.UNIT);
    }

    /** A unit lists a type's constructors together, with rising tags. */
    private void addCompiled(Unit unit) {
        List<Key> type = new ArrayList<>();
        for (Symbol symbol : unit.symbols()) {
            if (symbol.heading().isConstructor()) {
                if (!type.isEmpty()
                        && symbol.heading().tag() <= type.get(type.size() - 1).tag()) {
                    add(type);
                    type.clear();
                }
                type.add(Key.of(symbol));
            }
        }
        add(type);
    }

    private void add(List<Key> constructors) {
        Set<Key> type = new LinkedHashSet<>(constructors);
        for (Key constructor : type) {
            types.computeIfAbsent(constructor, key -> new ArrayList<>()).add(type);
        }
    }

    /** The types that have all these keys, the program's own first. An integer belongs to none. */
    List<Set<Key>> holding(Set<Key> keys) {
        return types.getOrDefault(keys.iterator().next(), List.of()).stream()
                .filter(type -> type.containsAll(keys))
                .toList();
    }
}
