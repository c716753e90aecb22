package dev.jnbe.runtime.eval;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.domain.Big;
import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.domain.Open;
import dev.jnbe.runtime.domain.Phases;
import dev.jnbe.runtime.domain.Reviver;
import dev.jnbe.runtime.domain.Scalars;
import dev.jnbe.runtime.domain.ValueStack;
import dev.jnbe.runtime.domain.Variable;
import dev.jnbe.runtime.interpreter.Script;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.value.Applied;
import dev.jnbe.runtime.value.Closure;
import dev.jnbe.runtime.value.Counted;
import dev.jnbe.runtime.value.Data;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.List;

/** The parts of matching a rule that need more than a look at a tag. */
public final class RuleTests {
    /** What {@link #abstraction} returns when the value depends on a variable that it may not. */
    public static final Value FAILED = Frame.EMPTY;

    private RuleTests() {}

    /**
     * The value of a pattern variable under a pattern's λs: the λ over its arguments of the value that it meets.
     *
     * @param arguments the fresh variables that it is applied to
     * @param forbidden those of the other λs, which must not be in the value's normal form
     */
    public static Value abstraction(Value body, List<Value> arguments, List<Value> forbidden, Linkage linkage) {
        Readback readback = new Readback();
        readback.abstractOver(arguments);
        readback.accept(body);
        Flat term = readback.finish();
        for (Value variable : forbidden) {
            if (readback.links().contains(variable)) {
                return failedOn(body);
            }
        }
        if (arguments.isEmpty()) {
            return body;
        }
        return new Script(term, readback.links().toArray(new Value[0]), linkage, false, null).evaluate();
    }

    /** Tells the workspace, if there is one, that a test has failed on a value, which may have holes. */
    public static Value failedOn(Value value) {
        return failedOn(List.of(value));
    }

    public static Value failedOn(List<Value> values) {
        Reviver workspace = Reviver.here();
        if (workspace != null) {
            List<Value> heads = new ArrayList<>();
            for (Value value : values) {
                heads.addAll(quoted(value).links());
            }
            workspace.failedOn(heads);
        }
        return FAILED;
    }

    /** The stuck term that a function is an η-expansion of, or else the function itself. */
    public static Value contracted(Closure function) {
        Variable fresh = new Variable();
        Value body = Reviver.upToDate(function.apply(fresh, 0));
        if (body instanceof Closure inner) {
            body = contracted(inner);
        }
        if (body instanceof Applied applied && Conversion.test(applied.argument, fresh, true)) {
            Readback readback = quoted(applied.function);
            if (!readback.links().contains(fresh)) {
                return applied.function;
            }
        }
        // This was no test of the rule's own.
        Reviver.waited();
        return function;
    }

    /** The condition {@code left <> right}. */
    public static boolean apart(Value left, Value right, boolean eta) {
        ValueStack pending = new ValueStack();
        pending.push(right);
        pending.push(left);
        boolean undecided = false;
        Phases phases = new Phases();
        Equivalence met = null;
        for (int step = 1; !pending.isEmpty(); step++) {
            Run.pollInEvaluation();
            if (step % Phases.FAST == 0) {
                phases.watch();
                met = met == null ? new Equivalence() : met;
            }
            Value a = Reviver.upToDate(pending.pop());
            Value b = Reviver.upToDate(pending.pop());
            if (a == b) {
                continue;
            }
            if (!Reviver.isRigid(a) || !Reviver.isRigid(b)) {
                undecided = true;
            } else if (!Big.isRigid(a) || !Big.isRigid(b)) {
                Reviver workspace = requireNonNull(Reviver.here());
                Value[] mine = workspace.partsOf(a);
                Value[] theirs = workspace.partsOf(b);
                if (mine[0] != theirs[0] || mine.length != theirs.length) {
                    return true;
                }
                for (int i = mine.length - 1; i > 0; i--) {
                    pending.push(theirs[i]);
                    pending.push(mine[i]);
                }
            } else if (a instanceof Counted run && a.getClass() == b.getClass() && run.count() > 1) {
                long common = Math.min(run.count(), ((Counted) b).count());
                pending.push(((Counted) b).drop(common));
                pending.push(run.drop(common));
            } else if (a instanceof Data data && a.getClass() == b.getClass()) {
                if (met != null && phases.isWatching() && phases.met(wasMet(met, a, b))) {
                    continue;
                }
                for (int i = data.arity() - 1; i >= 0; i--) {
                    pending.push(((Data) b).field(i));
                    pending.push(data.field(i));
                }
            } else if (a instanceof Data || !Scalars.same(a, b)) {
                return true;
            }
        }
        if (!undecided || Conversion.test(left, right, eta)) {
            return false;
        }
        Reviver workspace = Reviver.here();
        List<Value> heads = new ArrayList<>(quoted(left).links());
        if (workspace != null || areClosed(heads)) {
            heads.addAll(quoted(right).links());
        }
        Reviver.waited();
        if (workspace != null && !areClosed(heads)) {
            workspace.failedOn(heads);
        }
        return areClosed(heads);
    }

    /** If the pair is apart, that is found where it was first met. */
    private static boolean wasMet(Equivalence met, Value left, Value right) {
        Equivalence.Claim claim = met.repeats.areNoticed(left) ? met.claim(left, right) : null;
        boolean before = claim != null && claim.isProved();
        if (claim != null) {
            claim.prove();
        }
        return before;
    }

    private static boolean areClosed(List<Value> heads) {
        for (Value head : heads) {
            if (head instanceof Symbol symbol
                    ? symbol.isFree()
                    : !(head instanceof Open open && open.isConstructor())) {
                return false;
            }
        }
        return true;
    }

    static Readback quoted(Value value) {
        Readback readback = new Readback();
        readback.accept(value);
        readback.finish();
        return readback;
    }
}
