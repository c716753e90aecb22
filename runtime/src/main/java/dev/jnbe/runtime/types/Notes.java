package dev.jnbe.runtime.types;

import dev.jnbe.runtime.term.Head;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** The keys and values under which a unit's notes hold its types. Jars store them, so they never change. */
public final class Notes {
    private static final String FAULT = "!";
    private static final String SEPARATOR = ";";

    private Notes() {}

    /** The key of a name's types, or of the reason that it has none. */
    public static String key(Head head) {
        return (head.builtin() ? "builtin " : "name ") + head.name();
    }

    /** The key of a data type's number of parameters. */
    public static String dataKey(String name) {
        return "data " + name;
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
