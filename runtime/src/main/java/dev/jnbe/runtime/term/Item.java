package dev.jnbe.runtime.term;

import dev.jnbe.runtime.text.Place;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One item of a file. The offsets in its terms and types are in the source of its place. */
public sealed interface Item {
    Place place();

    record Data(String name, List<String> parameters, List<Constructor> constructors, Place place) implements Item {}

    /** One alternative of a data declaration. */
    record Constructor(String name, List<TypeExpr> fields, Place place) {}

    record Clause(String name, List<Expr> patterns, Expr body, Place place) implements Item {}

    /** One name of a {@code symbol} item. Its arity is that of its rules, or else the one given here. */
    record Uninterpreted(String name, int arity, Laws laws, Place place) implements Item {
        public Uninterpreted(String name, int arity, Place place) {
            this(name, arity, Laws.NONE, place);
        }
    }

    record Rule(List<String> variables, Expr left, Expr right, List<Condition> conditions, Place place)
            implements Item {}

    /** {@code left = right}, or {@code left <> right}. */
    record Condition(Expr left, boolean equal, Expr right) {}

    record Signature(String name, TypeExpr type, Place place) implements Item {}

    record Import(String path, Place place) implements Item {}

    /** {@code import std} or {@code import text}. */
    record ImportLibrary(String name, Place place) implements Item {}

    /** {@code use strict} or {@code use eta}. */
    record Use(String option, Place place) implements Item {}

    /** A query for a normal form. */
    record Normalise(Expr term, Place place) implements Item {}

    /** A query for an η-long normal form. */
    record Expand(Expr term, @Nullable TypeExpr type, Place place) implements Item {}

    /** A query that should hold. */
    record Assert(Condition claim, Place place) implements Item {}

    /** A query for the normal form of a term that has no names to resolve, and the read-only bytes that follow it. */
    record Encoded(Flat term, ByteBuffer rest, Place place) implements Item {}

    /** The functions, symbols or constructors that it declares. */
    default List<String> declared() {
        if (this instanceof Data data) {
            List<String> names = new ArrayList<>();
            for (Constructor constructor : data.constructors()) {
                names.add(constructor.name());
            }
            return List.copyOf(names);
        }
        return this instanceof Clause clause
                ? List.of(clause.name())
                : this instanceof Uninterpreted symbol ? List.of(symbol.name()) : List.of();
    }

    default boolean isQuery() {
        return this instanceof Normalise || this instanceof Expand || this instanceof Assert || this instanceof Encoded;
    }

    /** The terms of a query, as far as they are trees. */
    default List<Expr> queried() {
        if (this instanceof Assert assertion) {
            return List.of(assertion.claim().left(), assertion.claim().right());
        } else if (this instanceof Expand expansion) {
            return List.of(expansion.term());
        }
        return this instanceof Normalise query ? List.of(query.term()) : List.of();
    }
}
