package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.control.Rival;
import dev.jnbe.runtime.control.Trial;
import dev.jnbe.runtime.domain.Variable;
import dev.jnbe.runtime.value.Value;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The question whether two values are convertible, and the strategy for answering it. Folded comparison is exponentially
 * better where equal calls spare their evaluation, and computing is many times better where they do not.
 *
 * <p>So a comparison is folded for as long as its credit lasts. The pair that uses the credit up is computed, and the pairs
 * after it get half as much again. While a pair is computed, a folded comparison of the whole is its {@link Rival}.
 */
public final class Convertibility extends Request<Boolean> {
    /** With doubts, folding starts again with more credit, up to so many times the usual. */
    private static final int MOST_PATIENCE = 4;

    private static final int SHARE_WITH_DOUBTS = 4;

    private static final int GLANCES_PER_CREDIT = 4;

    private final Value left;
    private final Value right;
    private final boolean eta;
    private final @Nullable Variable type;

    private Convertibility(Value left, Value right, boolean eta, @Nullable Variable type) {
        this.left = left;
        this.right = right;
        this.eta = eta;
        this.type = type;
    }

    public static Request<Boolean> of(Value left, Value right, boolean eta, @Nullable Variable type) {
        return new Convertibility(left, right, eta, type);
    }

    @Override
    Boolean answer(Machine machine) {
        if (!machine.computing && new Glance(machine).seesEqual(left, right)) {
            return true;
        }
        Comparison comparison = new Comparison(machine, eta, true);
        boolean holds = comparison.holds(left, right, type);
        machine.requests.observe(holds ? null : comparison.causes);
        return holds;
    }

    @Override
    Boolean perform(Machine machine) {
        long reserve =
                machine.requests.beginFolding(Math.min(Requests.CREDIT, machine.requests.credit) / GLANCES_PER_CREDIT);
        boolean equal = false;
        try {
            equal = new Glance(machine).seesEqual(left, right);
        } catch (Trial.GivenUp spent) {
            // What it has evaluated is kept.
        } finally {
            machine.requests.endFolding(reserve, true);
        }
        return equal || compare(machine);
    }

    private boolean compare(Machine machine) {
        long credit = machine.requests.credit;
        Comparison comparison = started(machine, 0);
        Boolean answer = comparison.fold(credit);
        long patience = credit;
        while (answer == null
                && comparison.hasDoubts()
                && !machine.requests.countsReductions()
                && patience < Math.min(MOST_PATIENCE * credit, Rival.mostSteps() / 4)) {
            patience *= 4;
            comparison = started(machine, patience);
            answer = comparison.fold(patience);
        }
        return answer != null ? answer : compute(machine, comparison, patience);
    }

    private Comparison started(Machine machine, long patience) {
        Comparison comparison = new Comparison(machine, eta, false);
        comparison.start(left, right, type, patience);
        return comparison;
    }

    private boolean compute(Machine machine, Comparison comparison, long spent) {
        Rival rival = new Unfolder(machine, 2 * spent, comparison.hasDoubts() ? SHARE_WITH_DOUBTS : Rival.USUAL_SHARE);
        try {
            Boolean answer = null;
            for (long credit = machine.requests.credit / 2; answer == null; credit /= 2) {
                answer = comparison.compute(rival) ? comparison.fold(credit) : Boolean.FALSE;
            }
            return answer;
        } catch (Rival.Won won) {
            return won.answer;
        }
    }

    /** Looks for equal calls however far they are, by folded evaluation alone. */
    private final class Unfolder extends Rival implements BooleanSupplier {
        private final Machine machine;
        private long budget;

        Unfolder(Machine machine, long firstSteps, int share) {
            super(firstSteps, share);
            this.machine = machine;
        }

        @Override
        protected boolean tryWithin(long steps) {
            budget = steps;
            return machine.computations.interlude(steps, this) && steps < mostSteps();
        }

        @Override
        public boolean getAsBoolean() {
            throw new Rival.Won(started(machine, budget).holds());
        }
    }
}
