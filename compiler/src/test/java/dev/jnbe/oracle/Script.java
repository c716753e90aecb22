package dev.jnbe.oracle;

import dev.jnbe.compiler.syntax.Parser;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.term.Laws;
import dev.jnbe.runtime.text.Problem;
import dev.jnbe.runtime.text.Refusal;
import dev.jnbe.runtime.text.Source;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A valid program as the oracle sees it. The parser is all that it shares with the product. Each bound name gets a
 * {@code #}, so that it differs from all free and declared names.
 */
public final class Script {
    private static final String PRELUDE = """
            data Bool = False | True
            data List a = Nil | Cons a (List a)
            data Pair a b = Pair a b
            fst (a, _) = a
            snd (_, b) = b
            """;

    record Condition(Tree left, boolean equal, Tree right) {}

    /** A clause or a rule. */
    record Equation(List<String> variables, List<Tree> patterns, Tree body, List<Condition> conditions) {
        Stream<Tree> terms() {
            Stream<Tree> tested = conditions.stream().flatMap(test -> Stream.of(test.left(), test.right()));
            return Stream.concat(concat(patterns, List.of(body)).stream(), tested);
        }
    }

    /** The numbers of fields, in the order of declaration. */
    final Map<String, Integer> constructors = new LinkedHashMap<>();

    /** Of constructors, functions and symbols. */
    final Map<String, Integer> arities = new HashMap<>();

    final Map<String, Laws> laws = new HashMap<>();

    boolean eta;
    boolean importsText;

    private final Map<String, List<Equation>> clauses = new HashMap<>();
    private final Map<String, List<Equation>> rules = new HashMap<>();
    private final Map<String, Boolean> recursive = new HashMap<>();
    private final List<Tree> queries = new ArrayList<>();
    private int wildcards;

    private Script() {}

    public static Script read(String text) {
        List<Problem> problems = new ArrayList<>();
        List<Item> items = new Parser(new Source("script", PRELUDE + text), List.of()).items(i -> List.of(), problems);
        Refusal.throwIfAny(problems);
        Script script = new Script();
        items.forEach(script::declare);
        items.forEach(script::define);
        script.clauses.forEach(script::countLeadingLambdas);
        return script;
    }

    /** The terms whose normal forms are asked for. */
    public List<Tree> queries() {
        return queries;
    }

    public int arity(String name) {
        return arities.get(name);
    }

    List<Equation> clauses(String name) {
        return clauses.getOrDefault(name, List.of());
    }

    List<Equation> rules(String name) {
        return rules.getOrDefault(name, List.of());
    }

    boolean isRecursive(String function) {
        return recursive.computeIfAbsent(function, start -> reaches(start, start, new HashSet<>()));
    }

    private boolean reaches(String from, String target, Set<String> seen) {
        return Stream.concat(clauses(from).stream(), rules(from).stream())
                .flatMap(Equation::terms)
                .flatMap(term -> term.freeNames.stream())
                .anyMatch(name -> name.equals(target) || (seen.add(name) && reaches(name, target, seen)));
    }

    private void declare(Item item) {
        if (item instanceof Item.Data data) {
            data.constructors()
                    .forEach(c -> constructors.putIfAbsent(c.name(), c.fields().size()));
            arities.putAll(constructors);
        } else if (item instanceof Item.Uninterpreted symbol) {
            arities.put(symbol.name(), symbol.arity());
            if (symbol.laws() != Laws.NONE) {
                laws.put(symbol.name(), symbol.laws());
            }
        } else if (item instanceof Item.Clause clause) {
            arities.put(clause.name(), clause.patterns().size());
        } else if (item instanceof Item.Use use) {
            eta |= use.option().equals("eta");
        } else if (item instanceof Item.ImportLibrary library && library.name().equals("text")) {
            importsText = true;
            Texts.FUNCTIONS.forEach(function -> arities.put(function, 1));
        }
    }

    private void define(Item item) {
        if (item instanceof Item.Normalise query) {
            queries.add(term(query.term(), List.of()));
        } else if (item instanceof Item.Clause clause) {
            List<String> variables = new ArrayList<>();
            List<Tree> patterns =
                    clause.patterns().stream().map(p -> pattern(p, variables)).toList();
            clauses.computeIfAbsent(clause.name(), name -> new ArrayList<>())
                    .add(new Equation(variables, patterns, term(clause.body(), variables), List.of()));
        } else if (item instanceof Item.Rule rule) {
            List<String> variables = bound(rule.variables());
            Tree left = term(rule.left(), variables);
            List<Condition> conditions = rule.conditions().stream()
                    .map(c -> new Condition(term(c.left(), variables), c.equal(), term(c.right(), variables)))
                    .toList();
            rules.computeIfAbsent(left.head().text, name -> new ArrayList<>())
                    .add(new Equation(variables, left.arguments(), term(rule.right(), variables), conditions));
            arities.put(left.head().text, left.arguments().size());
        }
    }

    private void countLeadingLambdas(String function, List<Equation> equations) {
        while (equations.size() == 1 && equations.get(0).body().kind == Tree.Kind.LAMBDA) {
            Equation clause = equations.get(0);
            String parameter = "#parameter" + clause.patterns().size();
            List<Tree> patterns = concat(clause.patterns(), List.of(Tree.name(parameter)));
            Tree body = clause.body().rebind(List.of(parameter)).part(0);
            equations.set(0, new Equation(concat(clause.variables(), List.of(parameter)), patterns, body, List.of()));
            arities.put(function, patterns.size());
        }
    }

    private Tree term(Expr term, List<String> scope) {
        if (term instanceof Expr.Name name) {
            String text = name.text();
            boolean isInteger = text.matches("[0-9]+") && !arities.containsKey(text);
            return scope.contains("#" + text)
                    ? Tree.name("#" + text)
                    : isInteger ? Tree.integer(new BigInteger(text)) : Tree.name(text);
        } else if (term instanceof Expr.Builtin builtin) {
            return Tree.name(builtin.text());
        } else if (term instanceof Expr.Literal literal) {
            return literal.value().isString()
                    ? Tree.string(literal.value().string())
                    : Tree.integer(literal.value().integer());
        } else if (term instanceof Expr.Case match) {
            List<Tree> parts = new ArrayList<>(List.of(term(match.scrutinee(), scope)));
            for (Expr.Branch branch : match.branches()) {
                List<String> variables = new ArrayList<>();
                Tree pattern = pattern(branch.pattern(), variables);
                Tree body = term(branch.body(), concat(scope, variables));
                parts.add(new Tree(Tree.Kind.BRANCH, "", variables, List.of(pattern, body)));
            }
            return new Tree(Tree.Kind.CASE, "", List.of(), parts);
        }
        List<String> binders = bound(term.binders());
        List<String> inner = binders.isEmpty() ? scope : concat(scope, binders);
        List<Tree> parts = term.parts().stream().map(part -> term(part, inner)).toList();
        if (term instanceof Expr.Operation operation) {
            return new Tree(Tree.Kind.OPERATION, operation.operator().spelling(), binders, parts);
        }
        Tree.Kind kind = term instanceof Expr.Apply
                ? Tree.Kind.APPLY
                : term instanceof Expr.Lambda
                        ? Tree.Kind.LAMBDA
                        : term instanceof Expr.Fix ? Tree.Kind.FIX : Tree.Kind.LET;
        return new Tree(kind, "", binders, parts);
    }

    private Tree pattern(Expr pattern, List<String> variables) {
        if (pattern instanceof Expr.Apply apply) {
            return pattern(apply.function(), variables).apply(pattern(apply.argument(), variables));
        } else if (!(pattern instanceof Expr.Name name) || constructors.containsKey(name.text())) {
            return term(pattern, List.of());
        } else if (name.text().matches("[0-9]+")) {
            return Tree.integer(new BigInteger(name.text()));
        } else {
            variables.add("#" + name.text() + (name.text().equals("_") ? "#" + wildcards++ : ""));
            return Tree.name(variables.get(variables.size() - 1));
        }
    }

    private static List<String> bound(List<String> names) {
        return names.stream().map(name -> "#" + name).toList();
    }

    static <T> List<T> concat(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
