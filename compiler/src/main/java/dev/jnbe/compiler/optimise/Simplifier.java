package dev.jnbe.compiler.optimise;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Key;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.compiler.core.Rewriter;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.value.Entries;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Inlines branches and small functions, and does at compile time what it can: applications of known functions, and
 * switches on known constructors. Afterwards no variable of the function is bound twice.
 */
final class Simplifier extends Rewriter {
    private static final int MAX_INLINED_SIZE = 40;

    /** How many nodes one function may gain in one round. */
    private static final int GROWTH = 400;

    /** How far an application is pushed into the lets of its function. */
    private static final int MAX_LETS_ENTERED = 8;

    private final Function function;
    private final Set<Function> inlinable;
    private final Map<Node.Var, Node> substitution = new HashMap<>();
    private final Map<Node.Label, Node.Label> labels = new HashMap<>();

    /** The constructor or closure that a variable of the result holds. */
    private final Map<Node.Var, Node> known = new HashMap<>();

    /** For the first field of a matched value, that value. */
    private final Map<Node.Var, Node.Var> wholes = new HashMap<>();

    private int growthLeft = GROWTH;
    private boolean leftWork;

    private Simplifier(Function function, Set<Function> inlinable) {
        this.function = function;
        this.inlinable = inlinable;
    }

    /** Says whether another round would find more to do. */
    static boolean simplify(Function function, Set<Function> inlinable) {
        Simplifier pass = new Simplifier(function, inlinable);
        List<Node.Var> parameters = fresh(function.parameters);
        function.body = pass.visitWith(function.parameters, parameters, function.body);
        function.parameters = parameters;
        return pass.leftWork;
    }

    private static List<Node.Var> fresh(List<Node.Var> variables) {
        List<Node.Var> fresh = new ArrayList<>(variables.size());
        for (Node.Var variable : variables) {
            fresh.add(variable.copy());
        }
        return fresh;
    }

    private Node visitWith(List<Node.Var> variables, List<? extends Node> values, Node body) {
        Node[] hidden = new Node[variables.size()];
        for (int i = 0; i < hidden.length; i++) {
            Node before = substitution.put(variables.get(i), values.get(i));
            hidden[i] = before != null ? before : variables.get(i);
        }
        Node result = visit(body);
        for (int i = hidden.length - 1; i >= 0; i--) {
            substitution.put(variables.get(i), hidden[i]);
        }
        return result;
    }

    /** Visits the body with the variables bound to values that have been visited. */
    private Node bind(List<Node.Var> variables, List<Node> values, Node body) {
        List<Node> atoms = new ArrayList<>(values);
        for (int i = 0; i < atoms.size(); i++) {
            Node value = values.get(i);
            if (!Nodes.isTrivial(value)) {
                Node.Var variable = variables.get(i).copy();
                atoms.set(i, variable);
                if ((value instanceof Node.Construct || value instanceof Node.Close)
                        && Nodes.areTrivial(value.children())) {
                    known.put(variable, value);
                }
            }
        }
        Node result = visitWith(variables, atoms, body);
        for (int i = atoms.size() - 1; i >= 0; i--) {
            if (atoms.get(i) != values.get(i)) {
                result = new Node.Let((Node.Var) atoms.get(i), values.get(i), result);
            }
        }
        return result;
    }

    @Override
    protected Node visit(Node node) {
        Run.poll();
        if (node instanceof Node.Var variable) {
            return substitution.getOrDefault(variable, variable);
        } else if (node instanceof Node.Let let) {
            return bind(List.of(let.variable()), List.of(visit(let.value())), let.body());
        } else if (node instanceof Node.Switch match) {
            return match(match);
        } else if (node instanceof Node.Lambda lambda) {
            return lambda(lambda);
        } else if (node instanceof Node.Join join) {
            return join(join);
        }
        Node result = visitChildren(node);
        if (result instanceof Node.Jump jump) {
            return new Node.Jump(requireNonNull(labels.get(jump.label())), jump.children());
        } else if (result instanceof Node.Call call) {
            return call(call);
        } else if (result instanceof Node.Apply apply) {
            return apply(apply.children().get(0), apply.arguments(), MAX_LETS_ENTERED);
        } else if (result instanceof Node.Delay delay) {
            return Nodes.size(delay, MAX_INLINED_SIZE) <= MAX_INLINED_SIZE && Nodes.isCheap(delay.body())
                    ? delay.body()
                    : result;
        }
        return result instanceof Node.Construct construct ? reused(construct) : result;
    }

