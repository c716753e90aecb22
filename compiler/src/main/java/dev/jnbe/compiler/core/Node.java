package dev.jnbe.compiler.core;

import dev.jnbe.runtime.link.Link;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.term.Scalar;
import java.util.ArrayList;
import java.util.List;

/**
 * The compiler's intermediate form. Evaluation is eager and from left to right, except under {@link Lambda} and
 * {@link Delay}, and each operand has a {@link Sort}, which says whether it may be a thunk.
 * Passes walk it with {@code instanceof} for the nodes that they care about, and with {@link #children} for the rest.
 */
public sealed interface Node {
    default List<Node> children() {
        return List.of();
    }

    /** This node over other children. */
    default Node with(List<Node> children) {
        return this;
    }

    /** The variables that this node binds in a child. */
    default List<Var> bound(int child) {
        return List.of();
    }

    /** Whether the child's value, if it is reached, is this node's value. */
    default boolean isTail(int child) {
        return false;
    }

    /** A variable; it is equal only to itself. */
    final class Var implements Node {
        public final String name;
        public final Sort sort;

        public Var(String name) {
            this(name, Sort.VALUE);
        }

        public Var(String name, Sort sort) {
            this.name = name;
            this.sort = sort;
        }

        /** A new variable of the same name and sort. */
        public Var copy() {
            return new Var(name, sort);
        }
    }

    /** The target of jumps. */
    final class Label {
        public final List<Var> parameters;

        public Label(List<Var> parameters) {
            this.parameters = parameters;
        }
    }

    record Literal(Scalar value) implements Node {}

    /** A symbol itself, its constant, or its generic function value. */
    record Global(Link.Kind kind, Symbol symbol) implements Node {}

    /** The shape of a case, a literal, or a value of the running program. */
    record Pooled(Link link) implements Node {}

    /** A call with all its arguments. */
    record Call(Function function, List<Node> children) implements Node {
        @Override
        public Node with(List<Node> arguments) {
            return new Call(function, arguments);
        }
    }

    /** A closure: a function with its first arguments, but not all. */
    record Close(Function function, List<Node> children) implements Node {
        @Override
        public Node with(List<Node> arguments) {
            return new Close(function, arguments);
        }
    }

    /** A thunk of a call. */
    record Suspend(Function function, List<Node> children) implements Node {
        @Override
        public Node with(List<Node> arguments) {
            return new Suspend(function, arguments);
        }
    }

    /** A constructor with its fields, or with their frame if it is wide. */
    record Construct(Symbol constructor, List<Node> children) implements Node {
        @Override
        public Node with(List<Node> fields) {
            return new Construct(constructor, fields);
        }
    }

    /** An unknown function, and then one to four arguments. */
    record Apply(List<Node> children) implements Node {
        public static final int MAX_ARGUMENTS = 4;

        public List<Node> arguments() {
            return children.subList(1, children.size());
        }

        @Override
        public Node with(List<Node> parts) {
            return new Apply(parts);
        }
    }

    /** A helper of the runtime. Some take a number after their arguments. */
    record Prim(Primitive primitive, List<Node> children, int operand) implements Node {
        @Override
        public Node with(List<Node> arguments) {
            return new Prim(primitive, arguments, operand);
        }
    }

    record Lambda(List<Var> parameters, Node body) implements Node {
        @Override
        public List<Node> children() {
            return List.of(body);
        }

        @Override
        public Node with(List<Node> children) {
            return new Lambda(parameters, children.get(0));
        }

        @Override
        public List<Var> bound(int child) {
            return parameters;
        }
    }

    record Delay(Node body) implements Node {
        @Override
        public List<Node> children() {
            return List.of(body);
        }

        @Override
        public Node with(List<Node> children) {
            return new Delay(children.get(0));
        }
    }

    record Let(Var variable, Node value, Node body) implements Node {
        @Override
        public List<Node> children() {
            return List.of(value, body);
        }

        @Override
        public Node with(List<Node> children) {
            return new Let(variable, children.get(0), children.get(1));
        }

        @Override
        public List<Var> bound(int child) {
            return child == 0 ? List.of() : List.of(variable);
        }

        @Override
        public boolean isTail(int child) {
            return child == 1;
        }
    }

    /** A local function, which sees itself. The first pass removes these. */
    record Define(Var variable, Function.Role role, Lambda value, Node body) implements Node {
        @Override
        public List<Node> children() {
            return List.of(value, body);
        }

        @Override
        public Node with(List<Node> children) {
            return new Define(variable, role, (Lambda) children.get(0), children.get(1));
        }

        @Override
        public List<Var> bound(int child) {
            return List.of(variable);
        }
    }

    /** One way out of a {@link Switch}. Only a constructor binds fields. */
    record Arm(Key key, List<Var> fields, Node body) {}

    /** Evaluates the scrutinee to its head, and takes the arm for that. */
    record Switch(Node scrutinee, List<Arm> arms, Node otherwise) implements Node {
        @Override
        public List<Node> children() {
            List<Node> children = new ArrayList<>(arms.size() + 2);
            children.add(scrutinee);
            for (Arm arm : arms) {
                children.add(arm.body());
            }
            children.add(otherwise);
            return children;
        }

        @Override
        public Node with(List<Node> children) {
            List<Arm> changed = new ArrayList<>(arms.size());
            for (Arm arm : arms) {
                changed.add(new Arm(arm.key(), arm.fields(), children.get(changed.size() + 1)));
            }
            return new Switch(children.get(0), changed, children.get(children.size() - 1));
        }

        @Override
        public List<Var> bound(int child) {
            return child == 0 || child > arms.size()
                    ? List.of()
                    : arms.get(child - 1).fields();
        }

        @Override
        public boolean isTail(int child) {
            return child > 0;
        }
    }

    /** The test is a primitive that answers yes or no. */
    record If(Prim test, Node then, Node otherwise) implements Node {
        @Override
        public List<Node> children() {
            return List.of(test, then, otherwise);
        }

        @Override
        public Node with(List<Node> children) {
            return new If((Prim) children.get(0), children.get(1), children.get(2));
        }

        @Override
        public boolean isTail(int child) {
            return child > 0;
        }
    }

    /** Code that several ways through the body share. They jump to it from tail positions of the body. */
    record Join(Label label, Node handler, Node body) implements Node {
        @Override
        public List<Node> children() {
            return List.of(handler, body);
        }

        @Override
        public Node with(List<Node> children) {
            return new Join(label, children.get(0), children.get(1));
        }

        @Override
        public List<Var> bound(int child) {
            return child == 0 ? label.parameters : List.of();
        }

        @Override
        public boolean isTail(int child) {
            return true;
        }
    }

    record Jump(Label label, List<Node> children) implements Node {
        @Override
        public Node with(List<Node> arguments) {
            return new Jump(label, arguments);
        }
    }
}
