package dev.jnbe.compiler.optimise;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.compiler.core.Primitive;
import dev.jnbe.compiler.core.Rewriter;
import dev.jnbe.runtime.control.Run;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Drops the lets and joins that nothing uses, and moves a value that is used once to where it is used. */
final class Sinker extends Rewriter {
    /** Where a variable is bound, as the number of λs and of branches or delays around it, and how it is used. */
    private static final class Usage {
        int lambdas;
        int guards;
        int count;
        boolean underLambda;
        boolean guarded;
        boolean sinks;
    }

    private final Map<Node.Var, Usage> usages = new HashMap<>();
    private final Set<Node.Label> reached = new HashSet<>();
    private final Map<Node.Var, Node> sunk = new HashMap<>();
    private boolean leftWork;

    private Sinker() {}

    /** No variable may be bound twice. Says whether simplifying would now find more to do. */
    static boolean sink(Function function) {
        Sinker pass = new Sinker();
        pass.count(function.body, 0, 0);
        function.body = pass.visit(function.body);
        return pass.leftWork;
    }

    private void count(Node node, int lambdas, int guards) {
        Run.poll();
        if (node instanceof Node.Var variable) {
            Usage usage = usages.get(variable);
            if (usage != null) {
                usage.count++;
                usage.underLambda |= lambdas > usage.lambdas;
                usage.guarded |= guards > usage.guards;
            }
        } else if (node instanceof Node.Let let) {
            countLet(let, lambdas, guards);
        } else if (node instanceof Node.Join join) {
            count(join.body(), lambdas, guards);
            if (reached.contains(join.label())) {
                count(join.handler(), lambdas, guards + 1);
            }
        } else {
            if (node instanceof Node.Jump jump) {
                reached.add(jump.label());
            }
            // An item may itself sink under a λ, and must not take its frame along.
            boolean repeats = node instanceof Node.Lambda || Nodes.is(node, Primitive.ITEM);
            List<Node> children = node.children();
            for (int i = 0; i < children.size(); i++) {
                boolean guarded = repeats || node instanceof Node.Delay || node.isTail(i);
                count(children.get(i), lambdas + (repeats ? 1 : 0), guards + (guarded ? 1 : 0));
            }
        }
    }

    private void countLet(Node.Let let, int lambdas, int guards) {
        Usage usage = new Usage();
        usage.lambdas = lambdas;
        usage.guards = guards;
        usages.put(let.variable(), usage);
        count(let.body(), lambdas, guards);
        Node value = let.value();
        if (usage.count == 0) {
            usage.sinks = Nodes.isCheap(value) || Nodes.is(value, Primitive.PART);
            if (usage.sinks) {
                return;
            }
        } else if (usage.count == 1) {
            usage.sinks = (Nodes.is(value, Primitive.ITEM) && Nodes.areTrivial(value.children()))
                    || (!usage.guarded
                            && !(value instanceof Node.Prim prim && prim.primitive().cost == Primitive.Cost.EFFECT))
                    || (!usage.underLambda && Nodes.isCheap(value));
        }
        count(value, lambdas, guards);
    }

    @Override
    protected Node visit(Node node) {
        if (node instanceof Node.Var variable) {
            Node value = sunk.remove(variable);
            leftWork |= value instanceof Node.Lambda || value instanceof Node.Close;
            return value != null ? value : node;
        } else if (node instanceof Node.Join join && !reached.contains(join.label())) {
            return visit(join.body());
        } else if (node instanceof Node.Let let) {
            Usage usage = requireNonNull(usages.get(let.variable()));
            if (usage.sinks) {
                if (usage.count == 1) {
                    sunk.put(let.variable(), visit(let.value()));
                }
                return visit(let.body());
            }
        }
        Node result = visitChildren(node);
        return result instanceof Node.Delay delay && delay.body() instanceof Node.Delay inner ? inner : result;
    }
}
