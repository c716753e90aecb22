package dev.jnbe.compiler.translate;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Key;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.compiler.match.Exits;
import dev.jnbe.compiler.match.MatchCompiler;
import dev.jnbe.compiler.match.Row;
import dev.jnbe.compiler.match.Step;
import dev.jnbe.runtime.call.Gather;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.domain.Scalars;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.value.Cons;
import dev.jnbe.runtime.value.Data;
import dev.jnbe.runtime.value.Entries;
import dev.jnbe.runtime.value.Nil;
import dev.jnbe.runtime.value.True;
import dev.jnbe.runtime.value.Value;
import dev.jnbe.runtime.workspace.Global;
import dev.jnbe.runtime.workspace.Machine;
import dev.jnbe.runtime.workspace.Rule;
import dev.jnbe.runtime.workspace.Rules;
import dev.jnbe.runtime.workspace.Syntax;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns a workspace's rules, definitions and λs into lazy functions. */
public final class WorkspaceTranslator {
    private final Machine machine;
    private final Map<Global, Function> functions = new LinkedHashMap<>();
    private final IdentityHashMap<Value, Node> constants = new IdentityHashMap<>();

    private final Map<Global, Value> operations = new HashMap<>();

    private @Nullable Node naturals;

    /** The variables in scope, the innermost last. */
    private final List<Node> scope = new ArrayList<>();

    /** What the indices beyond those stand for, in the order of their first use. */
    private final Map<Integer, Node.Var> free = new LinkedHashMap<>();

    /** The globals are those that are compiled; any other is called through the workspace. */
    public WorkspaceTranslator(Machine machine, Collection<Global> globals) {
        this.machine = machine;
        for (Global global : globals) {
            List<Node.Var> parameters = new ArrayList<>();
            for (Syntax body = global.lastingBody();
                    body instanceof Syntax.Lambda lambda && parameters.size() < Entries.MAX_ARGUMENTS;
                    body = lambda.body) {
                parameters.add(new Node.Var(lambda.name()));
            }
            for (Rules rules = global.rules(); rules != null && parameters.size() < rules.arity(); ) {
                parameters.add(new Node.Var("x"));
            }
            functions.put(global, function(global.name, parameters));
        }
    }

    private static Function function(String name, List<Node.Var> parameters) {
        String stem = name.isEmpty() ? "_" : name.replace('$', '_');
        return new Function(new Function.Origin(stem, "", 1, true, true), Function.Role.LOCAL, null, parameters);
    }

    public Map<Global, Function> globals() {
        for (Map.Entry<Global, Function> entry : functions.entrySet()) {
            Function function = entry.getValue();
            Syntax body = entry.getKey().lastingBody();
            for (int i = 0; body != null && i < function.arity(); i++) {
                body = ((Syntax.Lambda) body).body;
            }
            function.body = body != null ? under(function.parameters, body) : rules(entry.getKey(), function);
        }
        return functions;
    }

    /** A function of a dummy, which gives a function of the λ's {@link #freeIndices}, which gives the λ. */
    public Function lambda(Syntax.Lambda lambda) {
        Node value = term(lambda);
        Function function = function("$lambda", List.of(new Node.Var("_")));
        function.body = free.isEmpty() ? value : Nodes.lambda(new ArrayList<>(free.values()), value);
        return function;
    }

    public List<Integer> freeIndices() {
        return new ArrayList<>(free.keySet());
    }

    private Node under(List<? extends Node> variables, Syntax body) {
        scope.addAll(variables);
        Node result = term(body);
        scope.subList(scope.size() - variables.size(), scope.size()).clear();
        return result;
    }

