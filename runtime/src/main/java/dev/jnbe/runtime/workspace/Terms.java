package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.value.Value;

/** The requests that make terms of values, and values of terms. */
public final class Terms {
    private Terms() {}

    public static Request<Value> evaluate(Flat term) {
        return new Request.Patient<>() {
            @Override
            Value answer(Machine machine) {
                return machine.program.evaluate(term);
            }
        };
    }

    public static Request<Syntax> quote(Value value, Frame scope, boolean unfolds) {
        return new Request<>() {
            @Override
            Syntax answer(Machine machine) {
                Quotation quotation = new Quotation(machine, scope, unfolds, machine.requests.isInCallback());
                Syntax term = quotation.quote(value);
                machine.requests.observe(quotation.causes);
                return term;
            }

            @Override
            Syntax perform(Machine machine) {
                return unfolds ? super.perform(machine) : answer(machine);
            }
        };
    }

    public static Request<Flat> normalise(Value value) {
        return new Request.Patient<>() {
            @Override
            Flat answer(Machine machine) {
                if (machine.computing) {
                    return machine.program.normalise(value);
                } else if (!machine.requests.isInsisting()) {
                    return machine.computations.run(this);
                }
                Syntax normal = new Quotation(machine, Frame.EMPTY, true, false).quote(value);
                return machine.computations.run(normalise(machine.delay(normal, Frame.EMPTY)));
            }
        };
    }
}
