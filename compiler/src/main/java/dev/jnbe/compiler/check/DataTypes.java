package dev.jnbe.compiler.check;

import dev.jnbe.compiler.core.Key;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.link.Prelude;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.link.Unit;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.types.Notes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which constructors belong together. One of the prelude's belongs to every type that declares it again. */
final class DataTypes {
    private final Map<Key, List<Set<Key>>> types = new HashMap<>();

    DataTypes(Linkage linkage) {
        for (Unit unit : linkage.units()) {
            String note = unit.code().notes().get(Notes.CONSTRUCTORS_KEY);
            if (note == null) {
                addByTags(unit);
                continue;
            }
            for (List<Head> type : Notes.readConstructors(note)) {
                add(type.stream().map(unit.linkage()::resolve).map(Key::of).toList());
            }
        }
        addByTags(Prelude.UNIT);
    }

    /** The prelude and jars of format 1 have no such note, but list a type's constructors together, with rising tags. */
    private void addByTags(Unit unit) {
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
