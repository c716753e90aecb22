package dev.jnbe.property;

import java.util.List;

/** What a random term is meant to be. Terms that mostly fit together reduce much further than arbitrary ones. */
record Sort(String name, List<Sort> parts) {
    static final String DECLARATIONS = """
            data Nat = Z | S Nat
            data Tree = Leaf | Bud | Tip Int | Node Tree Int Tree
            symbol k1 k2
            omega = (\\x. x x) (\\x. x x)
            """;

    static final Sort INT = base("Int");
    static final Sort BOOL = base("Bool");
    static final Sort NAT = base("Nat");
    static final Sort LIST = base("List");
    static final Sort PAIR = base("Pair");
    static final Sort TREE = base("Tree");
    static final Sort CHURCH = INT.to(INT).to(INT.to(INT));

    record Constructor(String name, List<Sort> fields) {}

    private static Sort base(String name) {
        return new Sort(name, List.of());
    }

    static Sort anyData(Dice dice) {
        return dice.pick(List.of(INT, INT, INT, BOOL, NAT, NAT, LIST, LIST, PAIR, TREE));
    }

    static Sort any(Dice dice) {
        return dice.percent(72)
                ? anyData(dice)
                : dice.percent(15) ? CHURCH : any(dice).to(any(dice));
    }

    Sort to(Sort result) {
        return new Sort("->", List.of(this, result));
    }

    static Sort function(List<Sort> parameters, Sort result) {
        return parameters.isEmpty()
                ? result
                : parameters.get(0).to(function(parameters.subList(1, parameters.size()), result));
    }

    boolean isFunction() {
        return !parts.isEmpty();
    }

    Sort parameter() {
        return parts.get(0);
    }

    Sort result() {
        return parts.get(1);
    }

    /** Whether some number of arguments turns this sort into the other. */
    boolean yields(Sort other) {
        return equals(other) || (isFunction() && result().yields(other));
    }

    /** The first has no field of this sort, and the last has one if any has. */
    List<Constructor> constructors() {
        return switch (name) {
            case "Bool" -> List.of(constructor("False"), constructor("True"));
            case "Nat" -> List.of(constructor("Z"), constructor("S", NAT));
            case "List" -> List.of(constructor("Nil"), constructor("Cons", INT, LIST));
            case "Pair" -> List.of(constructor("Pair", INT, LIST));
            case "Tree" ->
                List.of(
                        constructor("Leaf"),
                        constructor("Bud"),
                        constructor("Tip", INT),
                        constructor("Node", TREE, INT, TREE));
            default -> List.of();
        };
    }

    private static Constructor constructor(String name, Sort... fields) {
        return new Constructor(name, List.of(fields));
    }
}
