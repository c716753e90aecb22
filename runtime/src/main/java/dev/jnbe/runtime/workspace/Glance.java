package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.call.Unfolding;
import dev.jnbe.runtime.domain.Variable;
import dev.jnbe.runtime.value.Applied;
import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Value;

/**
 * Most of a checker's comparisons are short and succeed, and setting up a {@link Comparison} would cost more than they do.
 * This tries plain recursion first. Only its yes counts, so it stops at anything unusual.
 */
final class Glance {
    private static final int MOST_PAIRS = 1 << 13;
    private static final int MOST_DEPTH = 100;

    /** Unfolding blindly may be a long way round. */
    private static final int PAIRS_PER_UNFOLDING = 64;

    private final Machine machine;
    private int pairsLeft = MOST_PAIRS;

    Glance(Machine machine) {
        this.machine = machine;
    }

    /** Evaluation has to be folded. With a user's equalities nothing is unfolded, since it might be a proof. */
    boolean seesEqual(Value left, Value right) {
        return areEqual(left, right, machine.theory == null, 0);
    }

    private boolean areEqual(Value one, Value other, boolean unfolds, int depth) {
        Value left = one;
        Value right = other;
        while (left != right) {
            if (Memo.areSameTerm(left, right)) {
                return true;
            } else if (--pairsLeft < 0 || depth > MOST_DEPTH || Memo.holds(left)) {
                return false;
            }
            left = left.tag == Tags.THUNK ? machine.reduced(left) : left;
            right = right.tag == Tags.THUNK ? machine.reduced(right) : right;
            if (left == right) {
                break;
            } else if (left instanceof Stuck a && right instanceof Stuck b) {
                int last = a.arguments.length - 1;
                if (a.global != b.global || !agree(a.arguments, b.arguments, last, unfolds, depth)) {
                    return false;
                } else if (last < 0) {
                    break;
                }
                left = a.arguments[last];
                right = b.arguments[last];
            } else if (left instanceof Abstraction && right instanceof Abstraction) {
                Value variable = new Variable();
                left = machine.delay(left, variable);
                right = machine.delay(right, variable);
            } else if (left instanceof Applied a && right instanceof Applied b) {
                if (a.function != b.function && !areEqual(a.function, b.function, unfolds, depth + 1)) {
                    return false;
                }
                left = a.argument;
                right = b.argument;
            } else if (areEqualCalls(left, right, depth)) {
                break;
            } else {
                long ofLeft = rankOf(left);
                long ofRight = rankOf(right);
                pairsLeft -= PAIRS_PER_UNFOLDING;
                if (!unfolds || Math.max(ofLeft, ofRight) <= Unfolding.COMPUTES) {
                    return Literals.isLiteral(left) && Literals.areSame(left, right);
                }
                left = ofLeft >= ofRight ? ((Call) left).step(machine) : left;
                right = ofRight >= ofLeft ? ((Call) right).step(machine) : right;
            }
        }
        return true;
    }

    private boolean areEqualCalls(Value left, Value right, int depth) {
        return left instanceof Call a
                && right instanceof Call b
                && a.global == b.global
                && a.isFolded()
                && b.isFolded()
                && agree(a.arguments(), b.arguments(), a.arguments().length, false, depth);
    }

    private static long rankOf(Value value) {
        return value instanceof Call call ? call.rank() : Unfolding.COMPUTES;
    }

    /** Whether there are equally many arguments, and so many of the first are equal. */
    private boolean agree(Value[] left, Value[] right, int count, boolean unfolds, int depth) {
        boolean equal = left.length == right.length;
        for (int i = 0; equal && i < count; i++) {
            equal = left[i] == right[i] || areEqual(left[i], right[i], unfolds, depth + 1);
        }
        return equal;
    }
}
