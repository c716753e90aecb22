package dev.jnbe.compiler;

import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.optimise.Optimisation;
import java.util.List;
import java.util.Set;

/** Takes translated functions to the form that the emitter expects. */
final class Passes {
    private Passes() {}

    static List<Function> run(List<Function> declared, Set<Optimisation> enabled) {
        return declared;
    }
}
