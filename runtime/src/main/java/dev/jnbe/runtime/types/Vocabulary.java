package dev.jnbe.runtime.types;

import dev.jnbe.runtime.term.Head;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the names in a term or a written type mean. */
public interface Vocabulary {
    /**
     * The type of a name or an operator; none for a free variable. A constructor of the prelude that other data types
     * declare again has several, the nearest first.
     *
     * @throws TypeError if it has no type
     */
    List<Scheme> typesOf(Head head);

    /** The data type that the program declares under this name. */
    @Nullable
    DataType dataType(String name);
}
