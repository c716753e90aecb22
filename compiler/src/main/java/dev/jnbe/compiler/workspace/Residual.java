package dev.jnbe.compiler.workspace;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.value.Entries;
import dev.jnbe.runtime.value.Value;
import dev.jnbe.runtime.workspace.Global;
import dev.jnbe.runtime.workspace.Machine;
import dev.jnbe.runtime.workspace.Syntax;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Terms that bytecode leaves to the interpreter: a cold argument, or the arguments of an inlined call that is stuck. The code
 * only passes on the variables that they use. So it needs no second copy of a branch, and makes no thunk of a motive.
 */
final class Residual {
    /** Gives a constant, a variable of the code, or a term over the values of earlier steps; -1 is one that it does not use. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Step(
            @Nullable Value constant,
            int variable,
            @Nullable Syntax term,
            int[] env) {}

    private final Machine machine;
    private final @Nullable Global symbol;
    private final List<Binding> bindings;
    private final List<Node.Var> variables = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private final IdentityHashMap<Binding, Integer> places = new IdentityHashMap<>();

    /** A call of a symbol, or without one a single term. */
    Residual(Machine machine, @Nullable Global symbol, List<Binding> bindings) {
        this.machine = machine;
        this.symbol = symbol;
        this.bindings = bindings;
    }

    /** It is made last, when it is known which terms have got variables. Their values have to stay shared. */
    Node code(Function owner) {
        int[] results = new int[bindings.size()];
        for (int i = 0; i < results.length; i++) {
            Binding binding = bindings.get(i);
            results[i] = symbol == null ? add(stepOfTerm(binding)) : place(binding);
        }
        Node interpreter = Nodes.constant(new Interpreter(machine, symbol, steps, results, variables.size()).closure());
        Node call = Nodes.enter(interpreter, variables.isEmpty() ? List.of(Nodes.NOTHING) : variables);
        if (symbol == null || variables.isEmpty() || variables.size() > Entries.MAX_ARGUMENTS) {
            return Nodes.delay(call);
        }
        return new Node.Call(owner.part(Function.Role.COLD, variables, Nodes.delay(call)), new ArrayList<>(variables));
    }

    private int place(Binding binding) {
        Integer known = places.get(binding);
        if (known != null) {
            return known;
        }
        Step step;
        if (binding.variable != null) {
            if (!variables.contains(binding.variable)) {
                variables.add(binding.variable);
            }
            step = new Step(null, variables.indexOf(binding.variable), null, new int[0]);
        } else {
            step = binding.term != null ? stepOfTerm(binding) : new Step(binding.constant, -1, null, new int[0]);
        }
        places.put(binding, add(step));
        return steps.size() - 1;
    }

    private int add(Step step) {
        steps.add(step);
        return steps.size() - 1;
    }

    private Step stepOfTerm(Binding binding) {
        Syntax term = requireNonNull(binding.term);
        int[] env = new int[term.scope];
        for (int index = 0; index < env.length; index++) {
            env[index] = term.mayUse(index) ? place(binding.scope.get(index)) : -1;
        }
        return new Step(null, -1, term, env);
    }

    private static final class Interpreter extends Helpers.Helper {
        private final Machine machine;
        private final @Nullable Global symbol;
        private final List<Step> steps;
        private final int[] results;

        Interpreter(Machine machine, @Nullable Global symbol, List<Step> steps, int[] results, int variables) {
            super(Math.max(1, variables));
            this.machine = machine;
            this.symbol = symbol;
            this.steps = steps;
            this.results = results;
        }

        @Override
        public Value call(Value[] variables, int depth) {
            Value[] values = new Value[steps.size()];
            for (int i = 0; i < values.length; i++) {
                Step step = steps.get(i);
                Frame env = Frame.EMPTY;
                for (int index = step.env.length - 1; index >= 0; index--) {
                    env = env.with(step.env[index] < 0 ? Frame.EMPTY : values[step.env[index]]);
                }
                if (step.term != null) {
                    values[i] = machine.suspend(step.term, env);
                } else {
                    values[i] = step.constant != null ? step.constant : variables[step.variable];
                }
            }
            Value[] arguments = new Value[results.length];
            for (int i = 0; i < arguments.length; i++) {
                arguments[i] = values[results[i]];
            }
            return symbol == null ? arguments[0] : machine.interpret(symbol, arguments);
        }
    }
}
