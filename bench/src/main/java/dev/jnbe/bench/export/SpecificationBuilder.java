package dev.jnbe.bench.export;

import static java.util.Objects.requireNonNull;

import dev.jnbe.bench.export.Specification.Condition;
import dev.jnbe.bench.export.Specification.Rule;
import dev.jnbe.bench.export.Specification.Signature;
import dev.jnbe.bench.system.Failure;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.term.TypeExpr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Turns the parser's items into a {@link Specification}. */
final class SpecificationBuilder {
    /** Stands for every sort without constructors. */
    private static final String EMPTY_SORT = "empty";

    private final List<Item> items;
    private final Sorts sorts = new Sorts();
    private final Map<String, String> sortNames = new HashMap<>();
    private final Map<String, String> names = new HashMap<>();
    private final Set<String> constructorNames = new HashSet<>();

    SpecificationBuilder(List<Item> items) {
        this.items = items;
    }

    Specification build() {
        for (int i = 0; i < items.size(); i++) {
            note(items.get(i), i);
        }
        Map<String, List<Signature>> constructors = new LinkedHashMap<>();
        constructors.put(EMPTY_SORT, List.of(new Signature("Nothing0", List.of(), EMPTY_SORT)));
        List<Signature> operations = new ArrayList<>();
        List<Rule> rules = new ArrayList<>();
        List<Tree> queries = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i) instanceof Item.Data data) {
                constructors.put(
                        sortNames.get(data.name()),
                        data.constructors().stream()
                                .map(constructor -> signature(
                                        constructor.name(), constructor.fields().size()))
                                .toList());
            } else if (items.get(i) instanceof Item.Uninterpreted operation) {
                operations.add(signature(operation.name(), operation.arity()));
            } else if (items.get(i) instanceof Item.Rule rule) {
                rules.add(new Scope(i, rule.variables()).rule(rule));
            } else if (items.get(i) instanceof Item.Normalise query) {
                queries.add(new Scope(i, List.of()).tree(query.term(), false));
            }
        }
        Map<String, String> originals = new HashMap<>();
        names.forEach((original, exported) -> originals.put(exported, original));
        return new Specification(constructors, operations, rules, queries, originals);
    }

    private void note(Item item, int number) {
        if (item instanceof Item.Data data) {
            rename(sortNames, "t", data.name());
            for (Item.Constructor constructor : data.constructors()) {
                rename(names, "C", constructor.name());
                constructorNames.add(constructor.name());
                sorts.declare(Sorts.slot(constructor.name(), -1), data.name());
                for (int i = 0; i < constructor.fields().size(); i++) {
                    sorts.declare(
                            Sorts.slot(constructor.name(), i),
                            ((TypeExpr.Named) constructor.fields().get(i)).name());
                }
            }
        } else if (item instanceof Item.Uninterpreted operation) {
            rename(names, "f", operation.name());
        } else if (item instanceof Item.Rule rule) {
            List<String> variables = rule.variables();
            sorts.unify(sorts.visit(rule.left(), number, variables), sorts.visit(rule.right(), number, variables));
            for (Item.Condition test : rule.conditions()) {
                sorts.unify(sorts.visit(test.left(), number, variables), sorts.visit(test.right(), number, variables));
            }
        } else if (item instanceof Item.Normalise query) {
            sorts.visit(query.term(), number, List.of());
        }
    }

    /** The number keeps names apart from each other and from keywords; the rest keeps them readable. */
    private static void rename(Map<String, String> table, String prefix, String name) {
        table.put(name, prefix + table.size() + "x" + name.replaceAll("[^A-Za-z0-9]", ""));
    }

    private String sort(String slot) {
        return sorts.of(slot).map(sortNames::get).orElse(EMPTY_SORT);
    }

    private Signature signature(String name, int arity) {
        List<String> arguments = IntStream.range(0, arity)
                .mapToObj(i -> sort(Sorts.slot(name, i)))
                .toList();
        return new Signature(requireNonNull(names.get(name)), arguments, sort(Sorts.slot(name, -1)));
    }

    /** The variables of one rule or query. */
    private final class Scope {
        private final int item;
        private final List<String> variables;
        private final Map<String, Tree> bound = new HashMap<>();
        private final List<Condition> conditions = new ArrayList<>();

        Scope(int item, List<String> variables) {
            this.item = item;
            this.variables = variables;
        }

        Rule rule(Item.Rule rule) {
            Tree left = tree(rule.left(), true);
            for (Item.Condition test : rule.conditions()) {
                conditions.add(new Condition(tree(test.left(), false), test.equal(), tree(test.right(), false)));
            }
            return new Rule(left, tree(rule.right(), false), conditions);
        }

        Tree tree(Expr term, boolean pattern) {
            String name = ((Expr.Name) term.head()).text();
            String sort = sort(Sorts.slot(term, item, variables));
            if (term instanceof Expr.Name && variables.contains(name)) {
                return pattern ? bind(name, sort) : use(name);
            }
            List<Tree> arguments = new ArrayList<>();
            for (Expr argument : term.arguments()) {
                arguments.add(tree(argument, pattern));
            }
            Tree.Kind kind = constructorNames.contains(name) ? Tree.Kind.CONSTRUCTOR : Tree.Kind.CALL;
            return new Tree(kind, requireNonNull(names.get(name)), sort, arguments);
        }

        /** A second occurrence becomes a new variable and a condition. */
        private Tree bind(String name, String sort) {
            Tree variable = Tree.variable("v" + (bound.size() + conditions.size()), sort);
            Tree first = bound.putIfAbsent(name, variable);
            if (first != null) {
                conditions.add(new Condition(first, true, variable));
            }
            return variable;
        }

        private Tree use(String name) {
            Tree variable = bound.get(name);
            if (variable == null) {
                throw new Failure("the variable " + name + " is not in the left side of a rule");
            }
            return variable;
        }
    }
}
