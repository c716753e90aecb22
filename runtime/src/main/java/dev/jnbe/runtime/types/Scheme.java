package dev.jnbe.runtime.types;

import dev.jnbe.runtime.control.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A type with quantified variables, as a list of its distinct parts, each after its own parts. One that quantifies all its
 * variables is immutable, and can be written as text: {@code ? List(0) Int ->(1,2)} is {@code List a -> Int}.
 */
public final class Scheme {
    private static final String VARIABLE = "?";

    /** The type that fits everywhere. */
    public static final Scheme ANY = parse(VARIABLE);

    /** A quantified variable, a constructor over earlier parts, or a type that all instances share. */
    private static final class Part {
        final String name;
        final int[] parts;
        final @Nullable Monotype shared;

        Part(String name, int[] parts, @Nullable Monotype shared) {
            this.name = name;
            this.parts = parts;
            this.shared = shared;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Part that && name.equals(that.name) && Arrays.equals(parts, that.parts);
        }

        @Override
        public int hashCode() {
            return 31 * name.hashCode() + Arrays.hashCode(parts);
        }

        String text() {
            StringBuilder text = new StringBuilder(name);
            for (int i = 0; i < parts.length; i++) {
                text.append(i == 0 ? '(' : ',').append(parts[i]);
            }
            return text.append(parts.length == 0 ? "" : ")").toString();
        }
    }

    private final List<Part> parts;

    /** The type itself, if nothing is quantified and the scheme is not to be kept. */
    private final @Nullable Monotype only;

    private Scheme(List<Part> parts, @Nullable Monotype only) {
        this.parts = parts;
        this.only = only;
    }

    /** Quantifies nothing. */
    public static Scheme of(Monotype type) {
        return new Scheme(List.of(), type);
    }

    /** Quantifies every variable. */
    public static Scheme closing(Monotype type) {
        return generalising(type, 0);
    }

    /** Quantifies the variables that are no older than this. */
    static Scheme generalising(Monotype type, long birth) {
        Builder builder = new Builder(birth);
        builder.add(type);
        return type.resolved().birth < birth ? of(type) : new Scheme(builder.parts, null);
    }

    /** Reads what {@link #text} has written. */
    static Scheme parse(String text) {
        List<Part> parts = new ArrayList<>();
        for (String word : text.split(" ", -1)) {
            Run.poll();
            int open = word.indexOf('(');
            String[] numbers = open < 0
                    ? new String[0]
                    : word.substring(open + 1, word.length() - 1).split(",", -1);
            int[] indexes = new int[numbers.length];
            for (int i = 0; i < indexes.length; i++) {
                indexes[i] = Integer.parseInt(numbers[i]);
            }
            parts.add(new Part(open < 0 ? word : word.substring(0, open), indexes, null));
        }
        return new Scheme(parts, null);
    }

    /** The form that jars store, of a scheme that {@link #closing} has made. */
    public String text() {
        StringJoiner text = new StringJoiner(" ");
        for (Part part : parts) {
            text.add(part.text());
        }
        return text.toString();
    }

    /** How many nodes an instance takes. */
    public int size() {
        return parts.size();
    }

    boolean isPolymorphic() {
        for (Part part : parts) {
            if (part.name.equals(VARIABLE)) {
                return true;
            }
        }
        return false;
    }

    /** The data type that a constructor of this type makes. */
    String result() {
        Part part = parts.get(parts.size() - 1);
        while (part.name.equals(Monotype.ARROW)) {
            part = parts.get(part.parts[1]);
        }
        return part.name;
    }

    /** The one instance of a scheme that {@link #of} has made. */
    @Nullable
    Monotype monomorphic() {
        return only == null ? null : only.resolved();
    }

    public Monotype instance(Unifier unifier) {
        return only != null ? only : copy(unifier);
    }

    private Monotype copy(Unifier unifier) {
        Monotype[] made = new Monotype[parts.size()];
        for (int i = 0; i < made.length; i++) {
            Run.poll();
            Part part = parts.get(i);
            if (part.shared != null) {
                made[i] = part.shared;
            } else if (part.name.equals(VARIABLE)) {
                made[i] = unifier.fresh();
            } else {
                Monotype[] below = new Monotype[part.parts.length];
                for (int j = 0; j < below.length; j++) {
                    below[j] = made[part.parts[j]];
                }
                made[i] = new Monotype(part.name, below);
            }
        }
        return made[made.length - 1];
    }

    private static final class Builder {
        final List<Part> parts = new ArrayList<>();
        private final IdentityHashMap<Monotype, Integer> visited = new IdentityHashMap<>();
        private final Map<Part, Integer> distinct = new HashMap<>();
        private final long birth;

        Builder(long birth) {
            this.birth = birth;
        }

        int add(Monotype type) {
            Run.poll();
            Monotype node = type.resolved();
            Integer index = visited.get(node);
            if (index == null) {
                index = place(node);
                visited.put(node, index);
            }
            return index;
        }

        private int place(Monotype node) {
            int[] below = new int[node.birth < birth ? 0 : node.parts.length];
            for (int i = 0; i < below.length; i++) {
                below[i] = add(node.parts[i]);
            }
            if (below.length > 0) {
                node.refreshBirth();
            }
            if (node.birth < birth) {
                parts.add(new Part("", new int[0], node));
            } else if (node.constructor == null && !node.compared) {
                parts.add(new Part(VARIABLE, below, null));
            } else {
                // Equal parts become one, or `p1 = (p0, p0)`, `p2 = (p1, p1)` and so on would double each time.
                Part part = new Part(node.constructor == null ? Monotype.INT : node.constructor, below, null);
                Integer equal = distinct.putIfAbsent(part, parts.size());
                if (equal != null) {
                    return equal;
                }
                parts.add(part);
            }
            return parts.size() - 1;
        }
    }
}
