package dev.jnbe.compiler.slips;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.resolve.Declarations;
import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.text.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Finds the variables of patterns that were meant to match the symbol or constant of their name. */
final class HiddenSymbols {
    /** Names such as {@code a} and {@code xs} serve as symbols and as variables in one file. */
    private static final int SHORT_NAME = 2;

    private final Set<String> used = new HashSet<>();
    private final Set<String> applied = new HashSet<>();
    private final Set<String> reported = new HashSet<>();
    /** Whether there are several clauses or branches. */
    private final boolean chooses;

    private HiddenSymbols(List<Expr> bodies) {
        chooses = bodies.size() > 1;
        ArrayDeque<Expr> pending = new ArrayDeque<>(bodies);
        while (!pending.isEmpty()) {
            Run.poll();
            Expr node = pending.pop();
            if (node instanceof Expr.Name name) {
                used.add(name.text());
            } else if (node instanceof Expr.Apply apply && apply.function() instanceof Expr.Name name) {
                applied.add(name.text());
            }
            pending.addAll(node.parts());
        }
    }

    static void find(Declarations declarations, List<Problem> warnings) {
        IdentityHashMap<Object, HiddenSymbols> scopes = new IdentityHashMap<>();
        for (Declarations.Hiding hiding : declarations.hidings()) {
            Object owner = hiding.match() != null ? hiding.match() : requireNonNull(hiding.function());
            HiddenSymbols scope = scopes.get(owner);
            if (scope == null) {
                scope = new HiddenSymbols(bodies(hiding));
                scopes.put(owner, scope);
            }
            if (scope.isSuspect(hiding) && scope.reported.add(hiding.name())) {
                String name = "`" + hiding.name() + "`";
                warnings.add(Problem.warning(
                        hiding.place(),
                        name + " is a new variable here, which matches anything, and not the "
                                + (hiding.ofSymbol()
                                        ? "symbol; to match that, write a `rule` or declare " + name + " with `data`"
                                        : "constant; to match that, write its value")
                                + ", or else rename the variable"));
            }
        }
    }

    private static List<Expr> bodies(Declarations.Hiding hiding) {
        List<Expr> bodies = new ArrayList<>();
        Expr.Case match = hiding.match();
        if (match != null) {
            for (Expr.Branch branch : match.branches()) {
                bodies.add(branch.body());
            }
            return bodies;
        }
        Definition function = requireNonNull(hiding.function());
        for (Item.Clause clause : function.clauses.isEmpty() ? function.hiddenClauses : function.clauses) {
            bodies.add(clause.body());
        }
        return bodies;
    }

    private boolean isSuspect(Declarations.Hiding hiding) {
        boolean isShort = hiding.name().length() <= SHORT_NAME;
        if (!used.contains(hiding.name())) {
            return !isShort || (hiding.ofSymbol() && chooses);
        }
        return hiding.ofSymbol() && !isShort && !applied.contains(hiding.name());
    }
}
