package dev.jnbe.runtime.graph;

import dev.jnbe.runtime.term.Flattener;
import org.jspecify.annotations.Nullable;

/**
 * A set of numbered names, as a trie on the bits of the number. Null is the empty set. Sets share their nodes, so one
 * for each subterm of a large term takes little room.
 */
final class NameSet {
    private final @Nullable String name;
    private final @Nullable NameSet even;
    private final @Nullable NameSet odd;

    private NameSet(@Nullable String name, @Nullable NameSet even, @Nullable NameSet odd) {
        this.name = name;
        this.even = even;
        this.odd = odd;
    }

    /** Numbers start at 1. */
    static NameSet of(String name, int number) {
        if (number == 1) {
            return new NameSet(name, null, null);
        }
        NameSet rest = of(name, number / 2);
        return number % 2 == 0 ? new NameSet(null, rest, null) : new NameSet(null, null, rest);
    }

    static @Nullable NameSet union(@Nullable NameSet a, @Nullable NameSet b) {
        if (a == null || b == null || a == b) {
            return a == null ? b : a;
        }
        NameSet even = union(a.even, b.even);
        NameSet odd = union(a.odd, b.odd);
        if (even == a.even && odd == a.odd && (a.name != null || b.name == null)) {
            return a;
        } else if (even == b.even && odd == b.odd && (b.name != null || a.name == null)) {
            return b;
        }
        return new NameSet(a.name == null ? b.name : a.name, even, odd);
    }

    static @Nullable NameSet without(@Nullable NameSet set, int number) {
        if (set == null) {
            return null;
        }
        String name = number == 1 ? null : set.name;
        NameSet even = number % 2 == 0 ? without(set.even, number / 2) : set.even;
        NameSet odd = number % 2 == 1 && number > 1 ? without(set.odd, number / 2) : set.odd;
        if (even == set.even && odd == set.odd && (number > 1 || set.name == null)) {
            return set;
        }
        return name == null && even == null && odd == null ? null : new NameSet(name, even, odd);
    }

    /** The innermost scope that any of the names refers to, at the walk's position. */
    static int innermost(@Nullable NameSet set, Flattener walk) {
        if (set == null) {
            return -1;
        }
        int below = Math.max(innermost(set.even, walk), innermost(set.odd, walk));
        return set.name == null ? below : Math.max(below, walk.scopeOf(set.name));
    }
}
