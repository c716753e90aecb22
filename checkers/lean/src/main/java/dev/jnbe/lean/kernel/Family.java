package dev.jnbe.lean.kernel;

import dev.jnbe.Value;
import dev.jnbe.lean.term.Constant;
import java.util.ArrayList;
import java.util.List;

/**
 * An inductive type at fixed parameters, which has a motive and a recursor: a type of the block, or an earlier one that the
 * block is nested in. Its binders are opened, with variables whose tags hold their types.
 *
 * @param former the type applied to its parameters
 * @param cases one for each constructor
 */
record Family(Instance type, List<Value> parameters, Value former, List<Value> indices, List<Case> cases) {
    /** A constructor, applied to its fields, with the indices of its type. */
    record Case(
            Constant.Constructor constructor,
            List<Value> fields,
            Value built,
            List<Value> indices,
            List<Recursion> recursions) {}

    /**
     * A field that, applied to arguments, is in a family at some indices, and so can have an induction hypothesis. If families
     * are convertible, it has one of these for each.
     *
     * @param required false if evaluation has discarded the block from the field's type, so that it may also be a plain field
     */
    record Recursion(Value field, List<Value> arguments, int family, List<Value> indices, boolean required) {}

    Constant.Inductive inductive() {
        return (Constant.Inductive) type.constant;
    }

    static List<Value> join(List<Value> first, List<Value> second) {
        List<Value> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }
}
