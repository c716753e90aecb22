package dev.jnbe.runtime.interpreter;

import dev.jnbe.runtime.value.Value;
import org.jspecify.annotations.Nullable;

/** A variable in scope, and through {@link #outer} all the others. */
final class Binding {
    final int level;
    final @Nullable Binding outer;

    /** Whose frame holds it, and where. */
    final Routine home;

    final int slot;

    /** The λ or thunk that it stands for inside that one itself; or anywhere, if that is a closed λ. */
    @Nullable
    Routine routine;

    /** The value of a closed λ. Nothing has to capture it. */
    @Nullable
    Value constant;

    Binding(@Nullable Binding outer, Routine home, int slot) {
        this.level = outer == null ? 0 : outer.level + 1;
        this.outer = outer;
        this.home = home;
        this.slot = slot;
    }
}
