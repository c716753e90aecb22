package dev.jnbe.runtime.term;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The syntax tree of terms and patterns, with named variables. {@code at} is an offset in the source, or 0. The
 * records' own {@code equals}, {@code hashCode} and {@code toString} recurse: go through {@link Flattener} instead.
 */
public sealed interface Expr {
    int at();

    /** A bound variable, a declared name or a free variable, whichever is nearest in scope. */
    record Name(String text, int at) implements Expr {}

    /** A name of the prelude, which nothing hides. Lists, pairs and {@code if} are made of these. */
    record Builtin(String text, int at) implements Expr {}

    /** A variable of a pattern, or its wildcard. */
    record Binder(String text, int at) implements Expr {
        public static final String WILDCARD = "_";

        public boolean isWildcard() {
            return text.equals(WILDCARD);
        }
    }

    record Literal(Scalar value, int at) implements Expr {}

    record Apply(Expr function, Expr argument, int at) implements Expr {}

    record Operation(Operator operator, Expr left, Expr right, int at) implements Expr {}

    record Lambda(String parameter, Expr body, int at) implements Expr {}

    record Fix(String self, List<String> parameters, Expr body, int at) implements Expr {}

    /** The name is in scope in the value too. */
    record Let(String name, Expr value, Expr body, int at) implements Expr {}

    record Case(Expr scrutinee, List<Branch> branches, int at) implements Expr {}

    /** A resolved pattern is made of binders, literals and applied constructors. */
    record Branch(Expr pattern, Expr body) {}

    /** What is applied, below all applications. */
    default Expr head() {
        Expr head = this;
        while (head instanceof Apply apply) {
            head = apply.function();
        }
        return head;
    }

    /** What {@link #head} is applied to, from left to right. */
    default List<Expr> arguments() {
        List<Expr> arguments = new ArrayList<>();
        for (Expr rest = this; rest instanceof Apply apply; rest = apply.function()) {
            arguments.add(apply.argument());
        }
        Collections.reverse(arguments);
        return arguments;
    }

    /** The terms just below this one. A case has its scrutinee, and a pattern and a body for each branch. */
    default List<Expr> parts() {
        if (this instanceof Apply apply) {
            return List.of(apply.function(), apply.argument());
        } else if (this instanceof Operation operation) {
            return List.of(operation.left(), operation.right());
        } else if (this instanceof Lambda lambda) {
            return List.of(lambda.body());
        } else if (this instanceof Fix fix) {
            return List.of(fix.body());
        } else if (this instanceof Let let) {
            return List.of(let.value(), let.body());
        }
        List<Expr> parts = new ArrayList<>();
        if (this instanceof Case match) {
            parts.add(match.scrutinee());
            for (Branch branch : match.branches()) {
                parts.add(branch.pattern());
                parts.add(branch.body());
            }
        }
        return parts;
    }

    /** The names that a λ, a fixpoint or a {@code let} binds in all its parts. */
    default List<String> binders() {
        if (this instanceof Fix fix) {
            List<String> names = new ArrayList<>(fix.parameters());
            names.add(0, fix.self());
            return List.copyOf(names);
        }
        return this instanceof Lambda lambda
                ? List.of(lambda.parameter())
                : this instanceof Let let ? List.of(let.name()) : List.of();
    }

    static Expr apply(Expr head, List<Expr> arguments) {
        Expr result = head;
        for (Expr argument : arguments) {
            result = new Apply(result, argument, head.at());
        }
        return result;
    }

    static Expr lambda(List<String> parameters, Expr body, int at) {
        Expr result = body;
        for (int i = parameters.size() - 1; i >= 0; i--) {
            result = new Lambda(parameters.get(i), result, at);
        }
        return result;
    }

    static Expr cons(Expr first, Expr rest, int at) {
        return new Apply(new Apply(new Builtin(Head.CONS, at), first, at), rest, at);
    }

    static Expr list(List<Expr> elements, int at) {
        Expr list = new Builtin(Head.NIL, at);
        for (int i = elements.size() - 1; i >= 0; i--) {
            list = cons(elements.get(i), list, i == 0 ? at : elements.get(i).at());
        }
        return list;
    }

    static Expr pair(Expr first, Expr second, int at) {
        return new Apply(new Apply(new Builtin(Head.PAIR, at), first, at), second, at);
    }

    static Expr conditional(Expr condition, Expr then, Expr otherwise, int at) {
        Branch no = new Branch(new Builtin(Head.FALSE, condition.at()), otherwise);
        return new Case(condition, List.of(no, new Branch(new Builtin(Head.TRUE, condition.at()), then)), at);
    }
}