    private Node term(Syntax term) {
        Run.poll();
        if (term instanceof Syntax.Index variable) {
            if (variable.index < scope.size()) {
                return scope.get(scope.size() - 1 - variable.index);
            }
            free.putIfAbsent(variable.index - scope.size(), new Node.Var("free"));
            return requireNonNull(free.get(variable.index - scope.size()));
        } else if (term instanceof Syntax.Let let) {
            Node.Var variable = new Node.Var("x");
            return new Node.Let(variable, delayed(let.value), under(List.of(variable), let.body));
        } else if (term instanceof Syntax.Lambda) {
            List<Node.Var> parameters = new ArrayList<>();
            Syntax body = term;
            for (; body instanceof Syntax.Lambda lambda; body = lambda.body) {
                parameters.add(new Node.Var(lambda.name()));
            }
            return Nodes.lambda(parameters, under(parameters, body));
        }
        List<Node> arguments = new ArrayList<>();
        Syntax head = term;
        if (term instanceof Syntax.Apply apply) {
            head = apply.function;
            for (Syntax argument : apply.arguments) {
                arguments.add(delayed(argument));
            }
        }
        return head instanceof Syntax.Known known
                ? applied(known.value, arguments)
                : Nodes.apply(term(head), arguments);
    }

    private Node delayed(Syntax term) {
        Node node = term(term);
        return node instanceof Node.Construct || node instanceof Node.Close ? node : Nodes.delay(node);
    }

    private Node applied(Value head, List<Node> arguments) {
        Symbol constructor = constructorOf(head);
        if (constructor != null && arguments.size() >= constructor.arity()) {
            Node data = new Node.Construct(constructor, arguments.subList(0, constructor.arity()));
            return Nodes.apply(data, arguments.subList(constructor.arity(), arguments.size()));
        }
        Global global = Global.of(head);
        Function function = global == null ? null : functions.get(global);
        // A symbol that is short of arguments is no λ.
        if (global != null && function != null && (global.rules() == null || arguments.size() >= function.arity())) {
            return Nodes.call(function, arguments);
        }
        Rules rules = global == null ? null : global.rules();
        if (global != null
                && rules != null
                && rules.operation != null
                && rules.arity() > 0
                && arguments.size() >= rules.arity()) {
            operations.putIfAbsent(global, WorkspaceHelpers.interpreter(machine, global, rules.arity()));
            return Nodes.apply(constant(requireNonNull(operations.get(global))), arguments);
        }
        Symbol origin = global == null ? null : global.origin();
        return Nodes.apply(
                constant(origin != null && origin.arity() > 0 ? Gather.upgraded(origin.function()) : head), arguments);
    }

