package dev.jnbe.bench.checker;

import java.util.List;

/** A parsed file of the checker's language, and the definitions that must be rejected after it. */
record Source(List<Item> items, List<Definition> refuted) {
    sealed interface Item {}

    record Definition(String name, Raw type, Raw body) implements Item {}

    /** A constructor, or a symbol that rules will define. */
    record Constant(String name, Raw type, boolean hasRules) implements Item {}

    /** The names in the left side that are not declared are its variables. */
    record Rule(Raw left, Raw right) implements Item {}

    sealed interface Raw {}

    record Name(String text) implements Raw {}

    record Call(Raw function, List<Raw> arguments) implements Raw {}

    record Lambda(String binder, Raw body) implements Raw {}

    record Pi(String binder, Raw domain, Raw codomain) implements Raw {}

    record Let(String binder, Raw type, Raw value, Raw body) implements Raw {}
}
