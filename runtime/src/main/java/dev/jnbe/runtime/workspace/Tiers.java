package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.value.Value;
import org.jspecify.annotations.Nullable;

/** Decides when one workspace's code is compiled, and compiles it. */
public interface Tiers {
    /** Counts a call, and returns the symbol's bytecode if it has some. */
    @Nullable
    Value heat(Global symbol, Rules rules);

    /** Counts an application, and returns {@link #codeOf} the λ. */
    Syntax.@Nullable Hot heat(Syntax.Lambda lambda);

    Syntax.@Nullable Hot codeOf(Syntax.Lambda lambda);
}
