package dev.jnbe.compiler.check;

import dev.jnbe.compiler.core.Key;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A discrimination tree: finds the rows of patterns that could unify with a given row, without trying them all. */
final class PatternIndex<T> {
    /** The rows that start alike, read in prefix order. */
    private static final class Branch {
        final Map<Key, Branch> byKey = new LinkedHashMap<>(2);
        final List<Integer> rows = new ArrayList<>();

        @Nullable
        Branch byVariable;
    }

    /** A branch, so many whole patterns to pass over from there, and what is left of the query after them. */
    private record Visit(Branch branch, int skip, Row rest) {}

    private final Branch root = new Branch();
    private final List<T> values = new ArrayList<>();
    private final Effort effort;

    PatternIndex(Effort effort) {
        this.effort = effort;
    }

    /** All rows of an index have the same number of patterns. */
    void add(List<Pattern> patterns, T value) {
        Branch branch = root;
        for (Row rest = Row.of(patterns); !rest.isEmpty(); ) {
            if (rest.first() instanceof Pattern.Node node) {
                branch = branch.byKey.computeIfAbsent(node.key, key -> new Branch());
                rest = rest.rest().after(node.parts);
            } else {
                branch.byVariable = branch.byVariable == null ? new Branch() : branch.byVariable;
                branch = branch.byVariable;
                rest = rest.rest();
            }
        }
        branch.rows.add(values.size());
        values.add(value);
    }

    /** The values of the rows that have no key where the query has another, in the order in which they were added. */
    List<T> compatibleWith(List<Pattern> query) {
        List<Integer> found = new ArrayList<>();
        ArrayDeque<Visit> pending = new ArrayDeque<>(List.of(new Visit(root, 0, Row.of(query))));
        while (!pending.isEmpty()) {
            Visit visit = pending.pop();
            Branch branch = visit.branch();
            Row rest = visit.rest();
            effort.spend(1 + branch.rows.size());
            if (visit.skip() > 0) {
                branch.byKey.forEach(
                        (key, next) -> pending.push(new Visit(next, visit.skip() - 1 + key.arity(), rest)));
                if (branch.byVariable != null) {
                    pending.push(new Visit(branch.byVariable, visit.skip() - 1, rest));
                }
            } else if (rest.isEmpty()) {
                found.addAll(branch.rows);
            } else if (rest.first() instanceof Pattern.Node node) {
                Branch next = branch.byKey.get(node.key);
                if (next != null) {
                    pending.push(new Visit(next, 0, rest.rest().after(node.parts)));
                }
                if (branch.byVariable != null) {
                    pending.push(new Visit(branch.byVariable, 0, rest.rest()));
                }
            } else {
                pending.push(new Visit(branch, 1, rest.rest()));
            }
        }
        return found.stream().sorted().map(values::get).toList();
    }
}
