package dev.jnbe.runtime.link;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.domain.Scalars;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * A closed term of constructors and scalars, or the shape of a case, in compiled code. It is built at its first use,
 * and then shared.
 */
public final class Literal extends Value {
    private final Flat term;
    private final Value[] links;
    private volatile @Nullable Value value;

    Literal(Flat term, Value[] links) {
        super(Tags.INTERNAL);
        this.term = term;
        this.links = links;
    }

    public Value get() {
        Value known = value;
        return known != null ? known : build();
    }

    private Value build() {
        Value result = term.kind(0) == Flat.CASE ? new Shape(term, 0, links) : construct();
        value = result;
        return result;
    }

    private Value construct() {
        ArrayDeque<Value> built = new ArrayDeque<>();
        for (int position = term.length() - 1; position >= 0; position--) {
            Run.poll();
            if (term.kind(position) == Flat.HEAD) {
                Symbol constructor = (Symbol) links[term.operand(position)];
                Value[] fields = new Value[constructor.arity()];
                for (int i = 0; i < fields.length; i++) {
                    fields[i] = built.pop();
                }
                built.push(constructor.call(fields, 0));
            } else if (term.kind(position) != Flat.APPLY) {
                built.push(Scalars.value(term.scalar(position)));
            }
        }
        return built.pop();
    }
}
