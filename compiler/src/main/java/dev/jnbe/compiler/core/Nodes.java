package dev.jnbe.compiler.core;

import dev.jnbe.runtime.link.Link;
import dev.jnbe.runtime.term.FlatBuilder;
import dev.jnbe.runtime.value.Entries;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Ways to build and to judge nodes. */
public final class Nodes {
    /** An argument that is never looked at. */
    public static final Node NOTHING = Primitive.NOTHING.of();

    private Nodes() {}

    public static Node apply(Node function, List<? extends Node> arguments) {
        Node result = function;
        for (int from = 0; from < arguments.size(); from += Node.Apply.MAX_ARGUMENTS) {
            List<Node> parts = new ArrayList<>();
            parts.add(result);
            parts.addAll(arguments.subList(from, Math.min(arguments.size(), from + Node.Apply.MAX_ARGUMENTS)));
            result = new Node.Apply(parts);
        }
        return result;
    }

    /** A known function with any number of arguments. */
    public static Node call(Function function, List<Node> arguments) {
        int arity = function.arity();
        return arguments.size() < arity
                ? new Node.Close(function, arguments)
                : apply(
                        new Node.Call(function, arguments.subList(0, arity)),
                        arguments.subList(arity, arguments.size()));
    }

    /** A λ, nested where it has too many parameters for one method. It takes a dummy if it has none. */
    public static Node.Lambda lambda(List<Node.Var> parameters, Node body) {
        Node result = body;
        int end = parameters.size();
        while (end > Entries.MAX_ARGUMENTS) {
            result = new Node.Lambda(parameters.subList(end - Entries.MAX_ARGUMENTS, end), result);
            end -= Entries.MAX_ARGUMENTS;
        }
        return new Node.Lambda(end == 0 ? List.of(new Node.Var("_")) : parameters.subList(0, end), result);
    }

    /** Enters a function that {@link #lambda} has made. */
    public static Node enter(Node function, List<? extends Node> arguments) {
        return apply(function, arguments.isEmpty() ? List.of(NOTHING) : arguments);
    }

    /** A value of the running program. */
    public static Node constant(Value value) {
        FlatBuilder name = new FlatBuilder();
        name.head("_", false);
        return new Node.Pooled(new Link(Link.Kind.VALUE, name.build(), value));
    }

    public static Node frame(List<? extends Node> values) {
        Node frame = Primitive.FRAME.of();
        for (Node value : values) {
            frame = Primitive.PUSH.of(frame, value);
        }
        return frame;
    }

    /** Binds the variables to the items of a frame, or to the parts of a stuck term. */
    public static Node unpack(Primitive selector, Node.Var whole, List<Node.Var> variables, Node body) {
        Node result = body;
        for (int i = variables.size() - 1; i >= 0; i--) {
            result = new Node.Let(variables.get(i), selector.with(i, whole), result);
        }
        return result;
    }

    public static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
        List<T> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }

    public static Node delay(Node node) {
        return isCheap(node) ? node : new Node.Delay(node);
    }

    /** Whether it allocates nothing, so that it can be repeated. */
    public static boolean isTrivial(Node node) {
        if (node instanceof Node.Prim prim) {
            return prim.primitive().cost == Primitive.Cost.TRIVIAL;
        }
        if (node instanceof Node.Construct || node instanceof Node.Close) {
            return node.children().isEmpty();
        }
        return node instanceof Node.Var
                || node instanceof Node.Literal
                || node instanceof Node.Global
                || node instanceof Node.Pooled;
    }

    /** Whether it only allocates, so that it can be evaluated early or not at all. */
    public static boolean isCheap(Node node) {
        if (isTrivial(node) || node instanceof Node.Lambda || node instanceof Node.Delay) {
            return true;
        }
        boolean allocates = node instanceof Node.Construct
                || node instanceof Node.Close
                || node instanceof Node.Suspend
                || (node instanceof Node.If choice && is(choice.test(), Primitive.IS_NEUTRAL))
                || (node instanceof Node.Prim prim && prim.primitive().cost == Primitive.Cost.CHEAP);
        for (int i = 0; allocates && i < node.children().size(); i++) {
            allocates = isCheap(node.children().get(i));
        }
        return allocates;
    }

    /** The function that the node calls, closes or suspends. */
    public static @Nullable Function target(Node node) {
        if (node instanceof Node.Call call) {
            return call.function();
        }
        return node instanceof Node.Close close
                ? close.function()
                : node instanceof Node.Suspend suspend ? suspend.function() : null;
    }

    /** The number of nodes, or any number above the limit. */
    public static int size(Node node, int limit) {
        int size = 1;
        for (Node child : node.children()) {
            if (size > limit) {
                break;
            }
            size += size(child, limit - size);
        }
        return size;
    }

    public static boolean areTrivial(List<Node> nodes) {
        for (Node node : nodes) {
            if (!isTrivial(node)) {
                return false;
            }
        }
        return true;
    }

    public static boolean is(Node node, Primitive primitive) {
        return node instanceof Node.Prim prim && prim.primitive() == primitive;
    }
}
