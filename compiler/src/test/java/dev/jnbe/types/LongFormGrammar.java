package dev.jnbe.types;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Term;
import dev.jnbe.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Checks that a term over {@link TypedTerms#PROGRAM} has a type and is η-long at it. It shares nothing with the
 * product's inference: it solves equations by substitution, and then looks at the form of each subterm.
 */
final class LongFormGrammar {
    private static final Map<String, String> CONSTANTS = Map.ofEntries(
            Map.entry("any", "p"),
            Map.entry("hide", "p -> Int"),
            Map.entry("rec", "p -> (p -> p) -> Nat -> p"),
            Map.entry("map", "(p -> q) -> List p -> List q"),
            Map.entry("Z", "Nat"),
            Map.entry("S", "Nat -> Nat"),
            Map.entry("True", "Bool"),
            Map.entry("False", "Bool"),
            Map.entry("Cons", "p -> List p -> List p"),
            Map.entry("Pair", "p -> q -> (p, q)"),
            Map.entry("fst", "(p, q) -> p"),
            Map.entry("snd", "(p, q) -> q"));

    /** An unknown has a number for its name. */
    private record Shape(String name, List<Shape> parts) {}

    private record Use(Term term, Shape type) {}

    private final Map<String, Shape> solved = new HashMap<>();
    private final List<Use> uses = new ArrayList<>();
    private int unknowns;

    static void check(Term term, Type type) {
        LongFormGrammar grammar = new LongFormGrammar();
        grammar.unify(grammar.use(term, Map.of()), shape(type, Map.of()));
        for (Use use : grammar.uses) {
            String former = grammar.resolve(use.type).name;
            assertEquals(former.equals("->"), use.term.kind() == Term.Kind.LAMBDA, use.term::toString);
            assertEquals(former.equals("Pair"), isNamed(use.term.head(), "Pair"), use.term::toString);
        }
    }

    private static boolean isNamed(Term term, String name) {
        return term.kind() == Term.Kind.NAME && term.name().equals(name);
    }

    private static Shape shape(Type type, Map<String, Shape> variables) {
        List<Shape> parts =
                type.parts().stream().map(part -> shape(part, variables)).toList();
        return variables.getOrDefault(type.name(), new Shape(type.name(), parts));
    }

    private static Shape arrow(Shape from, Shape to) {
        return new Shape("->", List.of(from, to));
    }

    private Shape unknown() {
        return new Shape(String.valueOf(unknowns++), List.of());
    }

    private Shape resolve(Shape type) {
        return solved.containsKey(type.name) ? resolve(solved.get(type.name)) : type;
    }

    private void unify(Shape left, Shape right) {
        Shape one = resolve(left);
        Shape other = resolve(right);
        if (one.name.equals(other.name)) {
            for (int i = 0; i < one.parts.size(); i++) {
                unify(one.parts.get(i), other.parts.get(i));
            }
        } else if (Character.isDigit(one.name.charAt(0))) {
            solved.put(one.name, other);
        } else {
            assertTrue(Character.isDigit(other.name.charAt(0)), () -> one + " is not " + other);
            solved.put(other.name, one);
        }
    }

    /** A subterm that has to be long. */
    private Shape use(Term term, Map<String, Shape> scope) {
        Shape type = infer(term, new HashMap<>(scope));
        uses.add(new Use(term, type));
        return type;
    }

    /** The variables of a pattern are added to the scope. */
    private Shape infer(Term term, Map<String, Shape> scope) {
        List<Term> parts = term.parts();
        term.binders().forEach(name -> scope.put(name, unknown()));
        Shape result = unknown();
        Shape integer = new Shape("Int", List.of());
        switch (term.kind()) {
            case NAME -> unify(result, scope.containsKey(term.name()) ? scope.get(term.name()) : constant(term.name()));
            case INTEGER -> unify(result, integer);
            case OPERATION -> {
                parts.forEach(part -> unify(use(part, scope), integer));
                unify(result, term.name().equals("+") ? integer : constant("True"));
            }
            case APPLICATION -> {
                Term argument = parts.get(1);
                boolean projected = isNamed(parts.get(0), "fst") || isNamed(parts.get(0), "snd");
                assertFalse(parts.get(0).kind() == Term.Kind.LAMBDA || (projected && isNamed(argument.head(), "Pair")));
                Shape given = projected ? infer(argument, new HashMap<>(scope)) : use(argument, scope);
                unify(infer(parts.get(0), new HashMap<>(scope)), arrow(given, result));
            }
            case LAMBDA -> unify(result, arrow(scope.get(term.binders().get(0)), use(parts.get(0), scope)));
            case FIX -> {
                unify(result, scope.get(term.binders().get(0)));
                unify(result, arrow(scope.get(term.binders().get(1)), use(parts.get(0), scope)));
            }
            case CASE -> {
                Shape scrutinee = use(parts.get(0), scope);
                assertFalse(isNamed(parts.get(0).head(), "Pair"), "a case on a pair is a redex");
                for (int i = 1; i < parts.size(); i += 2) {
                    Map<String, Shape> inner = new HashMap<>(scope);
                    unify(scrutinee, pattern(parts.get(i), inner));
                    unify(result, use(parts.get(i + 1), inner));
                }
            }
            default -> throw new AssertionError("not in a normal form: " + term);
        }
        return result;
    }

    private Shape pattern(Term pattern, Map<String, Shape> scope) {
        Shape type = constant(pattern.head().name());
        for (Term variable : pattern.arguments()) {
            scope.put(variable.name(), type.parts.get(0));
            type = type.parts.get(1);
        }
        return type;
    }

    private Shape constant(String name) {
        assertTrue(CONSTANTS.containsKey(name), name + " cannot be in a long normal form");
        return shape(Type.parse(CONSTANTS.get(name)), Map.of("p", unknown(), "q", unknown()));
    }
}
