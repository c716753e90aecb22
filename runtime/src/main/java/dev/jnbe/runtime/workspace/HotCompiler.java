package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.interpreter.Tier;
import org.jspecify.annotations.Nullable;

/** The compiler, as a workspace sees it. */
public interface HotCompiler extends Tier {
    /** Compiles a symbol's rules, and what they call. */
    void compile(Global symbol, Tiers tiers);

    /** Null if the λ is too large. */
    Syntax.@Nullable Hot compile(Syntax.Lambda lambda, Tiers tiers);
}
