package dev.jnbe.compiler.optimise;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.CallGraph;
import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.graph.Components;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Simplifies every function of a unit, callees first. */
public final class Inlining {
    private static final int MAX_ROUNDS = 3;

    private Inlining() {}

    /** Branches are inlined even without {@code smallFunctions}: that is how a case becomes a switch. */
    public static void run(List<Function> declared, boolean smallFunctions) {
        Map<Function, Set<Function>> graph = CallGraph.from(declared);
        Set<Function> inlinable = new HashSet<>();
        List<Function> branches = new ArrayList<>();
        for (List<Function> component : Components.of(graph)) {
            for (Function function : component) {
                // Callers copy a branch as it was translated, so its turn comes last.
                if (function.role == Function.Role.BRANCH) {
                    branches.add(function);
                } else {
                    simplify(function, inlinable, smallFunctions);
                }
            }
            Function first = component.get(0);
            if (smallFunctions
                    && component.size() == 1
                    && first.role != Function.Role.COLD
                    && !requireNonNull(graph.get(first)).contains(first)) {
                inlinable.add(first);
            }
        }
        for (Function branch : branches) {
            simplify(branch, inlinable, false);
        }
    }

    private static void simplify(Function function, Set<Function> inlinable, boolean postpones) {
        boolean again = true;
        for (int round = 0; again && round < MAX_ROUNDS; round++) {
            again = Simplifier.simplify(function, inlinable);
            again |= Sinker.sink(function);
        }
        if (postpones && Postponing.run(function)) {
            simplify(function, inlinable, false);
        }
    }
}
