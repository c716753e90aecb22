package dev.jnbe.runtime.workspace;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.value.Value;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * A value that a shared part of a term has been given. A term that is a graph would otherwise cost its tree. The value is
 * used again wherever the variables that the part uses are the same, as long as something else keeps it alive.
 */
final class Memo extends WeakReference<Value> {
    /** A comparison of a term with itself needs two. */
    private static final int MOST_PER_TERM = 4;

    /** It keeps its environment, to be recognised by. */
    private static final class Shared extends Lazy.Term {
        final Machine machine;

        /** A limit or a new rule may have spoilt what an earlier era has made of it. */
        final int era;

        Shared(Machine machine, Syntax term, Frame env) {
            super(term, env);
            this.machine = machine;
            this.era = machine.history.era;
        }

        @Override
        boolean consume() {
            return false;
        }
    }

    private @Nullable Memo older;

    private Memo(Value value, @Nullable Memo older) {
        super(value);
        this.older = older;
    }

    /** Whether it is the value of a shared part. */
    static boolean holds(Value value) {
        return value instanceof Shared || (value instanceof Abstraction closure && closure.lambda.isShared());
    }

    /** Whether both are one term, in the same values of the variables that it uses. */
    static boolean areSameTerm(Value left, Value right) {
        if (left instanceof Lazy.Term one && right instanceof Lazy.Term other) {
            return one.term == other.term
                    && one.hasEnv()
                    && other.hasEnv()
                    && ((Syntax.Compound) one.term).isSameIn(one.env, other.env);
        }
        return left instanceof Abstraction one
                && right instanceof Abstraction other
                && one.lambda == other.lambda
                && one.lambda.isSameIn(one.env, other.env);
    }

    /** Workspaces on other threads may have the same term. A race only loses an entry. */
    static Value valueOf(Machine machine, Syntax.Compound term, Frame env) {
        int count = 0;
        for (Memo memo = term.memo; memo != null; memo = memo.older) {
            Value value = memo.get();
            if (value instanceof Shared shared
                    ? shared.machine == machine && shared.era == machine.history.era && term.isSameIn(env, shared.env)
                    : value instanceof Abstraction closure
                            && closure.machine == machine
                            && term.isSameIn(env, closure.env)) {
                return requireNonNull(value);
            } else if (++count == MOST_PER_TERM - 1 && memo.older != null) {
                memo.older.older = null;
            }
        }
        Value value = term instanceof Syntax.Lambda lambda
                ? new Abstraction(machine, lambda, env)
                : new Shared(machine, term, env);
        term.memo = new Memo(value, term.memo);
        machine.requests.keepIfCounted(value);
        return value;
    }
}
