package dev.jnbe.compiler.workspace;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.value.Data;
import dev.jnbe.runtime.value.Entries;
import dev.jnbe.runtime.value.Value;
import dev.jnbe.runtime.workspace.Abstraction;
import dev.jnbe.runtime.workspace.Global;
import dev.jnbe.runtime.workspace.Machine;
import dev.jnbe.runtime.workspace.Rule;
import dev.jnbe.runtime.workspace.Rules;
import dev.jnbe.runtime.workspace.Syntax;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Turns a workspace's hot symbol or λ into lazy functions, with those of the symbols and definitions that it calls. */
public final class WorkspaceTranslator {
    /** Says which of those come along. Any other is called through the workspace. */
    public interface Admission {
        boolean admits(int nodes, boolean warm);
    }

    private static final int MOST_NODES = Short.MAX_VALUE;

    /** The symbols whose patterns the code matches. */
    public final Set<Global> matching = new LinkedHashSet<>();

    /** The functions of the symbols. */
    public final Map<Global, Function> symbols = new LinkedHashMap<>();

    final Machine machine;

    /** Whether terms are partially evaluated. */
    final boolean stages;

    private final Admission admission;
    private final IdentityHashMap<Syntax, @Nullable Function> definitions = new IdentityHashMap<>();
    private final Set<Global> refused = new HashSet<>();
    private final ArrayDeque<Runnable> pending = new ArrayDeque<>();
    private final IdentityHashMap<Value, Node> constants = new IdentityHashMap<>();
    private final Map<Global, Node> operations = new HashMap<>();
    private final Map<Global, @Nullable Columns> columns = new HashMap<>();

    /** What the hot λ's free indices stand for, in the order of their first use. */
    private final Map<Integer, Binding> free = new LinkedHashMap<>();

    private @Nullable Node naturals;
    private @Nullable Node converter;
    private boolean usesMachine;

    public WorkspaceTranslator(Machine machine, boolean stages, Admission admission) {
        this.machine = machine;
        this.stages = stages;
        this.admission = admission;
    }

    /** Says whether it could be translated. */
    public boolean translate(Global symbol) {
        Rules rules = requireNonNull(symbol.rules());
        if (!isFunction(rules) || size(rules, MOST_NODES) > MOST_NODES) {
            return false;
        }
        add(symbol, rules);
        return finish();
    }

    /** A function of a dummy, which gives a function of the λ's {@link #freeIndices}, which gives the λ; or null. */
    public @Nullable Function translate(Syntax.Lambda lambda) {
        Function function = function("$lambda", List.of(new Node.Var("_")));
        Scope scope = Scope.of(new IntFunction<>() {
            @Override
            public Binding apply(int index) {
                free.putIfAbsent(index, Binding.of(new Node.Var("free")));
                return requireNonNull(free.get(index));
            }
        });
        pending.add(new Runnable() {
            @Override
            public void run() {
                TermTranslator terms = new TermTranslator(WorkspaceTranslator.this, function);
                Node value = terms.finish(terms.code(lambda, scope, List.of()));
                List<Node.Var> variables = new ArrayList<>();
                for (Binding binding : free.values()) {
                    variables.add(requireNonNull(binding.variable));
                }
                function.body = variables.isEmpty() ? value : Nodes.lambda(variables, value);
            }
        });
        return finish() ? function : null;
    }

    private boolean finish() {
        try {
            while (!pending.isEmpty()) {
                pending.remove().run();
            }
            return true;
        } catch (TermTranslator.TooLarge huge) {
            return false;
        }
    }

    public List<Integer> freeIndices() {
        return new ArrayList<>(free.keySet());
    }

    /** Whether the code belongs to this workspace, even if its terms have no constants. */
    public boolean usesMachine() {
        return usesMachine;
    }

    Machine usedMachine() {
        usesMachine = true;
        return machine;
    }

    private static Function function(String name, List<Node.Var> parameters) {
        String stem = name.isEmpty() ? "_" : name.replace('$', '_');
        return new Function(new Function.Origin(stem, "", 1, true, true), Function.Role.LOCAL, null, parameters);
    }

