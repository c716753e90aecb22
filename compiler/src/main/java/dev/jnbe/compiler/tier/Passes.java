package dev.jnbe.compiler.tier;

import dev.jnbe.compiler.core.CallGraph;
import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.lower.CallAnalysis;
import dev.jnbe.compiler.lower.Closures;
import dev.jnbe.compiler.lower.Counters;
import dev.jnbe.compiler.lower.FarVariables;
import dev.jnbe.compiler.lower.Joins;
import dev.jnbe.compiler.lower.LocalFunctions;
import dev.jnbe.compiler.lower.Splitter;
import dev.jnbe.compiler.optimise.Eagerness;
import dev.jnbe.compiler.optimise.Inlining;
import dev.jnbe.compiler.optimise.Literals;
import dev.jnbe.compiler.optimise.Numerals;
import dev.jnbe.compiler.optimise.Optimisation;
import dev.jnbe.compiler.optimise.Sharing;
import dev.jnbe.compiler.optimise.Specialisation;
import dev.jnbe.compiler.optimise.Speculation;
import dev.jnbe.compiler.optimise.StrictArguments;
import dev.jnbe.compiler.optimise.Strictness;
import dev.jnbe.compiler.optimise.Strides;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Takes translated functions to the form that the emitter expects: first order, and each small enough for a method. */
final class Passes {
    private Passes() {}

    /** Returns all functions of the unit. */
    static List<Function> run(List<Function> declared, Set<Optimisation> enabled) {
        boolean lazy = false;
        for (Function function : CallGraph.reachable(declared)) {
            lazy |= function.origin.lazy();
            if (enabled.contains(Optimisation.LITERALS)) {
                function.body = Literals.share(function.body);
            }
            LocalFunctions.lift(function);
        }
        Inlining.run(declared, enabled.contains(Optimisation.INLINING));
        if (enabled.contains(Optimisation.SPECIALISATION) && Specialisation.run(declared)) {
            Inlining.run(declared, enabled.contains(Optimisation.INLINING));
        }
        if (enabled.contains(Optimisation.SHARING)) {
            for (Function function : CallGraph.reachable(declared)) {
                Sharing.share(function);
            }
        }
        if (lazy && enabled.contains(Optimisation.STRICTNESS)) {
            Strictness.run(declared);
        }
        if (enabled.contains(Optimisation.RUNS)) {
            Strides.run(CallGraph.reachable(declared));
        }
        Set<Function> bounded = new HashSet<>();
        for (Function function : CallGraph.reachable(declared)) {
            if (lazy && enabled.contains(Optimisation.EAGERNESS)) {
                function.body = Eagerness.hasten(function.body);
            }
            if (enabled.contains(Optimisation.NUMERALS)) {
                Numerals.jump(function);
            }
            // What the far variables add counts towards the size too.
            Node near = Joins.isLarge(function.body) ? function.body : FarVariables.bounded(function);
            if (Joins.isLarge(near)) {
                Joins.lift(function);
            } else {
                function.body = near;
                bounded.add(function);
            }
        }
        for (Function function : CallGraph.reachable(declared)) {
            function.body = bounded.contains(function) ? function.body : FarVariables.bounded(function);
            Closures.convert(function);
        }
        if (lazy && enabled.contains(Optimisation.SPECULATION)) {
            Speculation.run(declared);
        }
        if (lazy && enabled.contains(Optimisation.STRICT_ARGUMENTS)) {
            StrictArguments.run(declared);
        }
        for (Function function : CallGraph.reachable(declared)) {
            Splitter.split(function);
        }
        List<Function> functions = CallGraph.reachable(declared);
        CallAnalysis.run(functions);
        if (enabled.contains(Optimisation.UNBOXING)) {
            for (Function function : functions) {
                Counters.find(function);
            }
        }
        return functions;
    }
}
