package dev.jnbe.compiler.optimise;

import dev.jnbe.compiler.core.CallGraph;
import dev.jnbe.compiler.core.CodeSize;
import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.compiler.core.Primitive;
import dev.jnbe.compiler.core.Rewriter;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Strictness for unknown calls: before it makes a thunk of an argument, the caller asks the function whether it needs
 * that argument. The pass expects closures and thunks to have been converted.
 */
public final class StrictArguments extends Rewriter {
    private final Set<Function> analysed = new HashSet<>();

    private StrictArguments() {}

    public static void run(List<Function> declared) {
        StrictArguments pass = new StrictArguments();
        for (Function function : CallGraph.reachable(declared)) {
            Node body = function.roleOfParts() == Function.Role.LOCAL ? pass.visit(function.body) : function.body;
            if (CodeSize.of(body, CodeSize.MAX_BODY) <= CodeSize.MAX_BODY) {
                function.body = body;
            }
        }
    }

    @Override
    protected Node visit(Node node) {
        if (node instanceof Node.Close close && close.function().symbol == null && analysed.add(close.function())) {
            Strictness.analyse(close.function());
        }
        Node result = visitChildren(node);
        if (!(result instanceof Node.Apply apply && apply.children().get(0) instanceof Node.Var function)) {
            return result;
        }
        List<Node> parts = new ArrayList<>(apply.children());
        for (int i = 1; i < parts.size(); i++) {
            Node.Prim test = Primitive.NEEDS.with(Value.argumentBit(parts.size() - 1, i - 1), function);
            parts.set(i, asking(test, parts.get(i)));
        }
        return apply.with(parts);
    }

    private static Node asking(Node.Prim test, Node argument) {
        if (argument instanceof Node.If eager && Nodes.is(eager.test(), Primitive.IS_NEUTRAL)) {
            return new Node.If(eager.test(), eager.then(), asking(test, eager.otherwise()));
        }
        return argument instanceof Node.Suspend thunk && Nodes.areTrivial(thunk.children())
                ? new Node.If(test, new Node.Call(thunk.function(), thunk.children()), thunk)
                : argument;
    }
}
