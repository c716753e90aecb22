package dev.jnbe.bench.checker;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the checker asks of an evaluator, whose terms, values and environments are of its own types. */
interface Semantics<T, V, E> {
    /** A Π type. The codomain is a function. */
    record Product<V>(V domain, V codomain) {}

    T variable(int index);

    T apply(T function, List<T> arguments);

    T lambda(String binder, T body);

    T pi(String binder, T domain, T codomain);

    T let(String binder, T value, T body);

    T constructor(String name);

    T symbol(String name);

    T define(String name, T body);

    /** Each variable occurs once in the left side, and the outermost comes first. */
    void addRule(int variables, T left, T right);

    E empty();

    E with(E env, V value);

    /** Takes constant time: the work is done when the value is looked at. */
    V eval(T term, E env);

    V fresh(String name);

    V instantiate(V codomain, V argument);

    @Nullable
    Product<V> asProduct(V type);

    /** Up to η. */
    boolean convertible(V left, V right);
}
