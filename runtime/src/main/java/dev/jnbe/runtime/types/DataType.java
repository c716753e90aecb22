package dev.jnbe.runtime.types;

import dev.jnbe.runtime.term.Head;
import org.jspecify.annotations.Nullable;

/**
 * {@code Int}, {@code String} or a data type.
 *
 * @param key what tells it from all others: its name for one of the prelude, or else {@code name@unit}
 */
public record DataType(String key, int parameters) {
    private static final char IN = '@';

    public static DataType declared(String name, String unit, int parameters) {
        return new DataType(name + IN + unit, parameters);
    }

    public static DataType ofLibrary(String name, int parameters) {
        return declared(name, Notes.LIBRARY_UNIT, parameters);
    }

    public static @Nullable DataType ofPrelude(String name) {
        return switch (name) {
            case Monotype.INT, Monotype.STRING, Monotype.BOOL -> new DataType(name, 0);
            case Monotype.LIST -> new DataType(name, 1);
            case Head.PAIR -> new DataType(name, 2);
            default -> null;
        };
    }

    static String nameOf(String key) {
        int end = key.indexOf(IN);
        return end < 0 ? key : key.substring(0, end);
    }

    public Monotype applied(Monotype... arguments) {
        return new Monotype(key, arguments);
    }
}
