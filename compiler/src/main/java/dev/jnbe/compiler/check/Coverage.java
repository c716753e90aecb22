package dev.jnbe.compiler.check;

import dev.jnbe.compiler.core.Key;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Scalar;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks for values that match one row of patterns and none of some others, by Maranget's usefulness algorithm. */
final class Coverage {
    /** Which values count. Terms are untyped, so the patterns are the only evidence of what a function expects. */
    enum Values {
        /** Any constructor or integer may stand anywhere. */
        ALL,
        /** Those of any type that the patterns at a position could be meant for; all, where they mix types. */
        PLAUSIBLE,
        /** Those that no reading of the patterns' types rules out. */
        EXPECTED
    }

    private static final Pattern ANYTHING = new Pattern.Variable(Expr.Binder.WILDCARD, false);

    private final DataTypes types;
    private final Values values;
    private final Effort effort;

    /** The keys of any position so far. They tell which type is meant by a constructor that several have. */
    private final Set<Key> seen = new HashSet<>();

    Coverage(DataTypes types, Values values, Effort effort) {
        this.types = types;
        this.values = values;
        this.effort = effort;
    }

    /** An example of what matches the row but none of the others, or null if they cover it. */
    @Nullable
    Row uncovered(Row row, List<Row> others) {
        effort.spend(1 + others.size());
        if (others.isEmpty()) {
            return row;
        }
        Map<Key, List<Row>> byKey = new LinkedHashMap<>();
        List<Row> defaults = new ArrayList<>();
        for (Row other : others) {
            if (other.matchesAll) {
                return null;
            } else if (other.first() instanceof Pattern.Node node) {
                byKey.computeIfAbsent(node.key, key -> new ArrayList<>())
                        .add(other.rest().after(node.parts));
            } else {
                defaults.add(other.rest());
            }
        }
        if (row.first() instanceof Pattern.Node node) {
            return below(node, row.rest(), byKey.getOrDefault(node.key, List.of()), defaults);
        }
        Pattern absent = byKey.isEmpty() ? ANYTHING : absentFrom(byKey.keySet());
        if (absent != null) {
            Row example = uncovered(row.rest(), defaults);
            return example == null ? null : example.after(List.of(absent));
        }
        for (Map.Entry<Key, List<Row>> group : byKey.entrySet()) {
            Row example = below(
                    Pattern.Node.over(group.getKey(), Expr.Binder.WILDCARD), row.rest(), group.getValue(), defaults);
            if (example != null) {
                return example;
            }
        }
        return null;
    }

    private @Nullable Row below(Pattern.Node node, Row rest, List<Row> withKey, List<Row> defaults) {
        effort.spend((long) node.parts.size() * (1 + defaults.size()));
        List<Row> others = new ArrayList<>(withKey);
        for (Row other : defaults) {
            others.add(other.after(Collections.nCopies(node.parts.size(), ANYTHING)));
        }
        Row example = uncovered(rest.after(node.parts), others);
        return example == null ? null : example.folded(node.key);
    }

    /** A value that has none of these keys, or null if they are all that count. */
    private @Nullable Pattern absentFrom(Set<Key> keys) {
        List<Set<Key>> candidates = types.holding(keys);
        Predicate<Set<Key>> covered = type -> type.size() == keys.size();
        if (values != Values.EXPECTED) {
            boolean complete = values == Values.PLAUSIBLE
                    && !candidates.isEmpty()
                    && candidates.stream().allMatch(covered);
            return complete ? null : ANYTHING;
        }
        seen.addAll(keys);
        if (candidates.stream().anyMatch(covered)) {
            return null;
        }
        Set<Key> meant = candidates.stream()
                .filter(seen::containsAll)
                .findFirst()
                .orElse(candidates.isEmpty() ? null : candidates.get(0));
        Key absent = meant == null ? absentFromMixed(keys) : firstAbsent(meant.stream(), keys);
        return absent == null ? null : Pattern.Node.over(absent, Expr.Binder.WILDCARD);
    }

    private @Nullable Key absentFromMixed(Set<Key> keys) {
        if (keys.stream().anyMatch(key -> key.scalar().isString())) {
            return firstAbsent(Stream.iterate("", text -> text + "a").map(text -> Key.of(Scalar.of(text))), keys);
        } else if (keys.stream().anyMatch(key -> key.kind() == Key.Kind.SCALAR)) {
            return firstAbsent(Stream.iterate(0L, number -> number + 1).map(number -> Key.of(Scalar.of(number))), keys);
        }
        Set<Set<Key>> complete = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Key key : keys) {
            List<Set<Key>> own = types.holding(Set.of(key));
            if (!own.stream()
                    .anyMatch(type -> complete.contains(type) || (keys.containsAll(type) && complete.add(type)))) {
                return firstAbsent(own.get(0).stream(), keys);
            }
        }
        return null;
    }

    private static @Nullable Key firstAbsent(Stream<Key> candidates, Set<Key> keys) {
        return candidates.filter(key -> !keys.contains(key)).findFirst().orElse(null);
    }
}
