package dev.jnbe.compiler.check;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.Key;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable list of patterns, whose first can be replaced by its parts in constant time for each. */
final class Row {
    static final Row EMPTY = new Row(null, null, true);

    private final @Nullable Pattern first;
    private final @Nullable Row rest;

    /** Whether it holds nothing but variables. */
    final boolean matchesAll;

    private Row(@Nullable Pattern first, @Nullable Row rest, boolean matchesAll) {
        this.first = first;
        this.rest = rest;
        this.matchesAll = matchesAll;
    }

    static Row of(List<Pattern> patterns) {
        return EMPTY.after(patterns);
    }

    /** These patterns, and then this row. */
    Row after(List<Pattern> patterns) {
        Row row = this;
        for (int i = patterns.size() - 1; i >= 0; i--) {
            row = new Row(patterns.get(i), row, row.matchesAll && patterns.get(i) instanceof Pattern.Variable);
        }
        return row;
    }

    boolean isEmpty() {
        return first == null;
    }

    Pattern first() {
        return requireNonNull(first);
    }

    Row rest() {
        return requireNonNull(rest);
    }

    /** Makes its first patterns the parts of a node with this key. */
    Row folded(Key key) {
        List<Pattern> parts = new ArrayList<>();
        Row row = this;
        for (; parts.size() < key.arity(); row = row.rest()) {
            parts.add(row.first());
        }
        return row.after(List.of(new Pattern.Node(key, parts)));
    }

    List<Pattern> toList() {
        List<Pattern> patterns = new ArrayList<>();
        for (Row row = this; !row.isEmpty(); row = row.rest()) {
            patterns.add(row.first());
        }
        return patterns;
    }
}
