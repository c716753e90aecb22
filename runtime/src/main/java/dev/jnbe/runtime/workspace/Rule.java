package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.term.Laws;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A workspace's rewrite rule. Each occurrence of a pattern variable has a slot of its own, from left to right. */
public final class Rule {
    /** A part of a left side. */
    public sealed interface Pattern {}

    /** A pattern variable, applied to the λ-bound variables of these levels. */
    public record Slot(int slot, List<Integer> levels) implements Pattern {}

    /** A global or a literal, or without one the λ-bound variable of this level, applied to patterns. */
    public record Headed(@Nullable Value head, int level, List<Pattern> arguments) implements Pattern {}

    /** A λ. */
    public record Binder(Pattern body) implements Pattern {}

    public final Pattern[] patterns;
    public final Syntax right;

    /** For each slot, the index of its variable. */
    public final List<Integer> indices = new ArrayList<>();

    /** For each index, its first slot, or -1. */
    public final int[] firstSlots;

    final Global owner;
    public final boolean isLinear;

    /** Whether a variable stands under a λ of its left side, other than as the whole of that λ. */
    boolean quotes;

    /** When it was added, by the {@link History}'s clock. */
    int addedAt;

    /** What {@link Rules} knows of it and the earlier rules together. */
    int leastArity;

    int mostArity;
    boolean mixed;

    /** Whether it or an earlier rule matches modulo laws. */
    boolean involvesLaws;

    Rule(int variables, Syntax left, Syntax right) {
        Syntax[] arguments = left instanceof Syntax.Apply apply ? apply.arguments : new Syntax[0];
        Syntax head = left instanceof Syntax.Apply apply ? apply.function : left;
        Global symbol = head instanceof Syntax.Known known ? Global.of(known.value) : null;
        if (symbol == null || symbol.kind != Global.Kind.SYMBOL) {
            throw new IllegalArgumentException("the left side of a rule must start with a symbol of the workspace");
        }
        involvesLaws = symbol.laws() != Laws.NONE;
        if (involvesLaws && (arguments.length < 1 || arguments.length > 2)) {
            throw new IllegalArgumentException("a rule for a symbol with laws must have one or two arguments");
        }
        this.owner = symbol;
        this.right = right;
        this.firstSlots = new int[variables];
        Arrays.fill(firstSlots, -1);
        this.patterns = new Pattern[arguments.length];
        for (int i = 0; i < arguments.length; i++) {
            patterns[i] = read(arguments[i], 0);
        }
        this.isLinear = new HashSet<>(indices).size() == indices.size();
        for (int slot : firstSlots) {
            if (slot < 0) {
                checkUses(right, 0, new IdentityHashMap<>());
                break;
            }
        }
    }

    public static Request<Rule> adding(int variables, Syntax left, Syntax right) {
        return new Request.Patient<>() {
            @Override
            Rule answer(Machine machine) {
                Rule rule = new Rule(variables, left, right);
                machine.globals.addRule(rule, machine.requests.isInCallback());
                return rule;
            }
        };
    }

    private Pattern read(Syntax pattern, int depth) {
        if (pattern instanceof Syntax.Lambda lambda) {
            Pattern body = read(lambda.body, depth + 1);
            quotes |= depth > 0 || !(body instanceof Slot slot && slot.levels().size() == 1);
            return new Binder(body);
        }
        Syntax head = pattern instanceof Syntax.Apply apply ? apply.function : pattern;
        Syntax[] arguments = pattern instanceof Syntax.Apply apply ? apply.arguments : new Syntax[0];
        if (head instanceof Syntax.Index variable && variable.index >= depth) {
            return slot(variable.index - depth, arguments, depth);
        }
        List<Pattern> parts = new ArrayList<>();
        for (Syntax argument : arguments) {
            parts.add(read(argument, depth));
        }
        if (head instanceof Syntax.Index variable) {
            return new Headed(null, depth - 1 - variable.index, parts);
        }
        Value constant = constant(head);
        involvesLaws |= Sums.withLaws(constant) != null;
        return new Headed(constant, -1, parts);
    }

    /** A definition is a pattern that never matches, as its calls are unfolded first. */
    private Value constant(Syntax head) {
        if (head instanceof Syntax.Known known) {
            Global global = Global.of(known.value);
            Value value = global != null ? known.value : owner.machine.weakHead(known.value);
            View view = View.of(value, owner.machine);
            if (view.kind() == View.Kind.HOLE) {
                throw new IllegalArgumentException(
                        "a rule cannot match a hole, since its solution would undo the match");
            } else if (view.arguments().length == 0
                    && view.kind() != View.Kind.LAMBDA
                    && view.kind() != View.Kind.MATCH) {
                global = Global.of(view.head());
                if (global != null) {
                    global.inPatterns = true;
                }
                return view.head();
            }
        }
        throw new IllegalArgumentException("not a pattern: a rule can match globals, literals, variables and λs");
    }

    private Slot slot(int index, Syntax[] arguments, int depth) {
        List<Integer> levels = new ArrayList<>();
        for (Syntax argument : arguments) {
            if (!(argument instanceof Syntax.Index bound)
                    || bound.index >= depth
                    || levels.contains(depth - 1 - bound.index)) {
                throw new IllegalArgumentException(
                        "a pattern variable can be applied only to distinct variables that the pattern's λs bind");
            }
            levels.add(depth - 1 - bound.index);
        }
        firstSlots[index] = firstSlots[index] < 0 ? indices.size() : firstSlots[index];
        indices.add(index);
        return new Slot(indices.size() - 1, levels);
    }

    private void checkUses(Syntax term, int depth, IdentityHashMap<Syntax, Integer> checked) {
        if (term.scope <= depth || Objects.equals(checked.put(term, depth), depth)) {
            return;
        } else if (term instanceof Syntax.Index variable && firstSlots[variable.index - depth] < 0) {
            throw new IllegalArgumentException("the right side of a rule uses a variable that its left side lacks");
        }
        List<Syntax> parts = term.parts();
        for (int i = 0; i < parts.size(); i++) {
            boolean binds = !(term instanceof Syntax.Apply) && i == parts.size() - 1;
            checkUses(parts.get(i), binds ? depth + 1 : depth, checked);
        }
    }
}
