package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;

/** The requests for the head of a value. */
public final class Heads {
    private Heads() {}

    public static Request<View> head(Value value, boolean unfolds) {
        return new Request<>() {
            @Override
            View answer(Machine machine) {
                Value head = unfolds ? machine.weakHead(value) : foldedHead(machine, value);
                machine.requests.observe(head);
                return View.of(head, machine);
            }

            /** What is folded does not depend on how soon code turns hot. */
            @Override
            View perform(Machine machine) {
                boolean computed = value instanceof Lazy lazy
                        ? (unfolds && machine.computations.isCostly(lazy))
                                || (value instanceof Lazy.Application application && application.isForeign())
                        : value instanceof Thunk;
                return computed && !machine.requests.isInsisting()
                        ? machine.computations.run(this)
                        : perform(
                                machine,
                                unfolds ? machine.requests.credit : Math.max(Requests.CREDIT, machine.requests.credit));
            }

            @Override
            void hasProvedLong(Machine machine) {
                machine.computations.markCostly(value);
            }

            @Override
            boolean exposesParts(View answer) {
                return answer.arguments().length > 0
                        || answer.kind() == View.Kind.LAMBDA
                        || answer.kind() == View.Kind.MATCH;
            }
        };
    }

    private static Value foldedHead(Machine machine, Value start) {
        Value value = machine.revealed(start);
        while (value instanceof Call call && !call.global.isFoldable()) {
            value = machine.revealed(call.step(machine));
        }
        return value;
    }
}
