package dev.jnbe.compiler.translate;

import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.compiler.core.Primitive;
import dev.jnbe.runtime.link.Link;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.term.Laws;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Decides in which order the parts of one rule's patterns with laws get their operands. What needs no choice comes first,
 * then the patterns that take one operand, which bind variables, and only then the variables that are still unknown.
 */
final class OperandPlan {
    /** A search, which takes the rest of the rule after these arguments, and the pattern that gets what it chooses. */
    record Choice(Primitive search, int operand, List<Node> arguments, Expr pattern, OperandPatterns group) {}

    private static final int MOST_VERSIONS = 4;

    private final RuleRow row;
    private final Globals globals;
    private final Item.Rule rule;
    private final Map<String, Node.Var> known;
    private final List<OperandPatterns> groups = new ArrayList<>();
    private @Nullable Choice opening;

    /** The operands that the top of the left side leaves over, unless there can be none. */
    Node.@Nullable Var leftOver;

    OperandPlan(RuleRow row, Globals globals, Item.Rule rule, Map<String, Node.Var> known) {
        this.row = row;
        this.globals = globals;
        this.rule = rule;
        this.known = known;
    }

    /**
     * A match at the top needs one of the operands that the call has added. A rule is so compiled once for each pattern
     * that could take it, and the others are looked up with what that one has bound. Zero if a variable could take it.
     */
    static int versions(OperandPatterns top, Item.Rule rule) {
        boolean narrows = top.mayLeaveSome && (top.variables.isEmpty() || top.endsInAnyRest(rule));
        return narrows && top.singles.size() <= MOST_VERSIONS ? top.singles.size() : 0;
    }

    void addTop(OperandPatterns top, int version) {
        add(top);
        if (versions(top, rule) > 0) {
            int leastOld = top.variables.isEmpty() ? 0 : top.singles.size() + 1;
            int operand = 2 * leastOld + (version == 0 ? 1 : 0);
            opening = forOperand(Primitive.FIND_NEW_OPERAND, operand, top.singles.get(version), top);
        }
    }

    void add(OperandPatterns group) {
        groups.add(group);
    }

    boolean isDone() {
        return groups.isEmpty();
    }

    /** Takes a step that needs no choice, or else returns the next choice. */
    @Nullable
    Choice advance() {
        Choice first = opening;
        opening = null;
        if (first != null) {
            return first;
        }
        for (OperandPatterns group : groups) {
            if (settles(group)) {
                return null;
            }
        }
        Expr best = null;
        OperandPatterns home = groups.get(groups.size() - 1);
        int longest = -1;
        for (OperandPatterns group : groups) {
            for (Expr single : group.singles) {
                int length = prefix(single, group).size();
                if (length > longest) {
                    longest = length;
                    best = single;
                    home = group;
                }
            }
        }
        return best != null ? forOperand(Primitive.FIND_OPERAND, 0, best, home) : forVariable(home);
    }

    private boolean settles(OperandPatterns group) {
        Expr bound = group.findAmong(known.keySet());
        Node value = bound == null ? null : valueOf(bound, group);
        if (bound != null && value != null) {
            OperandPatterns.remove(group.variables, bound);
            group.pool = row.attempt(Primitive.WITHOUT.of(group.pool, value));
            return true;
        } else if (!group.singles.isEmpty()) {
            return false;
        } else if (group.variables.isEmpty()) {
            groups.remove(group);
            if (group.mayLeaveSome) {
                leftOver = group.pool;
            } else {
                row.check(Primitive.IS_SPENT.of(group.pool));
            }
            return true;
        }
        List<Expr> last = group.nextVariable(rule);
        if (group.mayLeaveSome ? !group.endsInAnyRest(rule) : last.size() < group.variables.size()) {
            return false;
        }
        groups.remove(group);
        row.match(last.get(0), row.attempt(Primitive.SHARE.with(last.size(), group.pool)), group.lambdas);
        return true;
    }

    private Choice forOperand(Primitive search, int operand, Expr single, OperandPatterns group) {
        OperandPatterns.remove(group.singles, single);
        return new Choice(search, operand, List.of(group.pool, Nodes.frame(prefix(single, group))), single, group);
    }

    private Choice forVariable(OperandPatterns group) {
        List<Expr> occurrences = group.nextVariable(rule);
        boolean greedy = group.mayLeaveSome && group.variables.size() == 1;
        for (Expr occurrence : occurrences) {
            OperandPatterns.remove(group.variables, occurrence);
        }
        int operand = 2 * occurrences.size() + (greedy ? 1 : 0);
        return new Choice(Primitive.FIND_OPERANDS, operand, List.of(group.pool), occurrences.get(0), group);
    }

    /** The head that an operand must have, and its first arguments as far as they are known. */
    private List<Node> prefix(Expr pattern, OperandPatterns group) {
        List<Node> prefix = new ArrayList<>();
        Symbol head = headOf(pattern, group);
        if (head == null) {
            Node literal = valueOf(pattern, group);
            return literal == null ? prefix : List.of(literal);
        }
        prefix.add(new Node.Global(Link.Kind.SYMBOL, head));
        return head.heading().laws() != Laws.NONE ? prefix : Nodes.concat(prefix, knownArguments(pattern, group));
    }

    private @Nullable Symbol headOf(Expr pattern, OperandPatterns group) {
        Expr head = pattern.head();
        if (!(head instanceof Expr.Name || head instanceof Expr.Builtin) || RuleRow.find(head, group.lambdas) != null) {
            return null;
        }
        Symbol symbol = globals.symbol(head);
        return symbol.arity() == pattern.arguments().size() && symbol.constant() == null ? symbol : null;
    }

    private List<Node> knownArguments(Expr pattern, OperandPatterns group) {
        List<Node> values = new ArrayList<>();
        for (Expr argument : pattern.arguments()) {
            Node value = valueOf(argument, group);
            if (value == null) {
                break;
            }
            values.add(value);
        }
        return values;
    }

    /** Null unless the pattern is data over variables that have their values. */
    private @Nullable Node valueOf(Expr pattern, OperandPatterns group) {
        if (pattern instanceof Expr.Literal literal) {
            return new Node.Literal(literal.value());
        } else if (pattern instanceof Expr.Binder binder) {
            return known.get(binder.text());
        }
        Symbol head = headOf(pattern, group);
        if (head == null || head.heading().hasCode()) {
            return null;
        }
        List<Node> fields = knownArguments(pattern, group);
        return fields.size() == head.arity() ? globals.apply(head, fields, false) : null;
    }
}
