package dev.jnbe.lean.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A JSON object, whose values are checked as they are asked for. An export has millions of these, each with a few keys. */
final class Fields {
    private static final int MAX_KEYS = 1000;

    /** Keys and values in turn. */
    private Object[] slots = new Object[4];

    private int used;

    void add(String key, Object value) {
        if (find(key) != null) {
            throw new Refusal("the key `" + key + "` occurs twice");
        } else if (size() == MAX_KEYS) {
            throw new Refusal("an object has more than " + MAX_KEYS + " keys");
        } else if (used == slots.length) {
            slots = Arrays.copyOf(slots, 2 * used);
        }
        slots[used++] = key;
        slots[used++] = value;
    }

    int size() {
        return used / 2;
    }

    String key(int index) {
        return (String) slots[2 * index];
    }

    private @Nullable Object find(String key) {
        for (int i = 0; i < used; i += 2) {
            if (key.equals(slots[i])) {
                return slots[i + 1];
            }
        }
        return null;
    }

    boolean has(String key) {
        return find(key) != null;
    }

    Object get(String key) {
        Object value = find(key);
        if (value == null) {
            throw new Refusal("the key `" + key + "` is missing");
        }
        return value;
    }

    Fields object(String key) {
        return as(Fields.class, get(key), key, "an object");
    }

    String string(String key) {
        return as(String.class, get(key), key, "a string");
    }

    boolean flag(String key) {
        return as(Boolean.class, get(key), key, "true or false");
    }

    long number(String key) {
        return number(get(key), key);
    }

    int count(String key) {
        long number = number(key);
        if (number >= Integer.MAX_VALUE) {
            throw new Refusal("`" + key + "` is too large: " + number);
        }
        return (int) number;
    }

    <T> T one(String key, Table<T> table) {
        return table.get(number(key));
    }

    <T> List<T> all(String key, Table<T> table) {
        List<T> all = new ArrayList<>();
        for (Object element : as(List.class, get(key), key, "an array")) {
            all.add(table.get(number(element, key)));
        }
        return List.copyOf(all);
    }

    List<Fields> objects(String key) {
        List<Fields> all = new ArrayList<>();
        for (Object element : as(List.class, get(key), key, "an array")) {
            all.add(as(Fields.class, element, key, "objects"));
        }
        return all;
    }

    private static long number(Object value, String key) {
        if (value instanceof Long number && number >= 0) {
            return number;
        }
        throw new Refusal("`" + key + "` must hold a whole number from 0 to 2^63 - 1");
    }

    private static <T> T as(Class<T> type, Object value, String key, String expected) {
        if (!type.isInstance(value)) {
            throw new Refusal("`" + key + "` must hold " + expected);
        }
        return type.cast(value);
    }
}
