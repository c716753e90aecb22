package dev.jnbe.runtime.types;

import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.Head;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What terms that are checked together have in common: a program, and variables of one type each. */
public final class Context {
    final Unifier unifier;
    private final Vocabulary vocabulary;
    private final Map<String, Monotype> variables = new HashMap<>();
    private boolean wildcards;

    public Context(Unifier unifier, Vocabulary vocabulary) {
        this.unifier = unifier;
        this.vocabulary = vocabulary;
    }

    /** Makes the name a variable, whatever the program declares. Undeclared names become variables by themselves. */
    public Monotype declare(String name) {
        Monotype type = unifier.outermost();
        variables.put(name, type);
        return type;
    }

    /** Throws a {@link TypeError} with a position in the term, unless it can have this type. */
    public void check(Flat term, Monotype expected) {
        new Inference(term, this, null).check(expected);
    }

    /** Checks a pattern whose variables are declared. Each {@code _} has a type of its own. */
    public void checkPattern(Flat pattern, Monotype expected) {
        wildcards = true;
        try {
            check(pattern, expected);
        } finally {
            wildcards = false;
        }
    }

    /** Holds the variables to the types that they have so far. */
    public void freeze() {
        for (Monotype type : variables.values()) {
            type.freeze();
        }
    }

    List<Scheme> typesOf(Head head) {
        if (wildcards && head.name().equals(Expr.Binder.WILDCARD)) {
            return List.of(Scheme.ANY);
        }
        Monotype variable = head.builtin() ? null : variables.get(head.name());
        List<Scheme> schemes = variable == null ? vocabulary.typesOf(head) : List.of(Scheme.of(variable));
        return schemes.isEmpty() ? List.of(Scheme.of(declare(head.name()))) : schemes;
    }
}
