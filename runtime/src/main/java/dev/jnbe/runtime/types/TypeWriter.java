package dev.jnbe.runtime.types;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.term.TypeExpr;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns {@link Monotype}s into written types, and names their variables from left to right. */
final class TypeWriter {
    /** A message shows so many parts of a type. */
    private static final int SHOWN = 60;

    private static final int LETTERS = 26;

    private final IdentityHashMap<Monotype, TypeExpr> written = new IdentityHashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final @Nullable Vocabulary vocabulary;
    private int variables;
    private int room;

    private TypeWriter(@Nullable Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** The whole type. It shares its parts as the graph does. */
    static TypeExpr write(Monotype type, Vocabulary vocabulary) {
        return new TypeWriter(vocabulary).whole(type);
    }

    static String mismatch(Monotype expected, Monotype found, Unifier.Outcome outcome) {
        TypeWriter writer = new TypeWriter(null);
        // A first pass meets the written names, which the invented ones must avoid.
        writer.shown(expected);
        writer.shown(found);
        writer.written.clear();
        writer.variables = 0;
        String one = writer.shown(expected);
        String other = writer.shown(found);
        String cause =
                switch (outcome) {
                    case INFINITE -> "; a type cannot contain itself";
                    case RIGID -> "; a type variable here stands for every type";
                    case NAMESAKES -> "; these hold two types of one name";
                    default -> "";
                };
        return "type mismatch: expected `" + one + "`, found `" + other + "`" + cause;
    }

    private TypeExpr whole(Monotype type) {
        Run.poll();
        Monotype node = type.resolved();
        TypeExpr known = node.constructor == null ? variable(node) : written.get(node);
        if (known == null) {
            List<TypeExpr> parts = new ArrayList<>();
            for (Monotype part : node.parts) {
                parts.add(whole(part));
            }
            known = compound(node, parts);
            written.put(node, known);
        }
        return known;
    }

    private String shown(Monotype type) {
        room = SHOWN;
        return abridged(type).text();
    }

    private TypeExpr abridged(Monotype type) {
        Monotype node = type.resolved();
        if (--room < 0) {
            return new TypeExpr.Named("...", List.of(), 0);
        }
        List<TypeExpr> parts = new ArrayList<>();
        for (Monotype part : node.parts) {
            parts.add(abridged(part));
        }
        return node.constructor == null ? variable(node) : compound(node, parts);
    }

    private TypeExpr compound(Monotype node, List<TypeExpr> parts) {
        if (node.isFunction()) {
            return new TypeExpr.Arrow(parts.get(0), parts.get(1), 0);
        } else if (node.isPair()) {
            return new TypeExpr.Tuple(parts.get(0), parts.get(1), 0);
        }
        String name = DataType.nameOf(requireNonNull(node.constructor));
        taken.add(name);
        return new TypeExpr.Named(name, parts, 0);
    }

    private TypeExpr variable(Monotype node) {
        if (node.compared) {
            return new TypeExpr.Named(Monotype.INT, List.of(), 0);
        }
        TypeExpr known = written.get(node);
        if (known == null) {
            String name = node.label;
            if (name == null || name.isEmpty()) {
                name = invented();
            } else {
                taken.add(name);
            }
            known = new TypeExpr.Named(name, List.of(), 0);
            written.put(node, known);
        }
        return known;
    }

    private String invented() {
        while (true) {
            int number = variables++;
            String name = (char) ('a' + number % LETTERS) + (number < LETTERS ? "" : String.valueOf(number / LETTERS));
            if (!taken.contains(name) && (vocabulary == null || vocabulary.dataType(name) == null)) {
                return name;
            }
        }
    }
}
