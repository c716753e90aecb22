package example.checker;

import dev.jnbe.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The binders around a term, innermost first. To jnbe each is a free variable with a name of its own. */
record Scope(List<Local> locals) {
    static final Scope EMPTY = new Scope(List.of());

    record Local(String name, Term variable, Term type) {}

    Scope bind(String name, Term type, Set<String> globals) {
        // No name of jnbe's prelude has a prime.
        String fresh = name + "'";
        while (globals.contains(fresh) || hasVariable(fresh)) {
            fresh += "'";
        }
        List<Local> longer = new ArrayList<>(locals);
        longer.add(0, new Local(name, Term.name(fresh), type));
        return new Scope(longer);
    }

    private boolean hasVariable(String name) {
        return locals.stream().anyMatch(local -> local.variable().name().equals(name));
    }

    Optional<Term> typeOf(String name) {
        return locals.stream()
                .filter(local -> local.name().equals(name))
                .findFirst()
                .map(Local::type);
    }

    /** What a term of the source means here. Substitution is a β-redex, which jnbe reduces when it has to. */
    Term meaning(Term source) {
        Term function = source;
        List<Term> variables = new ArrayList<>();
        for (Local local : locals) {
            function = Term.lambda(local.name(), function);
            variables.add(0, local.variable());
        }
        return function.apply(variables.toArray(Term[]::new));
    }
}
