package dev.jnbe.bench.export;

import dev.jnbe.bench.export.Procedure.Body;
import dev.jnbe.bench.export.Specification.Condition;
import dev.jnbe.bench.export.Specification.Rule;
import dev.jnbe.bench.export.Specification.Signature;
import dev.jnbe.bench.system.Failure;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Turns the rules of an operation into the functions that a programmer would write. Like jnbe, they make a call only
 * once if a right side repeats it, or if neighbouring rules with the same left side test it.
 */
final class Procedures {
    private final Signature operation;
    private final List<Rule> rules;
    private final List<Tree> parameters = new ArrayList<>();
    private final Map<String, Procedure> made = new LinkedHashMap<>();

    private Procedures(Signature operation, List<Rule> rules) {
        this.operation = operation;
        this.rules = rules;
        for (String sort : operation.arguments()) {
            parameters.add(Tree.variable("a" + parameters.size(), sort));
        }
    }

    static List<Procedure> of(Specification specification) {
        Map<String, List<Rule>> byOperation = new HashMap<>();
        for (Rule rule : specification.rules()) {
            if (!rule.left().calls().equals(List.of(rule.left()))) {
                throw new Failure("a rule matches on a call or rewrites a constructor, which only a rewriter can do");
            }
            byOperation
                    .computeIfAbsent(rule.left().name(), name -> new ArrayList<>())
                    .add(rule);
        }
        List<Procedure> all = new ArrayList<>();
        for (Signature operation : specification.operations()) {
            Procedures procedures = new Procedures(operation, byOperation.getOrDefault(operation.name(), List.of()));
            procedures.make(
                    operation.name(),
                    IntStream.range(0, procedures.rules.size()).boxed().toList());
            all.addAll(procedures.made.values());
        }
        return all;
    }

    private void make(String name, List<Integer> candidates) {
        List<Procedure.Arm> arms = new ArrayList<>();
        for (int start = 0, end = 0; start < candidates.size(); start = end) {
            Tree left = rules.get(candidates.get(start)).left();
            while (end < candidates.size()
                    && rules.get(candidates.get(end)).left().equals(left)) {
                end++;
            }
            arms.add(new Procedure.Arm(left.arguments(), body(candidates.subList(start, end), 0, Map.of())));
        }
        made.put(name, new Procedure(name, parameters, operation.result(), arms));
    }

    /** Tries the first of some rules with one left side, from this condition on. */
    private Body body(List<Integer> group, int position, Map<Tree, Tree> evaluated) {
        Rule rule = rules.get(group.get(0));
        Sharing sharing = new Sharing(evaluated);
        if (position == rule.conditions().size()) {
            List<Tree> calls = rule.right().calls();
            Tree result = sharing.share(rule.right(), call -> calls.indexOf(call) != calls.lastIndexOf(call));
            return sharing.around(new Procedure.Return(result));
        }
        Condition test = rule.conditions().get(position);
        boolean swap = test.left().isConstant();
        Tree left = sharing.share(swap ? test.right() : test.left(), call -> true);
        Tree right = sharing.share(swap ? test.left() : test.right(), call -> true);
        Body holds = body(group, position + 1, sharing.evaluated);
        // Only the first condition goes on in place, or the code would grow exponentially.
        Body fails = position == 0 && group.size() > 1
                ? body(group.subList(1, group.size()), 0, sharing.evaluated)
                : rulesAfter(group.get(0));
        return sharing.around(
                new Procedure.If(left, right, test.equal() ? holds : fails, test.equal() ? fails : holds));
    }

    /** Calls a function of the later rules that can match what this one has matched. */
    private Body rulesAfter(int failed) {
        List<Integer> candidates = IntStream.range(failed + 1, rules.size())
                .filter(i -> rules.get(i).left().overlaps(rules.get(failed).left()))
                .boxed()
                .toList();
        if (candidates.isEmpty()) {
            return new Procedure.Stuck();
        }
        String name = operation.name() + "_after" + failed;
        if (!made.containsKey(name)) {
            make(name, candidates);
        }
        return new Procedure.Return(new Tree(Tree.Kind.CALL, name, operation.result(), parameters));
    }

    /** Gives calls variables, so that each is made once. */
    private static final class Sharing {
        final Map<Tree, Tree> evaluated;
        private final Deque<Map.Entry<Tree, Tree>> bindings = new ArrayDeque<>();

        Sharing(Map<Tree, Tree> earlier) {
            evaluated = new HashMap<>(earlier);
        }

        Tree share(Tree term, Predicate<Tree> wanted) {
            boolean isCall = term.kind() == Tree.Kind.CALL;
            Tree known = isCall ? evaluated.get(term) : null;
            if (known != null) {
                return known;
            }
            List<Tree> arguments = new ArrayList<>();
            term.arguments().forEach(argument -> arguments.add(share(argument, wanted)));
            Tree shared = new Tree(term.kind(), term.name(), term.sort(), arguments);
            if (!isCall || !wanted.test(term)) {
                return shared;
            }
            Tree variable = Tree.variable("w" + evaluated.size(), term.sort());
            evaluated.put(term, variable);
            bindings.push(Map.entry(variable, shared));
            return variable;
        }

        Body around(Body inner) {
            Body body = inner;
            for (Map.Entry<Tree, Tree> binding : bindings) {
                body = new Procedure.Let(binding.getKey(), binding.getValue(), body);
            }
            return body;
        }
    }
}
