package dev.jnbe.runtime.eval;

import dev.jnbe.runtime.domain.Repeats;
import dev.jnbe.runtime.value.Value;
import java.util.Map;
import java.util.WeakHashMap;

/** The values that a comparison has taken to be equal: union-find. It keeps none alive, since they may be a stream's. */
final class Equivalence {
    private static final class Group {
        Group parent = this;
        int size = 1;
    }

    private final Repeats repeats = new Repeats();
    private final Map<Value, Group> groups = new WeakHashMap<>();

    /** Like {@link #unite}, but it starts only when the comparison has proved to be of a graph. */
    boolean uniteInGraph(Value left, Value right) {
        return repeats.areNoticed(left) && unite(left, right);
    }

    /** Says whether they were equal already. */
    boolean unite(Value left, Value right) {
        Group one = root(left);
        Group other = root(right);
        if (one != other) {
            Group larger = one.size >= other.size ? one : other;
            larger.size = one.size + other.size;
            one.parent = larger;
            other.parent = larger;
        }
        return one == other;
    }

    boolean areUnited(Value left, Value right) {
        return groups.containsKey(left) && groups.containsKey(right) && root(left) == root(right);
    }

    private Group root(Value value) {
        Group group = groups.get(value);
        if (group == null) {
            group = new Group();
            groups.put(value, group);
        }
        while (group.parent != group) {
            group.parent = group.parent.parent;
            group = group.parent;
        }
        return group;
    }
}
