package dev.jnbe.compiler.translate;

import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.runtime.link.Symbol;
import org.jspecify.annotations.Nullable;

/** Which of the functions that code calls are compiled along with it. */
public interface Reach {
    /** The definition of a function that is to be compiled along; otherwise null. Asked once for each. */
    @Nullable
    Definition admit(Symbol function);

    /** Whether a function that is not compiled along has an entry in its unit, ready to be called. */
    boolean hasEntry(Symbol function);
}
