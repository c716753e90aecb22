package dev.jnbe.compiler.tier;

import dev.jnbe.compiler.core.CallGraph;
import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Verifier;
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
    /** Tests set this, to have the intermediate form checked after every pass. */
    private static final boolean VERIFIES = Boolean.getBoolean("jnbe.verify");

    private final List<Function> declared;
    private final Set<Optimisation> enabled;
    private boolean lazy;

    private Passes(List<Function> declared, Set<Optimisation> enabled) {
        this.declared = declared;
        this.enabled = enabled;
    }

    /** Returns all functions of the unit. */
    static List<Function> run(List<Function> declared, Set<Optimisation> enabled) {
        Passes passes = new Passes(declared, enabled);
        passes.done("translation");
        passes.simplify();
        passes.hasten();
        return passes.lower();
    }

    private void simplify() {
        for (Function function : CallGraph.reachable(declared)) {
            lazy |= function.origin.lazy();
            if (enabled.contains(Optimisation.LITERALS)) {
                function.body = Literals.share(function.body);
                done("Literals", function);
            }
            LocalFunctions.lift(function);
        }
        done("LocalFunctions");
        Inlining.run(declared, enabled.contains(Optimisation.INLINING));
        done("Inlining");
        if (enabled.contains(Optimisation.SPECIALISATION) && Specialisation.run(declared)) {
            done("Specialisation");
            Inlining.run(declared, enabled.contains(Optimisation.INLINING));
            done("Inlining");
        }
        if (enabled.contains(Optimisation.SHARING)) {
            for (Function function : CallGraph.reachable(declared)) {
                Sharing.share(function);
            }
            done("Sharing");
        }
    }

    private void hasten() {
        if (lazy && enabled.contains(Optimisation.STRICTNESS)) {
            Strictness.run(declared);
            done("Strictness");
        }
        if (enabled.contains(Optimisation.RUNS)) {
            Strides.run(CallGraph.reachable(declared));
            done("Strides");
        }
        for (Function function : CallGraph.reachable(declared)) {
            if (lazy && enabled.contains(Optimisation.EAGERNESS)) {
                function.body = Eagerness.hasten(function.body);
                done("Eagerness", function);
            }
            if (enabled.contains(Optimisation.NUMERALS)) {
                Numerals.jump(function);
            }
        }
        done("Numerals");
    }

    private List<Function> lower() {
        Set<Function> bounded = new HashSet<>();
        for (Function function : CallGraph.reachable(declared)) {
            // What the far variables add counts towards the size too.
            Node near = Joins.isLarge(function.body) ? function.body : FarVariables.bounded(function);
            if (Joins.isLarge(near)) {
                Joins.lift(function);
            } else {
                function.body = near;
                bounded.add(function);
            }
        }
        done("Joins");
        for (Function function : CallGraph.reachable(declared)) {
            function.body = bounded.contains(function) ? function.body : FarVariables.bounded(function);
            done("FarVariables", function);
            Closures.convert(function);
        }
        done("Closures");
        if (lazy && enabled.contains(Optimisation.SPECULATION)) {
            Speculation.run(declared);
            done("Speculation");
        }
        if (lazy && enabled.contains(Optimisation.STRICT_ARGUMENTS)) {
            StrictArguments.run(declared);
            done("StrictArguments");
        }
        for (Function function : CallGraph.reachable(declared)) {
            Splitter.split(function);
        }
        done("Splitter");
        List<Function> functions = CallGraph.reachable(declared);
        CallAnalysis.run(functions);
        if (enabled.contains(Optimisation.UNBOXING)) {
            for (Function function : functions) {
                Counters.find(function);
            }
        }
        return functions;
    }

    private void done(String pass) {
        if (VERIFIES) {
            Verifier.verify(declared, pass);
        }
    }

    /** For a pass that shares its round over the functions with the next one. */
    private static void done(String pass, Function function) {
        if (VERIFIES) {
            Verifier.verifyAlone(function, pass);
        }
    }
}
