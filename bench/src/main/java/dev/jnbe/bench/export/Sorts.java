package dev.jnbe.bench.export;

import dev.jnbe.runtime.term.Expr;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Recovers the sorts of operations and variables, which the parser checks but does not keep, by unification. */
final class Sorts {
    private final Map<String, String> links = new HashMap<>();
    private final Map<String, String> known = new HashMap<>();

    /** The slot of an argument, or with -1 of the result. */
    static String slot(String operation, int argument) {
        return operation + " " + argument;
    }

    /** The slot of what a term yields, in the rule or query with this number. */
    static String slot(Expr term, int item, List<String> variables) {
        String name = ((Expr.Name) term.head()).text();
        return term instanceof Expr.Name && variables.contains(name) ? name + " in " + item : slot(name, -1);
    }

    void declare(String slot, String sort) {
        known.put(find(slot), sort);
    }

    /** Notes that each argument in the term has the sort of its place, and returns the term's slot. */
    String visit(Expr term, int item, List<String> variables) {
        List<Expr> arguments = term.arguments();
        for (int i = 0; i < arguments.size(); i++) {
            unify(slot(((Expr.Name) term.head()).text(), i), visit(arguments.get(i), item, variables));
        }
        return slot(term, item, variables);
    }

    void unify(String first, String second) {
        String left = find(first);
        String right = find(second);
        if (!left.equals(right)) {
            boolean keepLeft = known.containsKey(left);
            links.put(keepLeft ? right : left, keepLeft ? left : right);
        }
    }

    /** Nothing, if no constructor ever reaches the slot. */
    Optional<String> of(String slot) {
        return Optional.ofNullable(known.get(find(slot)));
    }

    private String find(String slot) {
        String root = slot;
        for (String next = links.get(root); next != null; next = links.get(root)) {
            root = next;
        }
        return root;
    }
}
