package dev.jnbe.compiler.load;

import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.text.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lets {@code .rec} files include one text: the first declares what is in it, and the others import that file. */
final class RecBases {
    private final Map<String, SourceFile> firstReaders = new HashMap<>();

    /** The map has the identity of the file of each text that this one is made of. */
    void share(SourceFile file, Map<Source, String> paths) {
        Set<Source> shared = new HashSet<>();
        for (Map.Entry<Source, String> path : paths.entrySet()) {
            SourceFile first = firstReaders.putIfAbsent(path.getValue(), file);
            if (first != null && first != file) {
                shared.add(path.getKey());
                file.imports.add(first);
            }
        }
        if (shared.isEmpty()) {
            return;
        }
        List<Item> own = new ArrayList<>();
        for (Item item : file.items) {
            if (item instanceof Item.Data sort) {
                addOwnConstructors(sort, shared, own);
            } else if (item.isQuery() || item instanceof Item.Use || !isIn(item.place(), shared)) {
                own.add(item);
            }
        }
        file.items.clear();
        file.items.addAll(own);
        // It is no longer the source that a jar may have been compiled from.
        file.digest = new Digest().add(file.digest).add("shared").hex();
    }

    private static void addOwnConstructors(Item.Data sort, Set<Source> shared, List<Item> own) {
        List<Item.Constructor> constructors = new ArrayList<>();
        for (Item.Constructor constructor : sort.constructors()) {
            if (!isIn(constructor.place(), shared)) {
                constructors.add(constructor);
            }
        }
        if (!constructors.isEmpty() || !isIn(sort.place(), shared)) {
            own.add(new Item.Data(sort.name(), sort.parameters(), constructors, sort.place()));
        }
    }

    private static boolean isIn(Place place, Set<Source> texts) {
        return texts.contains(place.source());
    }
}
