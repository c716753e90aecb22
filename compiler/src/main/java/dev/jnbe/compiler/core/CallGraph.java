package dev.jnbe.compiler.core;

import dev.jnbe.runtime.control.Run;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The functions of a unit, and those that each one mentions. */
public final class CallGraph {
    private CallGraph() {}

    /** All that the roots reach, in a fixed order; external functions are not keys. */
    public static Map<Function, Set<Function>> from(List<Function> roots) {
        Map<Function, Set<Function>> graph = new LinkedHashMap<>();
        ArrayDeque<Function> pending = new ArrayDeque<>();
        for (Function root : roots) {
            pending.add(root);
            while (!pending.isEmpty()) {
                Function function = pending.remove();
                if (!graph.containsKey(function)) {
                    Set<Function> targets = new LinkedHashSet<>();
                    collect(function.body, targets);
                    graph.put(function, targets);
                    for (Function target : targets) {
                        if (target.symbol == null) {
                            pending.add(target);
                        }
                    }
                }
            }
        }
        return graph;
    }

    /** The roots must include every declared function. */
    public static List<Function> reachable(List<Function> roots) {
        return new ArrayList<>(from(roots).keySet());
    }

    private static void collect(Node node, Set<Function> targets) {
        Run.poll();
        Function target = Nodes.target(node);
        if (target != null) {
            targets.add(target);
        }
        for (Node child : node.children()) {
            collect(child, targets);
        }
    }
}