    /** The constructor with a class that a value stands for. */
    private static @Nullable Symbol constructorOf(Value head) {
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

    private Node constant(Value value) {
        constants.putIfAbsent(value, Nodes.constant(value));
        return requireNonNull(constants.get(value));
    }

    /**
     * Bytecode takes a rule only if all that it has looked at is a constructor or an integer. At anything else it hands the
     * call to the interpreter, so holes, η, literals and later rules have their meaning in one place.
     */
    private Node rules(Global symbol, Function function) {
        Occurrences occurrences = new Occurrences();
        Node converter = constant(WorkspaceHelpers.converter(machine));
        List<Row> rows = new ArrayList<>();
        for (Rule rule : requireNonNull(symbol.rules()).lasting()) {
            rows.add(new Left(rule, occurrences).row(function.parameters, converter));
        }
        Node interpreter = constant(WorkspaceHelpers.interpreter(machine, symbol, function.arity()));
        Node stuck = Translator.cold(function, Nodes.delay(Nodes.apply(interpreter, function.parameters)));
        return MatchCompiler.compile(rows, new Exits(stuck, null));
    }

    private static Key keyOf(Value sample) {
        return Key.of(Symbol.of((Data) sample));
    }

    /** The steps of one rule. Constructors become switches, and the workspace matches what is rarer. */
    private final class Left {
        private final Rule rule;
        private final Occurrences occurrences;
        private final List<Step> steps = new ArrayList<>();
        private final List<Node.Var> slots = new ArrayList<>();
        private final Key cell = keyOf(Cons.of(Nil.INSTANCE, Nil.INSTANCE));

        Left(Rule rule, Occurrences occurrences) {
            this.rule = rule;
            this.occurrences = occurrences;
        }

        Row row(List<Node.Var> parameters, Node converter) {
            for (int i = 0; i < rule.patterns.length; i++) {
                match(rule.patterns[i], parameters.get(i));
            }
            for (int slot = 0; slot < slots.size(); slot++) {
                int first = rule.firstSlots[rule.indices.get(slot)];
                if (first != slot) {
                    test(compute(converter, slots.get(first), slots.get(slot)), keyOf(True.INSTANCE));
                }
            }
            List<Node> variables = new ArrayList<>();
            for (int index = rule.firstSlots.length - 1; index >= 0; index--) {
                variables.add(rule.firstSlots[index] < 0 ? Nodes.NOTHING : slots.get(rule.firstSlots[index]));
            }
            Node right = Nodes.apply(
                    under(variables, rule.right), parameters.subList(rule.patterns.length, parameters.size()));
            // A test that is blocked ends the row at once.
            for (int i = 0; i < steps.size(); i++) {
                if (steps.get(i) instanceof Step.Test test) {
                    steps.set(i, new Step.Test(test.subject(), test.key(), test.fields(), steps.size() - 1 - i));
                }
            }
            return new Row(steps, true, slots, right);
        }

        private Node.Var compute(Node helper, Node... arguments) {
            Step.Compute step = occurrences.compute(Nodes.apply(helper, List.of(arguments)));
            steps.add(step);
            return step.variable();
        }

        private List<Node.Var> test(Node.Var subject, Key key) {
            List<Node.Var> fields = occurrences.fields(subject, key);
            steps.add(new Step.Test(subject, key, fields, 0));
            return fields;
        }

        private void match(Rule.Pattern pattern, Node.Var subject) {
            if (pattern instanceof Rule.Slot) {
                slots.add(subject);
                return;
            }
            List<Node.Var> fields = pattern instanceof Rule.Headed headed ? switchOn(headed, subject) : null;
            for (int i = 0;
                    fields != null && i < ((Rule.Headed) pattern).arguments().size();
                    i++) {
                match(((Rule.Headed) pattern).arguments().get(i), fields.get(i));
            }
            if (fields == null) {
                int count = slotsIn(pattern);
                Node.Var rest = compute(
                        constant(WorkspaceHelpers.matcher(machine, rule, pattern, slots.size(), count)), subject);
                for (int i = 0; i < count; i++) {
                    List<Node.Var> parts = test(rest, cell);
                    slots.add(parts.get(0));
                    rest = parts.get(1);
                }
                test(rest, keyOf(Nil.INSTANCE));
            }
        }

        /** The variables for the arguments, or null if no switch can look for this head. */
        private @Nullable List<Node.Var> switchOn(Rule.Headed pattern, Node.Var subject) {
            Value head = pattern.head();
            int count = pattern.arguments().size();
            Symbol constructor = head == null ? null : constructorOf(head);
            Global global = head == null ? null : Global.of(head);
            if (constructor != null && constructor.arity() == count) {
                return test(subject, Key.of(constructor));
            } else if (head != null && Scalars.isScalar(head) && count == 0) {
                return test(subject, Key.of(Scalars.of(head)));
            } else if (global != null
                    && global.isNatural()
                    && count == (machine.literals.isZero(global.handle) ? 0 : 1)) {
                naturals = naturals != null ? naturals : constant(WorkspaceHelpers.naturals(machine));
                return test(compute(naturals, subject), count == 0 ? keyOf(Nil.INSTANCE) : cell);
            }
            return null;
        }

        private static int slotsIn(Rule.Pattern pattern) {
            if (pattern instanceof Rule.Headed headed) {
                int count = 0;
                for (Rule.Pattern argument : headed.arguments()) {
                    count += slotsIn(argument);
                }
                return count;
            }
            return pattern instanceof Rule.Binder binder ? slotsIn(binder.body()) : 1;
        }
    }
}
