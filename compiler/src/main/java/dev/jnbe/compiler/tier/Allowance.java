package dev.jnbe.compiler.tier;

import dev.jnbe.compiler.workspace.WorkspaceTranslator;

/**
 * How much a batch may take in besides what is hot, in nodes. What has run is likely to turn hot too. What has not, or has
 * bytecode already, comes along only to be inlined and called directly, so each batch costs a bounded time for that.
 */
final class Allowance implements WorkspaceTranslator.Admission {
    private int forWarm = 20_000;
    private int forOthers = 1500;

    @Override
    public boolean admits(int nodes, boolean warm) {
        if (nodes > (warm ? forWarm : forOthers)) {
            return false;
        } else if (warm) {
            forWarm -= nodes;
        } else {
            forOthers -= nodes;
        }
        return true;
    }
}