    /** A constructor over the very fields of a matched value is that value. */
    private Node reused(Node.Construct construct) {
        List<Node> fields = construct.children();
        Node.Var whole = !fields.isEmpty() && fields.get(0) instanceof Node.Var first ? wholes.get(first) : null;
        if (whole == null
                || !(known.get(whole) instanceof Node.Construct matched)
                || matched.constructor() != construct.constructor()) {
            return construct;
        }
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i) != matched.children().get(i)) {
                return construct;
            }
        }
        return whole;
    }

    private Node lambda(Node.Lambda lambda) {
        List<Node.Var> parameters = fresh(lambda.parameters());
        Node body = visitWith(lambda.parameters(), parameters, lambda.body());
        return body instanceof Node.Lambda inner
                        && parameters.size() + inner.parameters().size() <= Entries.MAX_ARGUMENTS
                ? new Node.Lambda(Nodes.concat(parameters, inner.parameters()), inner.body())
                : new Node.Lambda(parameters, body);
    }

    private Node join(Node.Join join) {
        Node.Label label = new Node.Label(fresh(join.label().parameters));
        Node handler = visitWith(join.label().parameters, label.parameters, join.handler());
        Node.Label hidden = labels.put(join.label(), label);
        Node body = visit(join.body());
        if (hidden != null) {
            labels.put(join.label(), hidden);
        }
        return new Node.Join(label, handler, body);
    }

    private Node valueOf(Node node) {
        return node instanceof Node.Var variable ? known.getOrDefault(variable, node) : node;
    }

    private Node match(Node.Switch match) {
        Node scrutinee = visit(match.scrutinee());
        if (Nodes.isTrivial(scrutinee) && valueOf(scrutinee) instanceof Node.Construct construct) {
            for (Node.Arm arm : match.arms()) {
                if (arm.key().symbol() == construct.constructor()) {
                    return visitWith(arm.fields(), construct.children(), arm.body());
                }
            }
            return visit(match.otherwise());
        }
        List<Node.Arm> arms = new ArrayList<>();
        for (Node.Arm arm : match.arms()) {
            List<Node.Var> fields = fresh(arm.fields());
            Node.Var whole = scrutinee instanceof Node.Var variable && arm.key().kind() == Key.Kind.CONSTRUCTOR
                    ? variable
                    : null;
            if (whole != null) {
                known.put(whole, new Node.Construct(arm.key().head(), new ArrayList<>(fields)));
                if (!fields.isEmpty()) {
                    wholes.put(fields.get(0), whole);
                }
            }
            arms.add(new Node.Arm(arm.key(), fields, visitWith(arm.fields(), fields, arm.body())));
            known.remove(whole);
        }
        return new Node.Switch(scrutinee, arms, visit(match.otherwise()));
    }

    private Node call(Node.Call call) {
        Function target = call.function();
        if (target.role == Function.Role.BRANCH) {
            return function.role == Function.Role.BRANCH ? call : bind(target.parameters, call.children(), target.body);
        }
        int size = inlinable.contains(target) ? Nodes.size(target.body, MAX_INLINED_SIZE) : Integer.MAX_VALUE;
        if (size > Math.min(MAX_INLINED_SIZE, growthLeft) || target == function) {
            return call;
        }
        growthLeft -= size;
        return bind(target.parameters, call.children(), target.body);
    }

    private Node apply(Node head, List<Node> arguments, int lets) {
        if (arguments.isEmpty()) {
            return head;
        } else if (valueOf(head) instanceof Node.Close closure) {
            List<Node> all = Nodes.concat(closure.children(), arguments);
            int arity = closure.function().arity();
            return all.size() < arity
                    ? new Node.Close(closure.function(), all)
                    : apply(
                            call(new Node.Call(closure.function(), all.subList(0, arity))),
                            all.subList(arity, all.size()),
                            lets);
        } else if (head instanceof Node.Let let && lets > 0) {
            return new Node.Let(let.variable(), let.value(), apply(let.body(), arguments, lets - 1));
        } else if (head instanceof Node.Apply inner && inner.arguments().size() < Node.Apply.MAX_ARGUMENTS) {
            return Nodes.apply(inner.children().get(0), Nodes.concat(inner.arguments(), arguments));
        } else if (head instanceof Node.Lambda lambda) {
            leftWork = true;
            List<Node.Var> parameters = lambda.parameters();
            Node rest = parameters.size() == 1
                    ? lambda.body()
                    : new Node.Lambda(parameters.subList(1, parameters.size()), lambda.body());
            return new Node.Let(
                    parameters.get(0), arguments.get(0), apply(rest, arguments.subList(1, arguments.size()), lets));
        }
        return Nodes.apply(head, arguments);
    }
}
