package dev.jnbe.compiler.workspace;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.compiler.core.Rewriter;
import dev.jnbe.runtime.call.Gather;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.domain.Big;
import dev.jnbe.runtime.domain.Scalars;
import dev.jnbe.runtime.domain.Small;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;
import dev.jnbe.runtime.workspace.Abstraction;
import dev.jnbe.runtime.workspace.Global;
import dev.jnbe.runtime.workspace.Machine;
import dev.jnbe.runtime.workspace.Rules;
import dev.jnbe.runtime.workspace.Syntax;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Translates the terms of one function, and evaluates them partially as it goes. What a kernel hands over is mostly
 * plumbing: {@code a + b} is a projection of an instance, and each {@code if} is three definitions around a recursor, with
 * types and proofs as arguments. So closed calls are evaluated, small definitions and recursors are inlined, and an argument
 * is translated only if it is used.
 */
final class TermTranslator {
    /** The function is too large to be worth compiling. */
    static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1;

        TooLarge() {
            super(null, null, false, false);
        }
    }

    private static final int MOST_INLINED = 160;

    /** After so many nodes nothing more is inlined; then no argument is compiled; and then nothing is. */
    private static final int NODES_WITH_INLINING = 1500;

    private static final int NODES_WITH_ARGUMENTS = 20_000;
    private static final int MOST_NODES = 60_000;

    /** How many λs and loops of the code are around the present term. */
    int depth;

    private final WorkspaceTranslator batch;
    private final Function function;
    private final IdentityHashMap<Node, Residual> residuals = new IdentityHashMap<>();
    private int nodes;

    TermTranslator(WorkspaceTranslator batch, Function function) {
        this.batch = batch;
        this.function = function;
    }

    /** Completes the code of the whole function. */
    Node finish(Node body) {
        return residuals.isEmpty()
                ? body
                : new Rewriter() {
                    @Override
                    protected Node visit(Node node) {
                        Residual residual = residuals.get(node);
                        return residual != null ? residual.code(function) : visitChildren(node);
                    }
                }.apply(body);
    }

    /** What stands for a {@link Residual} until the function is finished. */
    Node residual(@Nullable Global symbol, List<Binding> bindings) {
        Node placeholder = new Node.Delay(new Node.Var("residual"));
        residuals.put(placeholder, new Residual(batch.usedMachine(), symbol, bindings));
        return placeholder;
    }

    /** The value of a term applied to arguments, in a place where that is needed. */
    Node code(Syntax term, Scope scope, List<Binding> arguments) {
        Run.poll();
        if (++nodes > MOST_NODES) {
            throw new TooLarge();
        } else if (term instanceof Syntax.Index variable) {
            return applied(scope.get(variable.index), arguments);
        } else if (term instanceof Syntax.Known known) {
            return applied(known.value, arguments, null, false);
        } else if (term instanceof Syntax.Let let) {
            Binding value = Binding.of(let.value, scope, depth);
            value.shared |= Measures.repeats(let.body, 0);
            return bound(let.value, value, code(let.body, scope.with(value), arguments));
        } else if (term instanceof Syntax.Lambda lambda) {
            return arguments.isEmpty() ? closure(lambda, scope) : entered(lambda, scope, arguments);
        }
        Syntax.Apply apply = (Syntax.Apply) term;
        List<Binding> all = new ArrayList<>();
        for (Syntax argument : apply.arguments) {
            all.add(Binding.of(argument, scope, depth));
        }
        all.addAll(arguments);
        Node node = apply.function instanceof Syntax.Known known
                ? applied(known.value, all, scope.expansion, apply.hasRun())
                : code(apply.function, scope, all);
        for (int i = 0; i < apply.arguments.length; i++) {
            node = bound(apply.arguments[i], all.get(i), node);
        }
        return node;
    }

    /** Binds the variable that a term has got, at the place where the term stands. */
    private static Node bound(Syntax term, Binding binding, Node body) {
        return term instanceof Syntax.Compound && binding.variable != null && binding.code != null
                ? new Node.Let(binding.variable, binding.code, body)
                : body;
    }

    private Node entered(Syntax.Lambda lambda, Scope scope, List<Binding> arguments) {
        Binding argument = arguments.get(0);
        argument.shared = argument.term != null && (argument.shared || Measures.repeats(lambda.body, 0));
        return code(lambda.body, scope.with(argument), arguments.subList(1, arguments.size()));
    }

    private Node closure(Syntax.Lambda first, Scope outer) {
        List<Node.Var> parameters = new ArrayList<>();
        Scope scope = outer;
        Syntax body = first;
        for (; body instanceof Syntax.Lambda lambda; body = lambda.body) {
            parameters.add(new Node.Var(lambda.name()));
            scope = scope.with(Binding.of(parameters.get(parameters.size() - 1)));
        }
        depth++;
        Node code = code(body, scope, List.of());
        depth--;
        return Nodes.lambda(parameters, code);
    }

    /** Whether the term can be translated right here, without its work being done more than once. */
    private boolean movesHere(Binding binding) {
        return binding.term != null
                && binding.variable == null
                && !binding.shared
                && (binding.depth == depth || binding.term instanceof Syntax.Lambda);
    }

    private boolean isLeftAlone(Syntax argument) {
        return nodes > NODES_WITH_ARGUMENTS || (batch.stages && Measures.isCold(argument));
    }

    private Node applied(Binding head, List<Binding> arguments) {
        if (head.constant != null) {
            return applied(head.constant, arguments, null, false);
        } else if (head.term != null && movesHere(head) && !isLeftAlone(head.term)) {
            return code(head.term, head.scope, arguments);
        } else if (mayInline() && !arguments.isEmpty() && head.term != null && head.term.hasRun() && head.isClosed()) {
            return applied(head.value(batch.usedMachine()), arguments, null, false);
        }
        return Nodes.apply(use(head), useAll(arguments));
    }

    /** The value, or a thunk of it. */
    Node use(Binding binding) {
        if (binding.constant != null) {
            return plain(binding.constant, List.of());
        } else if (movesHere(binding)) {
            return delayed(binding);
        } else if (binding.variable == null) {
            int inner = depth;
            depth = binding.depth;
            binding.code = delayed(binding);
            binding.variable = new Node.Var("x");
            depth = inner;
        }
        return binding.variable;
    }

    List<Node> useAll(List<Binding> bindings) {
        List<Node> all = new ArrayList<>();
        for (Binding binding : bindings) {
            all.add(use(binding));
        }
        return all;
    }

    private Node delayed(Binding binding) {
        Syntax term = requireNonNull(binding.term);
        if (isLeftAlone(term)) {
            return residual(null, List.of(binding));
        }
        Node node = code(term, binding.scope, List.of());
        return node instanceof Node.Construct || node instanceof Node.Close ? node : Nodes.delay(node);
    }

    private boolean mayInline() {
        return batch.stages && nodes < NODES_WITH_INLINING;
    }

    /**
     * A constant applied to arguments.
     *
     * @param within the inlined symbols in whose right sides it stands
     * @param hasRun whether the interpreter has evaluated this very application
     */
    private Node applied(
            Value head, List<Binding> arguments, RuleTranslator.@Nullable Expansion within, boolean hasRun) {
        Global global = Global.of(head);
        if (within != null && within.symbol == global) {
            return recursion(within, arguments);
        } else if (!mayInline() || arguments.isEmpty()) {
            return plain(head, arguments);
        }
        Rules rules = global == null ? null : global.rules();
        Syntax body =
                head instanceof Abstraction closure ? closure.lambda : global == null ? null : global.lastingBody();
        int arity = rules != null ? rules.arity() : body != null ? Measures.arity(body) : 0;
        if (arguments.size() < arity
                || (rules == null && body == null && (global != null || !(head instanceof Thunk)))) {
            return plain(head, arguments);
        }
        Node known = evaluated(head, arguments, arity, hasRun);
        if (known != null) {
            return known;
        } else if (body instanceof Syntax.Lambda && Measures.size(body, MOST_INLINED) <= MOST_INLINED) {
            return code(body, head instanceof Abstraction closure ? Scope.of(closure.env) : Scope.EMPTY, arguments);
        }
        Columns columns = global != null && rules != null && !isAmong(global, within) ? batch.columnsOf(global) : null;
        return global != null && columns != null && gains(columns, arguments)
                ? new RuleTranslator(this, batch, global)
                        .inlined(new RuleTranslator.Expansion(global, columns, within), arguments)
                : plain(head, arguments);
    }

    private static boolean isAmong(Global symbol, RuleTranslator.@Nullable Expansion expansions) {
        return expansions != null && (expansions.symbol == symbol || isAmong(symbol, expansions.outer));
    }

    /** A copy of a recursive symbol pays only if it saves the calls of a function; of another, if it saves a thunk. */
    private static boolean gains(Columns columns, List<Binding> arguments) {
        for (int i = 0; i < columns.fixed.length; i++) {
            Syntax term = columns.fixed[i] ? arguments.get(i).term : null;
            if (columns.recursive ? term instanceof Syntax.Lambda : term != null) {
                return true;
            }
        }
        return false;
    }

    private Node recursion(RuleTranslator.Expansion expansion, List<Binding> arguments) {
        if (expansion.loop == null) {
            throw new RuleTranslator.Recursion(expansion);
        }
        List<Node> varying = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            if (i >= expansion.columns.fixed.length || !expansion.columns.fixed[i]) {
                varying.add(use(arguments.get(i)));
            }
        }
        return Nodes.apply(expansion.loop, varying);
    }

    /** The code of a call whose first arguments are closed, if the workspace finds the value of that part quickly. */
    private @Nullable Node evaluated(Value head, List<Binding> arguments, int count, boolean hasRun) {
        for (int i = 0; i < count; i++) {
            if (!arguments.get(i).isClosed()) {
                return null;
            }
        }
        Machine machine = batch.usedMachine();
        Value[] closed = new Value[count];
        for (int i = 0; i < count; i++) {
            closed[i] = arguments.get(i).value(machine);
        }
        Value call = count == 0 ? head : machine.applyFolded(head, closed);
        Value value = machine.lastingHead(call, hasRun);
        List<Binding> rest = arguments.subList(count, arguments.size());
        nodes++;
        if (value == null || value == head) {
            return null;
        } else if (value instanceof Abstraction || Global.of(value) != null || Big.isInteger(value)) {
            return applied(value, rest, null, false);
        }
        // A constant lives for ever, so it must not be a stream that a rare branch consumes.
        return hasRun && rest.isEmpty() ? batch.constant(call) : null;
    }

    private Node plain(Value head, List<Binding> bindings) {
        List<Node> arguments = useAll(bindings);
        Symbol constructor = WorkspaceTranslator.constructorOf(head);
        if (constructor != null && arguments.size() >= constructor.arity()) {
            Node data = new Node.Construct(constructor, arguments.subList(0, constructor.arity()));
            return Nodes.apply(data, arguments.subList(constructor.arity(), arguments.size()));
        }
        Global global = Global.of(head);
        Rules rules = global == null ? null : global.rules();
        // A symbol that is short of arguments is no λ.
        boolean callable = rules == null || arguments.size() >= rules.arity();
        Function known = callable ? batch.functionOf(head) : null;
        if (known != null) {
            return Nodes.call(known, arguments);
        } else if (global != null && rules != null && rules.operation != null && rules.arity() > 0 && callable) {
            return Nodes.apply(batch.operation(global, rules.arity()), arguments);
        } else if (head instanceof Small) {
            return Nodes.apply(new Node.Literal(Scalars.of(head)), arguments);
        }
        Symbol origin = global == null ? null : global.origin();
        return Nodes.apply(
                batch.constant(origin != null && origin.arity() > 0 ? Gather.upgraded(origin.function()) : head),
                arguments);
    }
}
