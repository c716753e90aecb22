package dev.jnbe.dedukti;

import dev.jnbe.Evaluator;
import dev.jnbe.dedukti.kernel.Signature;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/**
 * A signature, with the modules that it holds. A module that a file does not mention cannot affect it, unless that module
 * has given rules to another's symbols. So files share a world until that happens, and the next one then starts a new
 * world, into which the modules that it mentions are read again without being checked.
 */
final class World {
    final Signature signature;
    final Duration timeout;
    final Map<ModuleFile, Namespace> modules = new HashMap<>();
    private boolean reusable = true;

    World(Evaluator evaluator, Checker checker) {
        signature = new Signature(evaluator, checker.eta);
        timeout = checker.timeout;
    }

    boolean isReusable() {
        return reusable;
    }

    /** Makes the current file the last one to be checked here. */
    void retire() {
        reusable = false;
    }
}
