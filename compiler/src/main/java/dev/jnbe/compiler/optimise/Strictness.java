package dev.jnbe.compiler.optimise;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.CallGraph;
import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.compiler.core.Primitive;
import dev.jnbe.compiler.graph.Components;
import dev.jnbe.runtime.control.Run;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Removes the delay from a value that is sure to be needed. A stuck call needs none of its arguments, since it may be
 * thrown away, so a parameter counts only if the stuck path evaluates it too.
 */
public final class Strictness {
    /** Larger sets lose members, which is safe. */
    private static final int MAX_DEMANDED = 64;

    private static final int MAX_ROUNDS = 12;

    private final Map<Node.Label, List<Node.Var>> joins = new HashMap<>();
    private final boolean keepsTailDelays;

    /** The variables that the node which was visited last is sure to evaluate. */
    private List<Node.Var> demanded = List.of();

    private Strictness(boolean keepsTailDelays) {
        this.keepsTailDelays = keepsTailDelays;
    }

    /** No variable may be bound twice in a function. */
    public static void run(List<Function> declared) {
        Map<Function, Set<Function>> graph = CallGraph.from(declared);
        for (List<Function> component : Components.of(graph)) {
            Function first = component.get(0);
            if (component.size() > 1 || requireNonNull(graph.get(first)).contains(first)) {
                solve(component);
            }
            for (Function function : component) {
                Strictness pass = new Strictness(function.role == Function.Role.COLD);
                function.body = pass.visit(function.body, true, true);
                function.strictParameters = pass.mask(function.parameters);
            }
        }
    }

    /** Finds the strict parameters of a function that was made after {@link #run}. */
    static void analyse(Function function) {
        Strictness pass = new Strictness(true);
        pass.visit(function.body, true, true);
        function.strictParameters = pass.mask(function.parameters);
    }

    /** Starts from the hope that recursive calls need everything, and gives up what does not hold. */
    private static void solve(List<Function> component) {
        for (Function function : component) {
            function.strictParameters = -1;
        }
        boolean changed = true;
        for (int round = 0; changed && round < MAX_ROUNDS; round++) {
            changed = false;
            for (int i = component.size() - 1; i >= 0; i--) {
                Function function = component.get(i);
                Strictness pass = new Strictness(function.role == Function.Role.COLD);
                pass.visit(function.body, true, true);
                int mask = function.strictParameters & pass.mask(function.parameters);
                changed |= mask != function.strictParameters;
                function.strictParameters = mask;
            }
        }
        for (int i = 0; changed && i < component.size(); i++) {
            component.get(i).strictParameters = 0;
        }
    }

    private int mask(List<Node.Var> parameters) {
        int mask = 0;
        for (int i = 0; i < Math.min(parameters.size(), Integer.SIZE); i++) {
            mask |= demanded.contains(parameters.get(i)) ? 1 << i : 0;
        }
        return mask;
    }

    /** {@code needed} says that whoever gets the node's value evaluates it. */
    private Node visit(Node node, boolean needed, boolean tail) {
        Run.poll();
        if (node instanceof Node.Var variable) {
            demanded = needed ? List.of(variable) : List.of();
            return node;
        } else if (node instanceof Node.Delay delay && needed && !(tail && keepsTailDelays)) {
            return visit(delay.body(), true, tail);
        } else if (node instanceof Node.Delay || node instanceof Node.Lambda) {
            Node result = node.with(List.of(visit(node.children().get(0), true, false)));
            demanded = List.of();
            return result;
        } else if (node instanceof Node.Let let) {
            Node body = visit(let.body(), needed, tail);
            List<Node.Var> after = demanded;
            Node value = visit(let.value(), after.contains(let.variable()), false);
            demanded = union(demanded, without(after, List.of(let.variable())));
            return new Node.Let(let.variable(), value, body);
        } else if (node instanceof Node.Join join) {
            Node handler = visit(join.handler(), needed, tail);
            joins.put(join.label(), demanded);
            return new Node.Join(join.label(), handler, visit(join.body(), needed, tail));
        }
        return visitParts(node, needed, tail);
    }

    private Node visitParts(Node node, boolean needed, boolean tail) {
        List<Node.Var> always = List.of();
        List<Node.Var> inAllBranches = null;
        if (node instanceof Node.Jump jump) {
            always = without(requireNonNull(joins.get(jump.label())), jump.label().parameters);
        }
        List<Node> children = new ArrayList<>(node.children());
        for (int i = 0; i < children.size(); i++) {
            boolean branch = node.isTail(i);
            children.set(i, visit(children.get(i), branch ? needed : needs(node, i), branch && tail));
            if (branch) {
                List<Node.Var> own = without(demanded, node.bound(i));
                inAllBranches = inAllBranches == null ? own : without(own, without(own, inAllBranches));
            } else {
                always = union(always, demanded);
            }
        }
        demanded = inAllBranches == null ? always : union(always, inAllBranches);
        return children.isEmpty() ? node : node.with(children);
    }

    private boolean needs(Node node, int child) {
        if (node instanceof Node.Call call) {
            return call.function().isStrictIn(child);
        } else if (node instanceof Node.Jump jump) {
            return requireNonNull(joins.get(jump.label()))
                    .contains(jump.label().parameters.get(child));
        } else if (node instanceof Node.Prim prim) {
            return prim.primitive().cost == Primitive.Cost.FORCES;
        }
        return child == 0 && (node instanceof Node.Apply || node instanceof Node.Switch);
    }

    private static List<Node.Var> union(List<Node.Var> first, List<Node.Var> second) {
        if (first.isEmpty() || second.isEmpty()) {
            return first.isEmpty() ? second : first;
        }
        List<Node.Var> all = Nodes.concat(first, without(second, first));
        return all.size() > MAX_DEMANDED ? new ArrayList<>(all.subList(0, MAX_DEMANDED)) : all;
    }

    private static List<Node.Var> without(List<Node.Var> variables, List<Node.Var> unwanted) {
        if (variables.isEmpty() || unwanted.isEmpty()) {
            return variables;
        }
        List<Node.Var> rest = new ArrayList<>(variables);
        rest.removeAll(unwanted);
        return rest;
    }
}
