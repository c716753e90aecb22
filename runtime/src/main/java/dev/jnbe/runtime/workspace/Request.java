package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.value.Value;
import java.util.Optional;

/** A piece of work on a workspace. Until it has engaged the machine, it may be begun again on another thread. */
public abstract class Request<R> {
    abstract R answer(Machine machine);

    public static Request<Rule> addRule(int variables, Syntax left, Syntax right) {
        return new Request<>() {
            @Override
            Rule answer(Machine machine) {
                Rule rule = new Rule(variables, left, right);
                rule.owner.add(rule);
                machine.epoch++;
                return rule;
            }
        };
    }

    public static Request<Value> evaluate(Flat term) {
        return new Request<>() {
            @Override
            Value answer(Machine machine) {
                return machine.program.evaluate(term);
            }
        };
    }

    public static Request<View> head(Value value, boolean unfolds) {
        return new Request<>() {
            @Override
            View answer(Machine machine) {
                return View.of(unfolds ? machine.weakHead(value) : machine.foldedHead(value), machine);
            }
        };
    }

    public static Request<Optional<Value>> blocker(Value start) {
        return new Request<>() {
            @Override
            Optional<Value> answer(Machine machine) {
                Value value = machine.weakHead(start);
                while (true) {
                    machine.requests.tick();
                    Value awaited = value instanceof Stuck stuck
                            ? machine.rewriter.awaitedBy(stuck)
                            : machine.program.awaitedBy(value);
                    if (awaited == null) {
                        View view = View.of(value, machine);
                        return view.isRigid() || view.kind() == View.Kind.MATCH
                                ? Optional.empty()
                                : Optional.of(view.head());
                    }
                    value = awaited;
                }
            }
        };
    }

    public static Request<Boolean> convertible(Value left, Value right, boolean eta) {
        return new Request<>() {
            @Override
            Boolean answer(Machine machine) {
                return machine.convertible(left, right, eta);
            }
        };
    }

    public static Request<Syntax> quote(Value value, Frame scope, boolean unfolds) {
        return new Request<>() {
            @Override
            Syntax answer(Machine machine) {
                return new Quotation(machine, scope, unfolds).quote(value);
            }
        };
    }

    public static Request<Flat> normalise(Value value) {
        return new Request<>() {
            @Override
            Flat answer(Machine machine) {
                return machine.program.normalise(value);
            }
        };
    }
}
