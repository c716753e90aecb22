package dev.jnbe.property;

import dev.jnbe.Term;
import java.util.ArrayList;
import java.util.List;

/** Terms that use their parts many times, under binders whose few names clash. */
final class RandomGraphs {
    private static final List<String> NAMES = List.of("x", "y", "x1", "s1");

    private RandomGraphs() {}

    /** With no redex it is a normal form. Otherwise it also has {@code let}s, and need not have one. */
    static Term graph(Dice dice, boolean normal, int size) {
        List<Term> parts = new ArrayList<>(NAMES.stream().map(Term::name).toList());
        while (parts.get(parts.size() - 1).size() < size) {
            Term a = recent(dice, parts);
            Term b = recent(dice, parts);
            Term variable = Term.name(dice.pick(NAMES));
            Term pattern = Term.pair(Term.patternVariable(dice.pick("x", "_")), Term.patternVariable("y"));
            parts.add(
                    switch (dice.below(normal ? 10 : 12)) {
                        case 0, 1 -> Term.lambda(dice.pick(NAMES), a);
                        case 2 -> Term.lambda(variable.name(), Term.name("k").apply(a, variable));
                        case 3, 4 -> variable.apply(a, b);
                        case 5 -> Term.list(List.of(a, Term.integer(1L << dice.below(63)), b));
                        case 6 -> Term.operation(variable, "+", a);
                        case 7 -> Term.fix(dice.pick("x", "g"), List.of("y"), a);
                        case 8 -> Term.match(variable, pattern, a, Term.integer(0), b);
                        case 9 -> Term.match(variable, Term.parse("False"), a, Term.parse("True"), b);
                        case 10 -> Term.let(dice.pick(NAMES), a, b);
                        default -> a.apply(b);
                    });
        }
        return parts.get(parts.size() - 1);
    }

    private static Term recent(Dice dice, List<Term> parts) {
        return parts.get(parts.size() - 1 - dice.below(3));
    }

    /** The same term, with every part an object of its own. */
    static Term tree(Term term) {
        List<Term> parts = term.parts().stream().map(RandomGraphs::tree).toList();
        List<String> binders = term.binders();
        return switch (term.kind()) {
            case APPLICATION -> parts.get(0).apply(parts.get(1));
            case OPERATION -> Term.operation(parts.get(0), term.name(), parts.get(1));
            case LAMBDA -> Term.lambda(binders.get(0), parts.get(0));
            case FIX -> Term.fix(binders.get(0), binders.subList(1, binders.size()), parts.get(0));
            case LET -> Term.let(binders.get(0), parts.get(0), parts.get(1));
            case CASE -> Term.match(parts.get(0), parts.subList(1, parts.size()).toArray(Term[]::new));
            default -> term;
        };
    }
}
