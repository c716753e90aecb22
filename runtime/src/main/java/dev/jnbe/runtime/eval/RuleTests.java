package dev.jnbe.runtime.eval;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.domain.Big;
import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.domain.Phases;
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
                return FAILED;
            }
        }
        if (arguments.isEmpty()) {
            return body;
        }
        return new Script(term, readback.links().toArray(new Value[0]), linkage, false, null).evaluate();
    }

    /** The stuck term that a function is an η-expansion of, or else the function itself. */
    public static Value contracted(Closure function) {
        Variable fresh = new Variable();
        Value body = function.apply(fresh, 0).forced();
        if (body instanceof Closure inner) {
            body = contracted(inner);
        }
        if (body instanceof Applied applied && Conversion.test(applied.argument, fresh, true)) {
            Readback readback = quoted(applied.function);
            return readback.links().contains(fresh) ? function : applied.function;
        }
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
            Run.poll();
            if (step % Phases.FAST == 0) {
                phases.watch();
                met = met == null ? new Equivalence() : met;
            }
            Value a = pending.pop().forced();
            Value b = pending.pop().forced();
            if (a == b) {
                continue;
            }
            if (!Big.isRigid(a) || !Big.isRigid(b)) {
                undecided = true;
            } else if (a instanceof Counted run && a.getClass() == b.getClass() && run.count() > 1) {
                long common = Math.min(run.count(), ((Counted) b).count());
                pending.push(((Counted) b).drop(common));
                pending.push(run.drop(common));
            } else if (a instanceof Data data && a.getClass() == b.getClass()) {
                if (met != null && phases.isWatching() && phases.met(met.uniteInGraph(a, b))) {
                    continue;
                }
                for (int i = data.arity() - 1; i >= 0; i--) {
                    pending.push(((Data) b).field(i));
                    pending.push(data.field(i));
                }
            } else if (a instanceof Data || !Big.same(a, b)) {
                return true;
            }
        }
        return undecided && !Conversion.test(left, right, eta) && isClosed(left) && isClosed(right);
    }

    private static boolean isClosed(Value value) {
        for (Value head : quoted(value).links()) {
            if (!(head instanceof Symbol symbol) || symbol.isFree()) {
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
