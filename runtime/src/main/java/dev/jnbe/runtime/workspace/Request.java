package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.control.Trial;
import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.domain.Variable;
import dev.jnbe.runtime.link.StuckCall;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.value.Data;
import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A piece of work on a workspace. Until it has engaged the machine, it may be begun again on another thread. */
public abstract class Request<R> {
    /** By the kind of evaluation that is under way. */
    abstract R answer(Machine machine);

    /** As a call of the user's: folded, or if that takes long, by a computation. */
    R perform(Machine machine) {
        return perform(machine, machine.requests.credit);
    }

    final R perform(Machine machine, long credit) {
        long reserve = machine.requests.beginFolding(credit);
        boolean complete = true;
        try {
            return answer(machine);
        } catch (Trial.GivenUp spent) {
            complete = false;
            if (machine.trial.stepsLeft() < 0) {
                hasProvedLong(machine);
            }
        } finally {
            machine.requests.endFolding(reserve, complete);
        }
        return machine.computations.run(this);
    }

    void hasProvedLong(Machine machine) {}

    /** Whether thunks of the computation can be reached from the answer. */
    boolean exposesParts(R answer) {
        return false;
    }

    /** One whose answer is a value. */
    abstract static class Evaluation extends Request<Value> {
        @Override
        final boolean exposesParts(Value answer) {
            return hasParts(answer);
        }

        static boolean hasParts(Value value) {
            return !Literals.isLiteral(value) && !(value instanceof Data data && data.arity() == 0);
        }
    }

    /** One that takes what time it needs, and computes only what it must. */
    private abstract static class Patient<R> extends Request<R> {
        @Override
        final R perform(Machine machine) {
            return answer(machine);
        }
    }

    public static Request<Rule> addRule(int variables, Syntax left, Syntax right) {
        return new Patient<>() {
            @Override
            Rule answer(Machine machine) {
                Rule rule = new Rule(variables, left, right);
                machine.globals.addRule(rule, machine.requests.isInCallback());
                return rule;
            }
        };
    }

    public static Request<Value> evaluate(Flat term) {
        return new Patient<>() {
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
                return computed
                        ? machine.computations.run(this)
                        : perform(machine, unfolds ? machine.requests.credit : Requests.CREDIT);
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

    public static Request<Optional<Value>> unfold(Value value) {
        return new Request<>() {
            private @Nullable Call call;

            @Override
            Optional<Value> answer(Machine machine) {
                Value found = call != null ? call : machine.computing ? value : machine.revealed(value);
                if (!(found instanceof Call own) || !own.isFolded()) {
                    return Optional.empty();
                }
                call = own;
                Value next =
                        machine.computing ? own.reduce(machine, own.arguments().clone()) : own.step(machine);
                Value result = own.global.origin != null && own.arguments().length > 0 ? machine.exposed(next) : next;
                boolean stays = result instanceof Stuck stuck
                        ? stuck.global == own.global && Arrays.equals(stuck.arguments, own.arguments())
                        : result instanceof StuckCall same && same.symbol == own.global.origin;
                return stays ? Optional.empty() : Optional.of(result);
            }

            @Override
            Optional<Value> perform(Machine machine) {
                return perform(machine, Requests.CREDIT);
            }

            @Override
            boolean exposesParts(Optional<Value> answer) {
                return answer.isPresent();
            }
        };
    }

    public static Request<List<Value>> blockers(Value start) {
        return new Request<>() {
            @Override
            List<Value> answer(Machine machine) {
                Set<Value> seen = Collections.newSetFromMap(new IdentityHashMap<>());
                Set<Value> found = new LinkedHashSet<>();
                ArrayDeque<Value> pending = new ArrayDeque<>(List.of(machine.weakHead(start)));
                machine.requests.observe(pending.getFirst());
                while (!pending.isEmpty()) {
                    machine.requests.tick(1);
                    Value value = pending.pop();
                    if (!seen.add(value)) {
                        continue;
                    }
                    Causes causes =
                            value instanceof Stuck stuck ? Match.causesOf(stuck) : machine.program.causesOf(value);
                    View view = View.of(value, machine);
                    if (causes == null && !view.isRigid() && view.kind() != View.Kind.MATCH) {
                        found.add(view.head());
                    }
                    for (; causes != null; causes = causes.earlier()) {
                        pending.push(causes.value());
                    }
                }
                return new ArrayList<>(found);
            }
        };
    }

    public static Request<Boolean> convertible(Value left, Value right, boolean eta, @Nullable Variable type) {
        return new Convertibility(left, right, eta, type);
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
        return new Patient<>() {
            @Override
            Flat answer(Machine machine) {
                return machine.computing ? machine.program.normalise(value) : machine.computations.run(this);
            }
        };
    }
}
