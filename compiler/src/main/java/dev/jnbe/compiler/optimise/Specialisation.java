package dev.jnbe.compiler.optimise;

import dev.jnbe.compiler.core.CallGraph;
import dev.jnbe.compiler.core.FreeVariables;
import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.compiler.core.Rewriter;
import dev.jnbe.runtime.value.Entries;
import java.util.ArrayList;
import java.util.List;

/**
 * Copies a small recursive function for a closure that it is called with, if it only applies that closure and passes it on
 * to itself. Inlining then makes a loop of the likes of {@code foldr (\x rest. …)}, with no unknown call in it.
 */
public final class Specialisation extends Rewriter {
    private static final int MAX_SIZE = 120;
    private static final int MAX_COPIES_PER_FUNCTION = 8;

    private final Function owner;
    private int copies;

    private Specialisation(Function owner) {
        this.owner = owner;
    }

    /** Branches must have been inlined. Says whether there is more to inline now. */
    public static boolean run(List<Function> declared) {
        boolean changed = false;
        for (Function function : CallGraph.reachable(declared)) {
            if (function.roleOfParts() == Function.Role.LOCAL) {
                Specialisation pass = new Specialisation(function);
                function.body = pass.visit(function.body);
                changed |= pass.copies > 0;
            }
        }
        return changed;
    }

    @Override
    protected Node visit(Node node) {
        Node result = visitChildren(node);
        if (result instanceof Node.Call call && call.function() != owner && copies < MAX_COPIES_PER_FUNCTION) {
            for (int i = 0; i < call.children().size(); i++) {
                Node argument = call.children().get(i);
                if ((argument instanceof Node.Lambda || argument instanceof Node.Close)
                        && isStatic(call.function(), i)) {
                    return specialised(call, i);
                }
            }
        }
        return result;
    }

    /** The closure's code is inlined into the copy, so the two must have the same strategy. */
    private boolean isStatic(Function function, int parameter) {
        if (function.roleOfParts() != Function.Role.LOCAL
                || function.role == Function.Role.EXTERNAL
                || function.origin.lazy() != owner.origin.lazy()
                || Nodes.size(function.body, MAX_SIZE) > MAX_SIZE) {
            return false;
        }
        Node.Var variable = function.parameters.get(parameter);
        boolean applied = false;
        boolean recursive = false;
        for (List<Node> pending = new ArrayList<>(List.of(function.body)); !pending.isEmpty(); ) {
            Node node = pending.remove(pending.size() - 1);
            applied |= node instanceof Node.Apply && node.children().get(0) == variable;
            if (node instanceof Node.Call call && call.function() == function) {
                recursive = true;
                if (call.children().get(parameter) != variable) {
                    return false;
                }
            }
            pending.addAll(node.children());
        }
        return applied && recursive;
    }

    private Node specialised(Node.Call call, int parameter) {
        Node argument = call.children().get(parameter);
        Function original = call.function();
        List<Node> held =
                argument instanceof Node.Close ? argument.children() : new ArrayList<>(FreeVariables.of(argument));
        int own = argument instanceof Node.Lambda lambda ? lambda.parameters().size() : 0;
        if (held.size() + Math.max(own, original.arity()) > Entries.MAX_ARGUMENTS) {
            return call;
        }
        copies++;
        Function code = argument instanceof Node.Lambda lambda
                ? owner.part(
                        Function.Role.LOCAL, Nodes.concat(FreeVariables.of(lambda), lambda.parameters()), lambda.body())
                : ((Node.Close) argument).function();
        List<Node.Var> captured = new ArrayList<>();
        for (int i = 0; i < held.size(); i++) {
            captured.add(new Node.Var("captured", code.parameters.get(i).sort));
        }
        Function copy =
                original.part(Function.Role.LOCAL, replaced(original.parameters, parameter, captured), Nodes.NOTHING);
        Rewriter redirect = new Rewriter() {
            @Override
            protected Node visit(Node node) {
                Node result = node == original.parameters.get(parameter)
                        ? new Node.Close(code, new ArrayList<>(captured))
                        : visitChildren(node);
                return result instanceof Node.Call again && again.function() == original
                        ? new Node.Call(copy, replaced(again.children(), parameter, captured))
                        : result;
            }
        };
        copy.body = redirect.apply(original.body);
        return new Node.Call(copy, replaced(call.children(), parameter, held));
    }

    private static <T> List<T> replaced(List<T> all, int index, List<? extends T> others) {
        List<T> result = new ArrayList<>(all);
        result.remove(index);
        result.addAll(index, others);
        return result;
    }
}
