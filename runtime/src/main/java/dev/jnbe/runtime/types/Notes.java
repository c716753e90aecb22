package dev.jnbe.runtime.types;

import dev.jnbe.runtime.link.Native;
import dev.jnbe.runtime.term.Head;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** The keys and values under which a unit's notes hold its types. Jars store them, so they never change. */
public final class Notes {
    /** The name of an empty unit that a program has if its terms see the standard library. */
    public static final String LIBRARY_UNIT = "std";

    /** The same for the library of {@code import text}. */
    public static final String TEXT_UNIT = "text";

    /**
     * How the name starts of a unit that has only notes: the types that follow from signatures for the names of other
     * units. The notes of those units stay what their own sources make them.
     */
    public static final String SIGNATURES_UNIT = "signatures__";

    /** The key of the constructors of a unit's data types. */
    public static final String CONSTRUCTORS_KEY = "constructors";

    /** The key of the names of the standard library that a unit's code uses, with a space between them. */
    public static final String USES_KEY = "uses";

    private static final String FAULT = "!";
    private static final String BUILTIN = "builtin ";
    private static final String SEPARATOR = ";";

    private Notes() {}

    /** The library that has this name, if any has: how it is imported, and what its empty unit is called. */
    public static String libraryOf(String name) {
        return Native.behind(name) != null ? TEXT_UNIT : LIBRARY_UNIT;
    }

    /** The key of a name's types, or of the reason that it has none. */
    public static String key(Head head) {
        return (head.builtin() ? BUILTIN : "name ") + head.name();
    }

    /** The key of a data type's number of parameters. */
    public static String dataKey(String name) {
        return "data " + name;
    }

    /** The key of the number of parameters of a data type of the standard library. */
    public static String libraryDataKey(String name) {
        return "library " + dataKey(name);
    }

    /** The value for {@link #CONSTRUCTORS_KEY}. */
    public static String constructors(List<List<Head>> types) {
        StringJoiner text = new StringJoiner(SEPARATOR);
        for (List<Head> type : types) {
            StringJoiner keys = new StringJoiner(",");
            for (Head constructor : type) {
                keys.add(key(constructor));
            }
            text.add(keys.toString());
        }
        return text.toString();
    }

    public static List<List<Head>> readConstructors(String note) {
        List<List<Head>> types = new ArrayList<>();
        for (String type : note.isEmpty() ? new String[0] : note.split(SEPARATOR, -1)) {
            List<Head> constructors = new ArrayList<>();
            for (String key : type.split(",", -1)) {
                constructors.add(new Head(key.substring(key.indexOf(' ') + 1), key.startsWith(BUILTIN)));
            }
            types.add(constructors);
        }
        return types;
    }

    public static String fault(String reason) {
        return FAULT + reason;
    }

    public static String types(List<Scheme> schemes) {
        StringJoiner text = new StringJoiner(SEPARATOR);
        for (Scheme scheme : schemes) {
            text.add(scheme.text());
        }
        return text.toString();
    }

    static List<Scheme> read(Head head, String note) {
        if (note.startsWith(FAULT)) {
            throw new TypeError(0, "`" + head.name() + "` has no type: " + note.substring(FAULT.length()));
        }
        List<Scheme> schemes = new ArrayList<>();
        for (String text : note.split(SEPARATOR, -1)) {
            schemes.add(Scheme.parse(text));
        }
        return schemes;
    }
}
