package dev.jnbe.compiler.optimise;

import dev.jnbe.compiler.core.CallGraph;
import dev.jnbe.compiler.core.CodeSize;
import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.compiler.core.Primitive;
import dev.jnbe.compiler.core.Rewriter;
import dev.jnbe.runtime.control.Run;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Replaces a thunk by a bounded attempt at its value. A function gets a twin that evaluates no thunk and calls only
 * twins: where it would have to do more, or its budget is spent, it returns a thunk of the call that it is in. So a
 * list is built in short runs, by the same loop as in strict code, and a selector on known data makes no thunk.
 *
 * <p>A twin gives up only before its first call, so nothing but a pattern match is ever done twice. The pass expects
 * closures and thunks to have been converted.
 */
public final class Speculation {
    /** In bytes. A twin is larger than its function, and cannot be split. */
    private static final int MAX_SIZE = CodeSize.MAX_BODY / 2;

    /** Null for a function that is not worth a twin. */
    private final Map<Function, @Nullable Function> twins = new HashMap<>();

    private Speculation() {}

    public static void run(List<Function> declared) {
        Speculation pass = new Speculation();
        List<Function> functions = CallGraph.reachable(declared);
        List<Node> bodies = new ArrayList<>();
        for (Function function : functions) {
            Node body = isHot(function) ? pass.new Sites().visit(function.body) : function.body;
            bodies.add(fits(body, CodeSize.MAX_BODY) ? body : function.body);
        }
        for (int i = 0; i < bodies.size(); i++) {
            functions.get(i).body = bodies.get(i);
        }
    }

    private static boolean fits(Node body, int bytes) {
        return CodeSize.of(body, bytes) <= bytes;
    }

    private static boolean isHot(Function function) {
        return function.role == Function.Role.DECLARED || function.role == Function.Role.LOCAL;
    }

    private @Nullable Function twin(Function function) {
        if (!twins.containsKey(function) && isHot(function) && fits(function.body, MAX_SIZE)) {
            Function twin = function.part(Function.Role.SPECULATIVE, function.parameters, Nodes.NOTHING);
            Attempt attempt = new Attempt(function);
            // Those that it reaches may call it back, so it has a body even if it proves useless.
            twins.put(function, twin);
            twin.body = attempt.body();
            twins.put(function, attempt.succeeds ? twin : null);
        }
        return twins.get(function);
    }

    /** Turns thunks into calls of twins. */
    private final class Sites extends Rewriter {
        @Override
        protected Node visit(Node node) {
            Function twin = node instanceof Node.Suspend suspend ? twin(suspend.function()) : null;
            Node result = visitChildren(node);
            return twin != null ? new Node.Call(twin, result.children()) : result;
        }
    }

    /** The body of one twin. */
    private final class Attempt {
        private final Function function;
        private final Node giveUp;
        private final Node.Label exit = new Node.Label(List.of());

        /** Whether some way through it ends in a result, and whether in a call. */
        boolean succeeds;

        private boolean calls;

        Attempt(Function function) {
            this.function = function;
            this.giveUp = new Node.Jump(exit, List.of());
        }

        Node body() {
            Node body = decide(function.body, List.of());
            if (calls) {
                body = new Node.If(Primitive.SPENDS.of(), body, giveUp);
            }
            Node thunk = new Node.Suspend(function, new ArrayList<>(function.parameters));
            body = new Node.Join(exit, thunk, body);
            succeeds &= fits(body, CodeSize.MAX_BODY);
            return succeeds ? body : thunk;
        }

        /** A node in tail position. The {@code ready} variables hold no thunks. */
        private Node decide(Node node, List<Node> ready) {
            Run.poll();
            if (node instanceof Node.Let let) {
                Node value = harmless(let.value());
                return value == null ? giveUp : new Node.Let(let.variable(), value, decide(let.body(), ready));
            } else if (node instanceof Node.Join join) {
                return new Node.Join(join.label(), decide(join.handler(), ready), decide(join.body(), ready));
            } else if (node instanceof Node.Switch match) {
                if (match.scrutinee() instanceof Node.Var subject) {
                    return branch(match, subject, ready);
                }
                Node.Var subject = new Node.Var("subject");
                Node rest = new Node.Switch(subject, match.arms(), match.otherwise());
                return decide(new Node.Let(subject, match.scrutinee(), rest), ready);
            } else if (node instanceof Node.If choice) {
                Node.Prim test = choice.test();
                if (test.primitive() == Primitive.ARE_SEVERAL) {
                    return new Node.If(test, decide(choice.then(), ready), decide(choice.otherwise(), ready));
                }
                return test.primitive() == Primitive.IS_RIGID && test.children().get(0) instanceof Node.Var subject
                        ? branch(choice, subject, ready)
                        : giveUp;
            }
            Node result = node instanceof Node.Jump ? withHarmlessParts(node) : result(node);
            succeeds |= result != null && !(node instanceof Node.Jump) && Nodes.target(result) != twins.get(function);
            return result != null ? result : giveUp;
        }

        private Node branch(Node choice, Node.Var subject, List<Node> ready) {
            List<Node> children = new ArrayList<>(choice.children());
            for (int i = 1; i < children.size(); i++) {
                children.set(i, decide(children.get(i), Nodes.concat(ready, List.of(subject))));
            }
            Node result = choice.with(children);
            return ready.contains(subject) ? result : new Node.If(Primitive.IS_READY.of(subject), result, giveUp);
        }

        private @Nullable Node result(Node node) {
            if (Nodes.is(node, Primitive.STUCK_CALL)) {
                return null;
            }
            if (node instanceof Node.Call call) {
                Node thunk = withHarmlessParts(new Node.Suspend(call.function(), call.children()));
                return thunk == null || twin(call.function()) == null ? null : hasten(thunk);
            }
            Node value = harmless(node);
            return value == null ? null : hasten(value);
        }

        /** Turns the thunks of a result into calls of twins. */
        private Node hasten(Node node) {
            if (node instanceof Node.Suspend suspend
                    && suspend.function().body instanceof Node.Call call
                    && call.function() == function
                    && call.function() != suspend.function()
                    && areSame(suspend.children(), suspend.function().parameters)) {
                // The thunk only prepares arguments. Without it in between, the twin is a loop.
                Node direct = result(call);
                if (direct != null) {
                    return direct;
                }
            }
            List<Node> parts = new ArrayList<>();
            for (Node part : node.children()) {
                parts.add(hasten(part));
            }
            Function twin = node instanceof Node.Suspend suspend ? twin(suspend.function()) : null;
            calls |= twin != null;
            return twin != null ? new Node.Call(twin, parts) : node.with(parts);
        }
    }

    private static boolean areSame(List<Node> arguments, List<Node.Var> parameters) {
        for (int i = 0; i < arguments.size(); i++) {
            if (arguments.get(i) != parameters.get(i)) {
                return false;
            }
        }
        return true;
    }

    /** A node with the same value that evaluates nothing, if there is one. */
    private static @Nullable Node harmless(Node node) {
        if (node instanceof Node.Prim prim && prim.primitive() == Primitive.OPERATE) {
            return withHarmlessParts(new Node.Prim(Primitive.OPERATE_LAZILY, prim.children(), prim.operand()));
        }
        return Nodes.isCheap(node) ? node : null;
    }

    private static @Nullable Node withHarmlessParts(Node node) {
        List<Node> parts = new ArrayList<>();
        for (Node child : node.children()) {
            Node part = harmless(child);
            if (part == null) {
                return null;
            }
            parts.add(part);
        }
        return node.with(parts);
    }
}
