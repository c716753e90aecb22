package dev.jnbe.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** A term of a script. Bound variables are indices and free ones are names, so substitution never has to rename. */
sealed interface Expr {
    /** What a name stands for. */
    enum Role {
        CONSTRUCTOR,
        PROGRAM_CONSTRUCTOR,
        SYMBOL,
        OPERATION,
        OPAQUE,
        DEFINITION,
        HOLE,
        VARIABLE,
        /** A value that the script has made, and may look at. */
        VALUE,
        PATTERN_VARIABLE,
        /** The variable of a λ that has been opened. */
        LOCAL
    }

    record Name(String text, Role role, Type type) implements Expr {
        @Override
        public String toString() {
            return role == Role.PROGRAM_CONSTRUCTOR ? "program." + text : text;
        }
    }

    /** A {@code Long} or a {@code String}. */
    record Literal(Object value) implements Expr {
        @Override
        public String toString() {
            return value instanceof String ? "\"" + value + "\"" : value.toString();
        }
    }

    record Bound(int index) implements Expr {
        @Override
        public String toString() {
            return "#" + index;
        }
    }

    record Apply(Expr function, Expr argument) implements Expr {
        @Override
        public String toString() {
            return function + (argument instanceof Apply ? " (" + argument + ")" : " " + argument);
        }
    }

    /** The type is not printed, so terms print alike just if they are equal up to types. */
    record Lambda(Type parameter, Expr body) implements Expr {
        static Lambda over(Name variable, Expr body) {
            return new Lambda(
                    variable.type(),
                    body.mapLeaves(0, (leaf, depth) -> leaf.equals(variable) ? new Bound(depth) : leaf));
        }

        Expr open(Expr argument) {
            return body.mapLeaves(0, (leaf, depth) -> leaf.equals(new Bound(depth)) ? argument : leaf);
        }

        @Override
        public String toString() {
            return "(\\ " + body + ")";
        }
    }

    static Expr abstracted(List<Name> variables, Expr body) {
        return variables.isEmpty()
                ? body
                : Lambda.over(variables.get(0), abstracted(variables.subList(1, variables.size()), body));
    }

    default Expr apply(Expr... arguments) {
        return apply(List.of(arguments));
    }

    default Expr apply(List<? extends Expr> arguments) {
        Expr result = this;
        for (Expr argument : arguments) {
            result = new Apply(result, argument);
        }
        return result;
    }

    default Expr head() {
        return this instanceof Apply apply ? apply.function.head() : this;
    }

    default boolean startsWith(Role role) {
        return head() instanceof Name name && name.role == role;
    }

    default List<Expr> arguments() {
        if (!(this instanceof Apply apply)) {
            return new ArrayList<>();
        }
        List<Expr> arguments = apply.function.arguments();
        arguments.add(apply.argument);
        return arguments;
    }

    default Expr mapLeaves(int depth, BiFunction<Expr, Integer, Expr> change) {
        if (this instanceof Apply apply) {
            return new Apply(apply.function.mapLeaves(depth, change), apply.argument.mapLeaves(depth, change));
        }
        return this instanceof Lambda lambda
                ? new Lambda(lambda.parameter, lambda.body.mapLeaves(depth + 1, change))
                : change.apply(this, depth);
    }

    default Expr substitute(Map<? extends Expr, Expr> values) {
        return mapLeaves(0, (leaf, depth) -> values.getOrDefault(leaf, leaf));
    }

    /** From left to right, with repetitions. */
    default Stream<Name> names() {
        List<Name> names = new ArrayList<>();
        mapLeaves(0, (leaf, depth) -> {
            if (leaf instanceof Name name) {
                names.add(name);
            }
            return leaf;
        });
        return names.stream();
    }

    default int size() {
        if (this instanceof Apply apply) {
            return apply.function.size() + apply.argument.size();
        }
        return this instanceof Lambda lambda ? 1 + lambda.body.size() : 1;
    }

    default Type type() {
        if (this instanceof Apply apply) {
            return apply.function.type().after(1);
        }
        return this instanceof Lambda lambda
                ? lambda.open(new Name("", Role.LOCAL, lambda.parameter)).type().from(lambda.parameter)
                : Type.DATA;
    }

    default Expr etaReduced() {
        return etaReduced(0);
    }

    private Expr etaReduced(int level) {
        if (this instanceof Apply apply) {
            return new Apply(apply.function.etaReduced(level), apply.argument.etaReduced(level));
        } else if (this instanceof Lambda lambda) {
            Name variable = new Name("eta" + level, Role.LOCAL, lambda.parameter);
            Expr body = lambda.open(variable).etaReduced(level + 1);
            return body instanceof Apply apply
                            && apply.argument.equals(variable)
                            && apply.function.names().noneMatch(variable::equals)
                    ? apply.function
                    : Lambda.over(variable, body);
        }
        return this;
    }
}
