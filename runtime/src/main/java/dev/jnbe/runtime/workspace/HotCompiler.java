package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.interpreter.Tier;
import dev.jnbe.runtime.link.Linkage;

/** The compiler, as a workspace sees it. */
public interface HotCompiler extends Tier {
    /** It is asked for at the workspace's first computation. */
    Tiers tiersOf(Machine machine, Linkage linkage);
}
