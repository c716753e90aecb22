package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.link.StuckCall;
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

/** The requests about what would let a value go on: its next step, or what it waits for. */
public final class Obstacles {
    private Obstacles() {}

    public static Request<Optional<Value>> unfold(Value value) {
        return new Request<>() {
            private @Nullable Call call;

            @Override
            Optional<Value> answer(Machine machine) {
                Value found = call != null ? call : machine.computing ? value : machine.revealed(value);
                if (!(found instanceof Call own) || !own.isFolded()) {
                    machine.requests.observe(machine.computing ? machine.weakHead(found) : found);
                    return Optional.empty();
                }
                call = own;
                Value next =
                        machine.computing ? own.reduce(machine, own.arguments().clone()) : own.step(machine);
                Value result = own.global.origin != null && own.arguments().length > 0 ? machine.exposed(next) : next;
                boolean stays = result instanceof Stuck stuck
                        ? stuck.global == own.global && Arrays.equals(stuck.arguments, own.arguments())
                        : result instanceof StuckCall same && same.symbol == own.global.origin;
                if (stays) {
                    machine.requests.observe(result);
                }
                return stays ? Optional.empty() : Optional.of(result);
            }

            @Override
            Optional<Value> perform(Machine machine) {
                return perform(machine, Math.max(Requests.CREDIT, machine.requests.credit));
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
}
