package dev.jnbe.property;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a random term may mention, oldest first. An entry is a name, or a whole term that is worth using again. */
record Scope(List<Entry> entries) {
    static final Scope EMPTY = new Scope(List.of());

    record Entry(String text, Sort sort) {}

    /** Takes the place of an entry with the same text, as a binder hides an outer one. */
    Scope with(String text, Sort sort) {
        Stream<Entry> others = entries.stream().filter(entry -> !entry.text().equals(text));
        return new Scope(Stream.concat(others, Stream.of(new Entry(text, sort))).toList());
    }

    Scope with(List<Entry> more) {
        return new Scope(Stream.concat(entries.stream(), more.stream()).toList());
    }

    /** An entry that yields the sort, more likely a new one than an old one. */
    Optional<Entry> find(Dice dice, Sort sort, boolean mayNeedArguments) {
        List<Entry> fitting = entries.stream()
                .filter(entry -> mayNeedArguments
                        ? entry.sort().yields(sort)
                        : entry.sort().equals(sort))
                .toList();
        return fitting.isEmpty()
                ? Optional.empty()
                : Optional.of(fitting.get(Math.max(dice.below(fitting.size()), dice.below(fitting.size()))));
    }
}
