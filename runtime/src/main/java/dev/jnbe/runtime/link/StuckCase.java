package dev.jnbe.runtime.link;

import dev.jnbe.runtime.domain.Calls;
import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.domain.Reviver;
import dev.jnbe.runtime.value.Nil;
import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Value;

/** A {@code case} that takes no branch. */
public final class StuckCase extends Value {
    public final Shape shape;
    public final Value scrutinee;

    /** When it was found stuck, by {@link Reviver#now}. */
    public final int time = Reviver.now();

    /** For each branch in source order, a function of its pattern's variables, or of a dummy if it has none. */
    private final Frame branches;

    public StuckCase(Shape shape, Value scrutinee, Frame branches) {
        super(Tags.STUCK_CASE);
        this.shape = shape;
        this.scrutinee = scrutinee;
        this.branches = branches;
    }

    /** Evaluates a branch, counted in the order of printing. */
    public Value enter(int branch, Value[] variables) {
        return take(shape.printed(branch), variables);
    }

    /** Evaluates a branch, counted in the order of the source. */
    public Value take(int branch, Value[] variables) {
        Value body = branches.get(branch);
        return variables.length == 0 ? body.apply(Nil.INSTANCE, 0) : Calls.apply(body, variables, 0, 0);
    }
}
