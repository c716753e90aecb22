package dev.jnbe.compiler.check;

import dev.jnbe.compiler.core.Key;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value that patterns are tried on. Looking at one may throw {@link Trials.Unfinished}. */
interface Subject {
    /** Its constructor or integer, or null if it is anything else. */
    @Nullable
    Key rigidKey();

    /** The arguments of its head. */
    List<? extends Subject> arguments();

    /** Its normal form. */
    Excerpt excerpt();
}
