package dev.jnbe.compiler.translate;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Key;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.compiler.core.Primitive;
import dev.jnbe.compiler.match.MatchCompiler;
import dev.jnbe.compiler.match.Row;
import dev.jnbe.compiler.match.Step;
import dev.jnbe.runtime.call.Gather;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.domain.Big;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.value.Data;
import dev.jnbe.runtime.value.Entries;
import dev.jnbe.runtime.value.True;
import dev.jnbe.runtime.value.Value;
import dev.jnbe.runtime.workspace.Global;
import dev.jnbe.runtime.workspace.Rule;
import dev.jnbe.runtime.workspace.Syntax;
import dev.jnbe.runtime.workspace.Tiers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns a workspace's rules, definitions and λs into lazy functions. */
public final class WorkspaceTranslator {
    private final Tiers tiers;
    private final Map<Global, Function> functions = new LinkedHashMap<>();
    private final IdentityHashMap<Value, Node> constants = new IdentityHashMap<>();

    /** The variables in scope, the innermost last. */
    private final List<Node> scope = new ArrayList<>();

    /** What the indices beyond those stand for, in the order of their first use. */
    private final Map<Integer, Node.Var> free = new LinkedHashMap<>();

    /** The globals are those that are compiled; any other is called through the workspace. */
    public WorkspaceTranslator(Tiers tiers, Collection<Global> globals) {
        this.tiers = tiers;
        for (Global global : globals) {
            List<Node.Var> parameters = new ArrayList<>();
            for (Syntax body = global.body();
                    body instanceof Syntax.Lambda lambda && parameters.size() < Entries.MAX_ARGUMENTS;
                    body = lambda.body) {
                parameters.add(new Node.Var(lambda.name()));
            }
            while (parameters.size() < global.arity()) {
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
            Syntax body = entry.getKey().body();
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
        if (global != null && function != null && (global.body() != null || arguments.size() >= function.arity())) {
            return Nodes.call(function, arguments);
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

    private Node rules(Global symbol, Function function) {
        Occurrences occurrences = new Occurrences();
        Node converter = constant(tiers.converter());
        List<Row> rows = new ArrayList<>();
        for (Rule rule : symbol.rules()) {
            rows.add(new Left(rule, occurrences).row(function.parameters, converter));
        }
        Node later = Nodes.delay(Nodes.apply(constant(tiers.laterRules(symbol)), function.parameters));
        return MatchCompiler.compile(rows, Translator.cold(function, later));
    }

    /** The steps of one rule. Constructors become switches, and the workspace matches what is rarer. */
    private final class Left {
        private final Rule rule;
        private final Occurrences occurrences;
        private final List<Step> steps = new ArrayList<>();
        private final List<Node.Var> slots = new ArrayList<>();

        Left(Rule rule, Occurrences occurrences) {
            this.rule = rule;
            this.occurrences = occurrences;
        }

        Row row(List<Node.Var> parameters, Node converter) {
            for (int i = 0; i < rule.patterns.length; i++) {
                match(rule.patterns[i], parameters.get(i));
            }
            Key yes = Key.of(Symbol.of((Data) True.INSTANCE));
            for (int slot = 0; slot < slots.size(); slot++) {
                int first = rule.firstSlots[rule.indices.get(slot)];
                if (first != slot) {
                    Node same = Nodes.apply(converter, List.of(slots.get(first), slots.get(slot)));
                    steps.add(new Step.Test(compute(same), yes, List.of(), 0));
                }
            }
            List<Node> variables = new ArrayList<>();
            for (int index = rule.firstSlots.length - 1; index >= 0; index--) {
                variables.add(rule.firstSlots[index] < 0 ? Nodes.NOTHING : slots.get(rule.firstSlots[index]));
            }
            Node right = Nodes.apply(
                    under(variables, rule.right), parameters.subList(rule.patterns.length, parameters.size()));
            // Up to η a λ may be a constructor. So it blocks the row, and the workspace takes the call over.
            for (int i = 0; i < steps.size(); i++) {
                if (steps.get(i) instanceof Step.Test test) {
                    steps.set(i, new Step.Test(test.subject(), test.key(), test.fields(), steps.size() - 1 - i));
                }
            }
            return new Row(steps, tiers.usesEta(), slots, right);
        }

        private Node.Var compute(Node value) {
            Step.Compute step = occurrences.compute(value);
            steps.add(step);
            return step.variable();
        }

        private void match(Rule.Pattern pattern, Node.Var subject) {
            Key key = pattern instanceof Rule.Headed headed ? keyOf(headed) : null;
            if (pattern instanceof Rule.Slot) {
                slots.add(subject);
            } else if (key != null) {
                List<Node.Var> fields = occurrences.fields(subject, key);
                steps.add(new Step.Test(subject, key, fields, 0));
                for (int i = 0; i < fields.size(); i++) {
                    match(((Rule.Headed) pattern).arguments().get(i), fields.get(i));
                }
            } else {
                Node.Var found = compute(Primitive.MATCH.of(constant(tiers.matcher(rule, pattern)), subject));
                steps.add(occurrences.check(Primitive.IS_ABSTRACTED.of(found)));
                for (int count = slotsIn(pattern); count > 0; count--) {
                    slots.add(compute(Primitive.ITEM.with(slots.size(), found)));
                }
            }
        }

        private static @Nullable Key keyOf(Rule.Headed pattern) {
            Value head = pattern.head();
            Symbol constructor = head == null ? null : constructorOf(head);
            if (constructor != null
                    && constructor.arity() == pattern.arguments().size()) {
                return Key.of(constructor);
            }
            return head != null && Big.isInteger(head) && pattern.arguments().isEmpty()
                    ? Key.of(Big.valueOf(head))
                    : null;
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
