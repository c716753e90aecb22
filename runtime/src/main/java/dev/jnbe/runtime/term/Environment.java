package dev.jnbe.runtime.term;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the names in scope stand for, in a walk that enters and leaves binders. */
public final class Environment<T> {
    private record Entry<T>(
            String name, T meaning, @Nullable Entry<T> hidden) {}

    private final Map<String, Entry<T>> visible = new HashMap<>();
    private final List<Entry<T>> entries = new ArrayList<>();

    public int depth() {
        return entries.size();
    }

    public @Nullable T find(String name) {
        Entry<T> entry = visible.get(name);
        return entry == null ? null : entry.meaning();
    }

    public Set<String> names() {
        return visible.keySet();
    }

    public void bind(String name, T meaning) {
        Entry<T> entry = new Entry<>(name, meaning, visible.get(name));
        visible.put(name, entry);
        entries.add(entry);
    }

    /** Leaves every binder that was entered since {@link #depth} returned this number. */
    public void restore(int depth) {
        while (entries.size() > depth) {
            Entry<T> entry = entries.remove(entries.size() - 1);
            if (entry.hidden() == null) {
                visible.remove(entry.name());
            } else {
                visible.put(entry.name(), entry.hidden());
            }
        }
    }
}