    /** What takes no arguments is evaluated once, and an operation is called as it is. */
    private static boolean isFunction(Rules rules) {
        return rules.operation == null && rules.arity() > 0 && rules.arity() <= Entries.MAX_ARGUMENTS;
    }

    private static int size(Rules rules, int limit) {
        int size = 0;
        for (Rule rule : rules.lasting()) {
            size += size <= limit ? Measures.size(rule.right, limit - size) : 0;
        }
        return size;
    }

    /** Null unless it is compiled along. */
    @Nullable
    Function functionOf(Value head) {
        Global global = Global.of(head);
        Rules rules = global == null ? null : global.rules();
        if (global != null && rules != null) {
            if (!symbols.containsKey(global)
                    && refused.add(global)
                    && isFunction(rules)
                    && admission.admits(size(rules, MOST_NODES), rules.compiled == null && rules.heat > 0)) {
                add(global, rules);
            }
            return symbols.get(global);
        }
        Syntax body =
                head instanceof Abstraction closure ? closure.lambda : global == null ? null : global.lastingBody();
        if (body instanceof Syntax.Lambda lambda && lambda.scope == 0 && !definitions.containsKey(lambda)) {
            boolean admitted = admission.admits(Measures.size(lambda, MOST_NODES), lambda.heat > 0);
            definitions.put(lambda, admitted ? add(global != null ? global.name : "$lambda", lambda) : null);
        }
        return body == null ? null : definitions.get(body);
    }

    private void add(Global symbol, Rules rules) {
        List<Node.Var> parameters = new ArrayList<>();
        while (parameters.size() < rules.arity()) {
            parameters.add(new Node.Var("x"));
        }
        Function function = function(symbol.name, parameters);
        symbols.put(symbol, function);
        pending.add(new Runnable() {
            @Override
            public void run() {
                TermTranslator terms = new TermTranslator(WorkspaceTranslator.this, function);
                function.body =
                        terms.finish(new RuleTranslator(terms, WorkspaceTranslator.this, symbol).whole(function));
            }
        });
    }

    private Function add(String name, Syntax.Lambda whole) {
        List<Node.Var> parameters = new ArrayList<>();
        List<Binding> arguments = new ArrayList<>();
        for (Syntax body = whole;
                body instanceof Syntax.Lambda lambda && parameters.size() < Entries.MAX_ARGUMENTS;
                body = lambda.body) {
            parameters.add(new Node.Var(lambda.name()));
            arguments.add(Binding.of(parameters.get(parameters.size() - 1)));
        }
        Function function = function(name, parameters);
        pending.add(new Runnable() {
            @Override
            public void run() {
                TermTranslator terms = new TermTranslator(WorkspaceTranslator.this, function);
                function.body = terms.finish(terms.code(whole, Scope.EMPTY, arguments));
            }
        });
        return function;
    }

    /** The constructor with a class that a value stands for. */
    static @Nullable Symbol constructorOf(Value head) {
        Global global = Global.of(head);
        Symbol symbol = global == null ? null : global.data() != null ? global.data() : global.origin();
        if (head instanceof Data data && data.arity() == 0) {
            symbol = Symbol.of(data);
        }
        return symbol != null
                        && symbol.heading().isConstructor()
                        && !symbol.heading().isWide()
                ? symbol
                : null;
    }

    @Nullable
    Columns columnsOf(Global symbol) {
        if (!columns.containsKey(symbol)) {
            columns.put(symbol, Columns.of(symbol, requireNonNull(symbol.rules())));
        }
        return columns.get(symbol);
    }

    Node constant(Value value) {
        constants.putIfAbsent(value, Nodes.constant(value));
        return requireNonNull(constants.get(value));
    }

    Node operation(Global symbol, int arity) {
        if (!operations.containsKey(symbol)) {
            operations.put(symbol, constant(Helpers.operation(machine, symbol, arity)));
        }
        return requireNonNull(operations.get(symbol));
    }

    Node naturals() {
        naturals = naturals != null ? naturals : constant(Helpers.naturals(machine));
        return naturals;
    }

    Node converter() {
        converter = converter != null ? converter : constant(Helpers.converter(machine));
        return converter;
    }
}
