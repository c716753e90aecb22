package dev.jnbe.runtime.types;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.term.Ints;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The places of a normal form that η-expansion has to look at, from left to right: binders, and neutral terms. */
final class Sites {
    private final Ints positions = new Ints();
    private final Ints depths = new Ints();
    private final List<@Nullable Monotype> types = new ArrayList<>();

    void addBinder(int position, int depth) {
        add(position, depth, null);
    }

    /** Keeps the term unless its type is known to be neither a function nor a pair. */
    void addNeutral(int position, int depth, Monotype type) {
        if (!type.resolved().isBase()) {
            add(position, depth, type);
        }
    }

    private void add(int position, int depth, @Nullable Monotype type) {
        positions.add(position);
        depths.add(depth);
        types.add(type);
    }

    /** Past the last site it is a position that no term has. */
    int position(int site) {
        return site < types.size() ? positions.get(site) : -1;
    }

    /** The number of variables in scope. */
    int depth(int site) {
        return depths.get(site);
    }

    /** The type of the term if it has to be expanded. One that nothing has determined is a base type. */
    @Nullable
    Monotype shortAt(int site) {
        Monotype type = types.get(site);
        return type != null && (type.resolved().isFunction() || type.resolved().isPair()) ? type : null;
    }

    boolean allLong() {
        for (int site = 0; site < types.size(); site++) {
            Run.poll();
            if (shortAt(site) != null) {
                return false;
            }
        }
        return true;
    }
}
