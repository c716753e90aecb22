package dev.jnbe.lean.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The names, the levels or the expressions of an export, by their numbers. */
final class Table<T> {
    private final String noun;

    /** The numbers from 0 on, as far as they have come in order, which they usually do. */
    private final List<T> dense = new ArrayList<>();

    private final Map<Long, T> sparse = new HashMap<>();

    Table(String noun) {
        this.noun = noun;
    }

    void define(long number, T value) {
        if (number < dense.size() || (!sparse.isEmpty() && sparse.containsKey(number))) {
            throw new Refusal(noun + " " + number + " is defined twice");
        } else if (number == dense.size()) {
            dense.add(value);
        } else {
            sparse.put(number, value);
        }
    }

    T get(long number) {
        T value = number < dense.size() ? dense.get((int) number) : sparse.get(number);
        if (value == null) {
            throw new Refusal(noun + " " + number + " is used before it is defined");
        }
        return value;
    }
}
