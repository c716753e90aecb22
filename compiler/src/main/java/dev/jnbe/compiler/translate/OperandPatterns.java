package dev.jnbe.compiler.translate;

import dev.jnbe.compiler.core.Node;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.term.Laws;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The parts of a pattern of a symbol with laws that have yet to get their operands. */
final class OperandPatterns {
    /** The λs of the left side that the pattern is under. */
    final List<RuleRow.Fresh> lambdas;

    /** Those that take one operand each. */
    final List<Expr> singles = new ArrayList<>();

    /** The occurrences of variables, perhaps with arguments, and the wildcards. */
    final List<Expr> variables = new ArrayList<>();

    /** Whether operands may be left over. */
    final boolean mayLeaveSome;

    /** The operands that are left. */
    Node.Var pool;

    private final Symbol symbol;

    OperandPatterns(Expr pattern, Symbol symbol, Node.Var pool, List<RuleRow.Fresh> lambdas, boolean atTop) {
        this.symbol = symbol;
        this.pool = pool;
        this.lambdas = lambdas;
        this.mayLeaveSome = atTop && isAssociative();
        add(pattern);
    }

    private boolean isAssociative() {
        return symbol.heading().laws() == Laws.ASSOCIATIVE;
    }

    private void add(Expr call) {
        for (Expr part : call.arguments()) {
            if (isAssociative()
                    && part.head() instanceof Expr.Name name
                    && name.text().equals(symbol.name())
                    && part.arguments().size() == 2) {
                add(part);
            } else {
                (part.head() instanceof Expr.Binder ? variables : singles).add(part);
            }
        }
    }

    /** An occurrence of one of these variables that has no arguments. */
    @Nullable
    Expr findAmong(Set<String> names) {
        for (Expr variable : variables) {
            if (variable instanceof Expr.Binder binder && names.contains(binder.text())) {
                return variable;
            }
        }
        return null;
    }

    /** The occurrences of the variable to choose for next: the most frequent, and if possible one that is constrained. */
    List<Expr> nextVariable(Item.Rule rule) {
        List<Expr> best = List.of(variables.get(0));
        for (Expr variable : variables) {
            List<Expr> same = new ArrayList<>();
            for (Expr other : variables) {
                if (other == variable || (isAssociative() && areOneVariable(variable, other))) {
                    same.add(other);
                }
            }
            boolean better = same.size() > best.size() || (isAny(best.get(0), rule) && !isAny(variable, rule));
            best = better ? same : best;
        }
        return best;
    }

    private static boolean areOneVariable(Expr one, Expr other) {
        return one instanceof Expr.Binder a
                && other instanceof Expr.Binder b
                && !a.isWildcard()
                && a.text().equals(b.text());
    }

    boolean endsInAnyRest(Item.Rule rule) {
        return variables.size() == 1 && isAny(variables.get(0), rule);
    }

    /** Whether the rule matches alike whatever the variable takes. */
    private boolean isAny(Expr variable, Item.Rule rule) {
        if (!(variable instanceof Expr.Binder binder) || !lambdas.isEmpty()) {
            return false;
        }
        List<Expr> pending = new ArrayList<>(List.of(rule.left()));
        for (Item.Condition condition : rule.conditions()) {
            pending.add(condition.left());
            pending.add(condition.right());
        }
        int uses = 0;
        while (!pending.isEmpty()) {
            Expr part = pending.remove(pending.size() - 1);
            String name = part instanceof Expr.Name used ? used.text() : part instanceof Expr.Binder b ? b.text() : "";
            uses += name.equals(binder.text()) ? 1 : 0;
            pending.addAll(part.parts());
        }
        return uses == 1 || binder.isWildcard();
    }

    /** By identity, since the records' own equality takes two wildcards for one. */
    static void remove(List<Expr> patterns, Expr pattern) {
        for (int i = 0; i < patterns.size(); i++) {
            if (patterns.get(i) == pattern) {
                patterns.remove(i);
                return;
            }
        }
    }
}
