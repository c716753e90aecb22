package dev.jnbe.runtime.eval;

import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.FlatBuilder;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.value.Data;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The heads of a term that is being read back, and the value that each stands for. */
final class Heads {
    private static final int CACHED = 32;

    private final FlatBuilder out;
    private final List<Value> links = new ArrayList<>();
    private final IdentityHashMap<Value, Integer> indexes = new IdentityHashMap<>(8);
    private final Class<?>[] cachedClasses = new Class<?>[CACHED];
    private final int[] cachedIndexes = new int[CACHED];
    private @Nullable Value last;
    private int lastIndex;

    Heads(FlatBuilder out) {
        this.out = out;
    }

    /** Adds a symbol, or a variable that is bound outside the term. */
    void add(Value head) {
        if (head != last) {
            lastIndex = indexOf(head);
            last = head;
        }
        out.add(Flat.HEAD, lastIndex);
    }

    void addConstructor(Data data) {
        int slot = data.index() % CACHED;
        if (cachedClasses[slot] != data.getClass()) {
            cachedIndexes[slot] = indexOf(Symbol.of(data));
            cachedClasses[slot] = data.getClass();
        }
        out.add(Flat.HEAD, cachedIndexes[slot]);
    }

    private int indexOf(Value head) {
        Integer index = indexes.get(head);
        if (index == null) {
            index = out.declare(head instanceof Symbol symbol ? symbol.head() : new Head(head.toString(), false));
            indexes.put(head, index);
            links.add(head);
        }
        return index;
    }

    List<Value> links() {
        return links;
    }
}
