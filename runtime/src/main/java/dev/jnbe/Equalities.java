package dev.jnbe;

import java.util.Optional;

/**
 * The equalities that a kernel adds to a {@link Workspace}'s conversion, such as proof irrelevance and η for records.
 * They depend on types, of which a workspace knows nothing. So conversion carries a {@code T} along with each pair of
 * values, which is the kernel's account of their type, and asks the kernel for the {@code T} of each part that it goes on
 * to. Most of those are never looked at, so a {@code T} should work its type out only on demand.
 *
 * <p>All methods are {@linkplain Workspace call-backs}. What they answer must be an equivalence that evaluation respects.
 *
 * @param <T> the kernel's account of a type, which is also the tag of a variable of that type
 */
public interface Equalities<T> {
    /**
     * {@return the type of values about which nothing is known} It is that of {@link Workspace#convertible}, of the
     * conditions of a program's rules, and of the call in which a rule finds a repeated variable.
     */
    T unknown();

    /**
     * {@return the type of an argument} Arguments are compared from left to right, so the earlier ones are equal.
     *
     * @param whole the type of the whole application
     * @param application that of the left side; it may be a call that has not been unfolded
     * @param index counted from 0
     */
    T ofArgument(T whole, Head application, int index);

    /**
     * {@return the tag of the fresh variable to which two functions are applied}
     *
     * @param function their type
     */
    T ofParameter(T function);

    /**
     * {@return the type of a function's result}
     *
     * @param function its type
     * @param parameter the variable to which it is applied
     */
    T ofBody(T function, Value parameter);

    /**
     * {@return whether the values are equal, or nothing to let conversion go on} It is asked before either value is
     * unfolded, so it can answer for proofs without evaluating them, and for universe levels by their own algebra.
     *
     * @param left one value
     * @param right the other
     * @param type their type
     */
    default Optional<Boolean> decide(Value left, Value right, T type) {
        return Optional.empty();
    }

    /**
     * {@return whether the values are equal although their heads differ} This is the place for η for records: compare the
     * fields with {@link Workspace#convertibleAt}.
     *
     * @param left one value, which is in weak head normal form
     * @param right the other
     * @param type their type
     */
    default boolean reconcile(Value left, Value right, T type) {
        return false;
    }
}
