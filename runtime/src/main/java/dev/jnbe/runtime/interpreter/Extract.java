package dev.jnbe.runtime.interpreter;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.call.Body;
import dev.jnbe.runtime.call.Gather;
import dev.jnbe.runtime.domain.Calls;
import dev.jnbe.runtime.domain.Fix;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.FlatBuilder;
import dev.jnbe.runtime.value.Value;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Takes a hot λ out of its term, for the compiler. Small closed λs that it uses come along, so that they can be inlined:
 *
 * <pre>
 * let closed = … in \captured…. let self = THE λ in self
 * </pre>
 */
final class Extract {
    private static final int MAX_CLOSED_NODES = 80;

    private final Routine hot;
    private final Flat term;
    private final FlatBuilder out = new FlatBuilder();
    private final Map<String, Value> values = new HashMap<>();
    private final Map<Routine, Integer> closed = new LinkedHashMap<>();
    private final Map<Binding, Integer> captured = new HashMap<>();
    private int nodesLeft = 8 * MAX_CLOSED_NODES;

    Extract(Routine hot) {
        this.hot = hot;
        this.term = hot.script.term;
    }

    /** What {@link Body#compiled} has to be. */
    Value compile() {
        gather(hot);
        for (Map.Entry<Routine, Integer> entry : closed.entrySet()) {
            out.bind(Flat.LET, "closed");
            copy(entry.getKey(), entry.getValue() + 1);
        }
        int depth = closed.size();
        for (Binding binding : hot.captured.keySet()) {
            out.bind(Flat.LAMBDA, "captured");
            captured.put(binding, depth++);
        }
        if (hot.self >= 0) {
            out.bind(Flat.LET, "self");
            copy(hot, depth + 1);
            out.add(Flat.VARIABLE, depth);
        } else {
            copy(hot, depth);
        }
        Value maker = hot.script.compile(out.build(), values).forced();
        return hot.isFix() ? bodyOf(maker) : maker;
    }

    /** The term makes a fixpoint, and the routine is only its body. */
    private Value bodyOf(Value maker) {
        if (captured.isEmpty()) {
            return ((Fix) maker).body;
        }
        Body unwrapping = new Body() {
            @Override
            public int arity() {
                return captured.size();
            }

            @Override
            public String binder(int position) {
                return "captured";
            }

            @Override
            public Value call(Value[] frame, int depth) {
                return ((Fix) Calls.handOver(maker, frame, 0).forced()).body;
            }
        };
        return new Gather(unwrapping, new Value[captured.size()], 0);
    }

    private static Binding[] scopeOf(Routine routine) {
        Binding[] byLevel = new Binding[routine.scope == null ? 0 : routine.scope.level + 1];
        for (Binding binding = routine.scope; binding != null; binding = binding.outer) {
            byLevel[binding.level] = binding;
        }
        return byLevel;
    }

    /** Picks the closed λs that come along, each after those that it uses. */
    private void gather(Routine routine) {
        Binding[] scope = scopeOf(routine);
        for (int position = routine.position, end = term.end(position); position < end; position++) {
            if (term.kind(position) == Flat.VARIABLE && term.operand(position) < scope.length) {
                Binding binding = scope[term.operand(position)];
                Routine used = binding.constant == null ? null : binding.routine;
                int nodes = used == null ? Integer.MAX_VALUE : term.end(used.position) - used.position;
                if (used != null && nodes <= Math.min(MAX_CLOSED_NODES, nodesLeft) && !closed.containsKey(used)) {
                    nodesLeft -= nodes;
                    gather(used);
                    closed.put(used, closed.size());
                }
            }
        }
    }

    /** Writes the routine's term under so many binders, the last of which is its own name if it has one. */
    private void copy(Routine routine, int depth) {
        Binding[] scope = scopeOf(routine);
        for (int position = routine.position, end = term.end(position); position < end; position++) {
            int level = term.operand(position);
            if (term.kind(position) != Flat.VARIABLE) {
                out.copy(term, position);
            } else if (level >= scope.length) {
                out.add(Flat.VARIABLE, level - scope.length + depth);
            } else {
                outer(scope[level], depth);
            }
        }
    }

    private void outer(Binding binding, int depth) {
        Integer level = binding.constant == null ? captured.get(binding) : closed.get(binding.routine);
        if (binding.constant != null && (level == null || level >= depth)) {
            // No name of a source has a space in it.
            String name = " " + requireNonNull(binding.routine).position;
            values.put(name, Gather.upgraded(binding.constant));
            out.head(name, false);
        } else {
            out.add(Flat.VARIABLE, level != null ? level : depth - 1);
        }
    }
}
