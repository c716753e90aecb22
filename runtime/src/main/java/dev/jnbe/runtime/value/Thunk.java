package dev.jnbe.runtime.value;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.control.Stop;
import dev.jnbe.runtime.control.Trial;
import org.jspecify.annotations.Nullable;

/** A value that is computed when it is first needed. Only one thread ever sees an unevaluated thunk. */
@SuppressWarnings("AssignmentExpression") // See Thunk.pass.
public abstract class Thunk extends Value implements Cloneable {
    /** Null at first; then this thunk while it runs, or another thunk that has the same value; then the value. */
    private @Nullable Value result;

    protected Thunk() {
        super(Tags.THUNK);
    }

    /** Called once. It drops what the thunk captured before it starts, and may return another thunk. */
    protected abstract Value compute();

    public final Value force() {
        Value known = result;
        return known != null && known.tag != Tags.THUNK ? known : evaluate();
    }

    /** The value if it is known, and otherwise this thunk. */
    public final Value peek() {
        Value known = result;
        if (known != null && known.tag == Tags.THUNK) {
            known = ((Thunk) known).result;
        }
        return known != null && known.tag != Tags.THUNK ? known : this;
    }

    public final boolean hasStarted() {
        return result != null;
    }

    /** The value if it is known, and otherwise the thunk that stands for this one: one that is new, or is running. */
    public final Value latest() {
        Value end = this;
        while (end instanceof Thunk thunk && thunk.result != null && thunk.result != thunk) {
            end = thunk.result;
        }
        if (end != this && end != result && !Trial.isProvisional()) {
            result = end;
        }
        return end;
    }

    private Value evaluate() {
        if (!begin(this)) {
            Value value = resumed().forced();
            result = Trial.isProvisional() ? result : value;
            return value;
        }
        Value value = compute();
        // A thunk that yields a thunk runs it in this loop, so chains of tail calls take no stack.
        while (value.tag == Tags.THUNK) {
            Thunk next = (Thunk) value;
            value = next.begin(this) ? next.compute() : next.resumed();
        }
        result = value;
        return value;
    }

    /** The value, or a thunk of it that has not started. Threads share the rests of runs, so those never start. */
    private Value resumed() {
        Value end = latest();
        if (end instanceof Counted.Rest rest) {
            end = rest.compute();
            ((Thunk) rest).result = end;
        } else if (end instanceof Thunk thunk && thunk.result != null) {
            throw new Stop(Stop.Reason.CYCLE);
        }
        return end;
    }

    /** Says whether it is new, and so has now been started. */
    private boolean begin(Thunk runner) {
        if (result != null || this instanceof Counted.Rest || (Run.isAlert() && !backUp(runner))) {
            return false;
        }
        result = runner;
        return true;
    }

    /** A chain of tail calls needs only its latest link to go on from, so the trail does not grow with it. */
    private boolean backUp(Thunk runner) {
        Trial trial = Run.answerInEvaluation();
        if (trial == null || result != null) {
            // A rival may have had its turn, and have started this thunk.
            return result == null;
        }
        Thunk copy = copy();
        if (copy != null && trial.underWay() instanceof Backup earlier && earlier.goesOnWith(runner)) {
            earlier.copy = copy;
        } else {
            trial.record(new Backup(this, runner, copy));
        }
        return true;
    }

    /** Starts a single step of this thunk, which {@link #become} ends. */
    protected final void beginStep() {
        begin(this);
    }

    /** Hands this thunk's place to a value, or to another thunk. */
    protected final Value become(Value next) {
        Value end = next instanceof Thunk thunk ? thunk.latest() : next;
        if (end == this) {
            throw new Stop(Stop.Reason.CYCLE);
        }
        result = end;
        return end;
    }

    /** Makes a thunk new again. It must be one that drops nothing. */
    protected final void forget() {
        result = null;
    }

    /** A thunk of the same value, which keeps what this one is about to drop; null if it drops nothing. */
    @SuppressWarnings("exports") // The nullness marks are not needed at run time.
    protected @Nullable Thunk copy() {
        try {
            return (Thunk) clone();
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }

    private static final class Backup extends Trial.Change {
        final Thunk original;
        final Thunk runner;

        @Nullable
        Thunk copy;

        Backup(Thunk original, Thunk runner, @Nullable Thunk copy) {
            this.original = original;
            this.runner = runner;
            this.copy = copy;
        }

        boolean goesOnWith(Thunk chain) {
            return runner == chain && copy != null;
        }

        @Override
        protected void undo() {
            original.result = copy;
        }

        @Override
        protected boolean isComplete() {
            Value end = original;
            while (end instanceof Thunk thunk && thunk.result != null && thunk.result != thunk) {
                end = thunk.result;
            }
            return !(end instanceof Thunk last) || last.result == null;
        }
    }

    // Each argument is cleared as it is passed on: an interpreted frame would keep a consumed stream alive.

    @Override
    public final Value apply(Value a, int depth) {
        return force().apply(pass(a, a = this), depth);
    }

    @Override
    public final Value apply(Value a, Value b, int depth) {
        return force().apply(pass(a, a = this), pass(b, b = this), depth);
    }

    @Override
    public final Value apply(Value a, Value b, Value c, int depth) {
        return force().apply(pass(a, a = this), pass(b, b = this), pass(c, c = this), depth);
    }

    @Override
    public final Value apply(Value a, Value b, Value c, Value d, int depth) {
        return force().apply(pass(a, a = this), pass(b, b = this), pass(c, c = this), pass(d, d = this), depth);
    }

    /** Returns the first value. The second is an assignment that overwrites the variable which held it. */
    public static Value pass(Value value, Value unused) {
        return value;
    }
}
