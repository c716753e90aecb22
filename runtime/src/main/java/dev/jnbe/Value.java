package dev.jnbe;

import dev.jnbe.runtime.workspace.Machine;
import dev.jnbe.runtime.workspace.View;
import org.jspecify.annotations.Nullable;

/**
 * What a term evaluates to in a {@link Workspace}. It is computed as far as it is looked at, and only once. It belongs to
 * the workspace that made it, and is freed when nothing holds it.
 */
public final class Value {
    final Machine owner;
    final dev.jnbe.runtime.value.Value content;

    Value(Machine owner, dev.jnbe.runtime.value.Value content) {
        this.owner = owner;
        this.content = content;
    }

    /**
     * {@return whether the other is the very same value} That tells variables and globals apart; for anything else see
     * {@link Workspace#convertible}.
     */
    @Override
    @SuppressWarnings("exports") // Users do not need the nullness marks.
    public boolean equals(@Nullable Object other) {
        return other instanceof Value that && content == that.content;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(content);
    }

    /** {@return the name of a global, the tag of a variable, or an integer; otherwise {@code _}} It evaluates nothing. */
    @Override
    public String toString() {
        return View.nameOf(content);
    }
}
