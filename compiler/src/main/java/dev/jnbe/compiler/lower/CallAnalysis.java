package dev.jnbe.compiler.lower;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.compiler.graph.Components;
import dev.jnbe.runtime.control.Run;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Decides which functions count their tail calls, and which look for a reason to stop. */
public final class CallAnalysis {
    /** A function that could make more calls than this without a look has one of its own. */
    private static final int MAX_UNWATCHED_CALLS = 1000;

    private final Map<Function, List<Function>> tailCalls = new LinkedHashMap<>();
    private final Map<Function, List<Function>> allCalls = new LinkedHashMap<>();
    private final Map<Function, List<Function>> innerCalls = new HashMap<>();

    private CallAnalysis() {}

    public static void run(List<Function> functions) {
        CallAnalysis analysis = new CallAnalysis();
        for (Function function : functions) {
            List<Function> tail = new ArrayList<>();
            List<Function> inner = new ArrayList<>();
            collect(function, function.body, true, tail, inner);
            analysis.tailCalls.put(function, tail);
            analysis.innerCalls.put(function, inner);
            analysis.allCalls.put(function, Nodes.concat(tail, inner));
        }
        analysis.findBounces();
        analysis.findPolls();
    }

    private static void collect(Function owner, Node node, boolean isTail, List<Function> tail, List<Function> inner) {
        Run.poll();
        if (node instanceof Node.Call call && call.function().role != Function.Role.SPECULATIVE) {
            (isTail ? tail : inner).add(call.function());
        } else if (node instanceof Node.Apply) {
            owner.bounces |= isTail;
            owner.polls |= !isTail;
        }
        List<Node> children = node.children();
        for (int i = 0; i < children.size(); i++) {
            collect(owner, children.get(i), isTail && node.isTail(i), tail, inner);
        }
    }

    private void findBounces() {
        int group = 0;
        for (List<Function> component : Components.of(tailCalls)) {
            for (Function function : component) {
                function.tailGroup = group;
                function.bounces |= component.size() > 1;
                for (Function target : requireNonNull(tailCalls.get(function))) {
                    function.bounces |= target.bounces;
                }
            }
            group++;
        }
    }

    /** Thunks look whenever they are evaluated, and so does every chain of tail calls when it bounces. */
    private void findPolls() {
        Map<Function, Integer> unwatched = new HashMap<>();
        for (List<Function> component : Components.of(allCalls)) {
            for (Function function : component) {
                int calls = 1;
                for (Function target : requireNonNull(allCalls.get(function))) {
                    calls += unwatched.getOrDefault(target, 1);
                    function.polls |= target == function;
                }
                for (Function target : requireNonNull(innerCalls.get(function))) {
                    function.polls |= target.bounces || (component.size() > 1 && !unwatched.containsKey(target));
                }
                function.polls |= calls > MAX_UNWATCHED_CALLS;
                if (component.size() == 1) {
                    unwatched.put(function, function.polls ? 1 : calls);
                }
            }
        }
    }
}
