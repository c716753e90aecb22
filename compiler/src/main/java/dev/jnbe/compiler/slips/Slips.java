package dev.jnbe.compiler.slips;

import dev.jnbe.compiler.load.Library;
import dev.jnbe.compiler.resolve.Resolved;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.text.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Finds the free variables of a query that were probably meant to be something else. It is done when it is asked for. */
public final class Slips implements Supplier<List<Problem>> {
    /** A term to look at, and whether it is the body of a {@code let}, whose bindings it may continue. */
    private record Visit(Expr term, boolean isBody) {}

    private final Resolved.Query query;

    public Slips(Resolved.Query query) {
        this.query = query;
    }

    /** One warning for each such name, in the order of the text. */
    @Override
    public List<Problem> get() {
        if (query.free().isEmpty()) {
            return List.of();
        }
        Search search = new Search();
        search.free.addAll(query.free());
        for (Expr term : query.item().queried()) {
            search.walk(term);
        }
        return search.warnings;
    }

    private final class Search {
        final Set<Expr> free = Collections.newSetFromMap(new IdentityHashMap<>());
        final List<Problem> warnings = new ArrayList<>();
        private final Set<String> reported = new HashSet<>();

        /** How many bindings of each name are still to come in the {@code let}s around the walk. */
        private final Map<String, Integer> later = new HashMap<>();

        void walk(Expr term) {
            ArrayDeque<Visit> pending = new ArrayDeque<>(List.of(new Visit(term, false)));
            while (!pending.isEmpty()) {
                Run.poll();
                Visit visit = pending.pop();
                Expr node = visit.term();
                if (node instanceof Expr.Let let) {
                    for (Expr rest = let; !visit.isBody() && rest instanceof Expr.Let next; rest = next.body()) {
                        count(next.name(), 1);
                    }
                    count(let.name(), -1);
                } else if (node instanceof Expr.Apply apply && apply.function() instanceof Expr.Name name) {
                    inspect(name, true);
                } else if (node instanceof Expr.Name name) {
                    inspect(name, false);
                }
                List<Expr> parts = node.parts();
                for (int i = parts.size() - 1; i >= 0; i--) {
                    pending.push(new Visit(parts.get(i), node instanceof Expr.Let && i == 1));
                }
            }
        }

        private void count(String name, int change) {
            later.put(name, later.getOrDefault(name, 0) + change);
        }

        private void inspect(Expr.Name name, boolean applied) {
            if (!free.contains(name)) {
                return;
            }
            if (later.getOrDefault(name.text(), 0) > 0) {
                warn(
                        name,
                        " here, since a binding of a `let` does not see those after it; move it up, or write"
                                + " functions that call each other at the top level");
            } else if (applied && Library.anyDeclares(name.text())) {
                warn(name, Library.advice(name.text()));
            }
        }

        private void warn(Expr.Name name, String remedy) {
            if (reported.add(name.text())) {
                Place place = query.item().place().source().at(name.at());
                String message = "`" + name.text() + "` is a free variable" + remedy;
                warnings.add(new Problem(Problem.Severity.WARNING, place, message));
            }
        }
    }
}
