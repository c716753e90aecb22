package dev.jnbe.runtime.types;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.link.Heading;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.link.NoteIndex.Holder;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.link.Unit;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.Operator;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The types of a compiled program's names: those in the notes of its units, and the prelude's. */
public final class Catalogue implements Vocabulary {
    private final Linkage linkage;

    public Catalogue(Linkage linkage) {
        this.linkage = linkage;
    }

    @Override
    public List<Scheme> typesOf(Head head) {
        Symbol symbol = linkage.resolve(head);
        if (symbol.heading().kind() == Heading.Kind.FREE) {
            return List.of();
        }
        String key = Notes.key(symbol.head());
        boolean ofPrelude = isOfPrelude(symbol);
        List<Scheme> schemes = new ArrayList<>();
        // A later unit may have given the name a signature.
        for (Holder holder = linkage.notes().newest(key);
                holder != null && (ofPrelude || schemes.isEmpty());
                holder = holder.older) {
            String note = holder.unit.code().notes().get(key);
            if (note != null) {
                schemes.addAll(Notes.read(head, note));
            }
        }
        if (ofPrelude) {
            schemes.add(ofPrelude(head.name()));
        } else if (schemes.isEmpty()) {
            throw new TypeError(0, "the jar that declares `" + head.name() + "` has no type for it; compile it again");
        }
        return schemes;
    }

    @Override
    public @Nullable DataType dataType(String name) {
        DataType declared = declaredType(name);
        return declared == null && linkage.unit(Notes.LIBRARY_UNIT) != null ? libraryType(name) : declared;
    }

    /** A data type of the standard library, whether the program sees that or not. */
    public @Nullable DataType libraryType(String name) {
        return noted(name, true);
    }

    /** A data type of the program's own. */
    public @Nullable DataType declaredType(String name) {
        return noted(name, false);
    }

    private @Nullable DataType noted(String name, boolean ofLibrary) {
        String key = ofLibrary ? Notes.libraryDataKey(name) : Notes.dataKey(name);
        for (Holder holder = linkage.notes().newest(key); holder != null; holder = holder.older) {
            Unit unit = holder.unit;
            String note = unit.code().notes().get(key);
            if (note != null) {
                int parameters = Integer.parseInt(note);
                return ofLibrary
                        ? DataType.ofLibrary(name, parameters)
                        : DataType.declared(name, unit.identity().name(), parameters);
            }
        }
        return null;
    }

    public static boolean isOfPrelude(Symbol symbol) {
        return symbol.heading().builtin() && isOfPrelude(symbol.name());
    }

    /** Whether a built-in name is an operator or the prelude's, and so not the standard library's. */
    public static boolean isOfPrelude(String name) {
        return Linkage.prelude(false).builtin(name) != null;
    }

    /** The type of a name of the prelude, or of an operator. */
    public static Scheme ofPrelude(String name) {
        return Scheme.parse(
                switch (name) {
                    case Head.FALSE, Head.TRUE -> "Bool";
                    case Head.NIL -> "? List(0)";
                    case Head.CONS -> "? List(0) ->(1,1) ->(0,2)";
                    case Head.PAIR -> "? ? Pair(0,1) ->(1,2) ->(0,3)";
                    case Head.FIRST -> "? ? Pair(0,1) ->(2,0)";
                    case Head.SECOND -> "? ? Pair(0,1) ->(2,1)";
                    case "++" -> "String ->(0,0) ->(0,1)";
                    case "$chars" -> "String Int List(1) List(2) ->(0,3)";
                    case "$fromChars" -> "Int List(0) String List(2) ->(1,3)";
                    case "$showInt" -> "Int String List(1) ->(0,2)";
                    default ->
                        requireNonNull(Operator.spelled(name)).isComparison()
                                ? "Int Bool ->(0,1) ->(0,2)"
                                : "Int ->(0,0) ->(0,1)";
                });
    }

    /** Whether this constructor of the prelude belongs to that type of the prelude. */
    public static boolean constructs(String constructor, DataType type) {
        return ofPrelude(constructor).result().equals(type.key());
    }
}
