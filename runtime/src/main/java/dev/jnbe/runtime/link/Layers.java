package dev.jnbe.runtime.link;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An immutable map that grows by whole layers. Layers of like size are merged, so there are logarithmically few. */
public final class Layers<V> {
    private final Map<String, V> top;
    private final @Nullable Layers<V> below;

    public Layers(Map<String, V> top, @Nullable Layers<V> below) {
        this.top = top;
        this.below = below;
    }

    /** Takes the map over. Its entries hide older ones. */
    public Layers<V> with(Map<String, V> layer) {
        Layers<V> rest = this;
        while (rest != null && rest.top.size() <= 2 * layer.size()) {
            for (Map.Entry<String, V> entry : rest.top.entrySet()) {
                layer.putIfAbsent(entry.getKey(), entry.getValue());
            }
            rest = rest.below;
        }
        return layer.isEmpty() ? this : new Layers<>(layer, rest);
    }

    public @Nullable V get(String key) {
        for (Layers<V> layer = this; layer != null; layer = layer.below) {
            V value = layer.top.get(key);
            if (value != null) {
                return value;
            }
        }
        return null;
    }
}
