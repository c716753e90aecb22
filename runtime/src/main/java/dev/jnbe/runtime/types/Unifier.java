package dev.jnbe.runtime.types;

import dev.jnbe.runtime.control.Run;

/** Makes type variables and solves equations between types. Shared parts are visited once. */
public final class Unifier {
    /** What an equation comes to. */
    enum Outcome {
        SOLVED,
        CLASH,
        /** Two data types clash that were declared under one name. */
        NAMESAKES,
        /** A rigid variable would have to be something else. */
        RIGID,
        INFINITE
    }

    private static final long OUTERMOST = 1;

    private long clock = OUTERMOST;
    private long visits;
    private long effort;

    public Monotype fresh() {
        return new Monotype(++clock);
    }

    /** A variable that no {@code let} generalises, whenever it is made. */
    public Monotype outermost() {
        return new Monotype(OUTERMOST);
    }

    /** The type of a comparison's operands. A scheme cannot say what it may become, so it is never generalised. */
    Monotype compared() {
        Monotype variable = outermost();
        variable.compared = true;
        return variable;
    }

    /** How many nodes all occurs checks have visited. */
    long effort() {
        return effort;
    }

    /** Keeps what it has solved before it meets a fault. */
    Outcome unify(Monotype left, Monotype right) {
        Monotype one = left.resolved();
        Monotype other = right.resolved();
        return one == other ? Outcome.SOLVED : merge(one, other);
    }

    private Outcome merge(Monotype one, Monotype other) {
        Run.poll();
        if (one.isFlexible() && (!other.isFlexible() || one.birth >= other.birth)) {
            return bind(one, other);
        } else if (other.isFlexible()) {
            return bind(other, one);
        } else if (one.constructor == null || other.constructor == null) {
            return Outcome.RIGID;
        } else if (!one.constructor.equals(other.constructor) || one.parts.length != other.parts.length) {
            boolean namesakes = DataType.nameOf(one.constructor).equals(DataType.nameOf(other.constructor));
            return namesakes ? Outcome.NAMESAKES : Outcome.CLASH;
        }
        for (int i = 0; i < one.parts.length; i++) {
            Outcome outcome = unify(one.parts[i], other.parts[i]);
            if (outcome != Outcome.SOLVED) {
                return outcome;
            }
        }
        // The two are never compared again, which keeps the time linear in the size of the graphs.
        other.link = one;
        return Outcome.SOLVED;
    }

    private Outcome bind(Monotype variable, Monotype type) {
        visits++;
        if (variable.compared
                && !type.isFlexible()
                && !Monotype.INT.equals(type.constructor)
                && !Monotype.STRING.equals(type.constructor)) {
            // The fault is described as one with the default.
            return merge(new Monotype(Monotype.INT), type);
        } else if (occurs(variable, type)) {
            return Outcome.INFINITE;
        }
        type.compared |= variable.compared && type.isFlexible();
        variable.link = type;
        return Outcome.SOLVED;
    }

    /** On its way it makes the type's variables as old as this one, whose place they take. */
    private boolean occurs(Monotype variable, Monotype type) {
        Monotype node = type.resolved();
        if (node == variable || node.birth < variable.birth || node.visit == visits) {
            return node == variable;
        }
        Run.poll();
        node.visit = visits;
        effort++;
        for (Monotype part : node.parts) {
            if (occurs(variable, part)) {
                return true;
            }
        }
        if (node.constructor == null) {
            node.birth = variable.birth;
        } else {
            node.refreshBirth();
        }
        return false;
    }

    /**
     * Makes the types equal.
     *
     * @param at where the {@link TypeError} is if they cannot be
     */
    public void require(Monotype expected, Monotype found, int at) {
        Outcome outcome = unify(expected, found);
        if (outcome != Outcome.SOLVED) {
            throw new TypeError(at, TypeWriter.mismatch(expected, found, outcome));
        }
    }
}
