package dev.jnbe.oracle;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * The oracle's terms and patterns. A node's binders are in scope in all its parts. Trees are compared by identity; for
 * α-equality compare {@link Notation#withLevels}.
 */
public final class Tree {
    /** The forms, with their parts. */
    enum Kind {
        /** A variable, constructor, function or symbol. */
        NAME,
        INTEGER,
        /** The text is a quote, which no name starts with, and then the characters. */
        STRING,
        /** Function, argument. */
        APPLY,
        /** Left, right. The text is the operator. */
        OPERATION,
        /** Body. */
        LAMBDA,
        /** Body. The first binder is the function itself. */
        FIX,
        /** Value, body. */
        LET,
        /** Scrutinee, branches. */
        CASE,
        /** Pattern, body. The binders are the pattern's variables, from left to right. */
        BRANCH
    }

    final Kind kind;
    final String text;
    final List<String> binders;
    final List<Tree> parts;
    final Set<String> freeNames;

    Tree(Kind kind, String text, List<String> binders, List<Tree> parts) {
        this.kind = kind;
        this.text = text;
        this.binders = binders;
        this.parts = parts;
        this.freeNames = kind == Kind.NAME ? Set.of(text) : freeIn(parts, binders);
    }

    /** Where it can, it shares the set of a part: making sets is most of the oracle's work. */
    private static Set<String> freeIn(List<Tree> parts, List<String> binders) {
        Set<String> free = Set.of();
        for (Tree part : parts) {
            if (part.freeNames.containsAll(free)) {
                free = part.freeNames;
            } else if (!free.containsAll(part.freeNames)) {
                free = new HashSet<>(free);
                free.addAll(part.freeNames);
            }
        }
        if (!Collections.disjoint(free, binders)) {
            free = new HashSet<>(free);
            binders.forEach(free::remove);
        }
        return free;
    }

    static Tree name(String name) {
        return new Tree(Kind.NAME, name, List.of(), List.of());
    }

    static Tree integer(BigInteger value) {
        return new Tree(Kind.INTEGER, value.toString(), List.of(), List.of());
    }

    static Tree string(String characters) {
        return new Tree(Kind.STRING, "\"" + characters, List.of(), List.of());
    }

    int[] codePoints() {
        return text.codePoints().skip(1).toArray();
    }

    static Tree lambda(List<String> parameters, Tree body) {
        Tree result = body;
        for (int i = parameters.size() - 1; i >= 0; i--) {
            result = new Tree(Kind.LAMBDA, "", List.of(parameters.get(i)), List.of(result));
        }
        return result;
    }

    Tree apply(Tree argument) {
        return new Tree(Kind.APPLY, "", List.of(), List.of(this, argument));
    }

    Tree part(int index) {
        return parts.get(index);
    }

    Tree with(List<Tree> newParts) {
        return new Tree(kind, text, binders, newParts);
    }

    Tree map(UnaryOperator<Tree> change) {
        List<Tree> changed = new ArrayList<>(parts);
        changed.replaceAll(change);
        return with(changed);
    }

    Tree head() {
        return kind == Kind.APPLY ? part(0).head() : this;
    }

    /** The arguments of an application, or the operands of an operator. */
    List<Tree> arguments() {
        if (kind != Kind.APPLY) {
            return kind == Kind.OPERATION ? parts : List.of();
        }
        List<Tree> arguments = new ArrayList<>();
        for (Tree rest = this; rest.kind == Kind.APPLY; rest = rest.part(0)) {
            arguments.add(0, rest.part(1));
        }
        return arguments;
    }

    boolean isCall(String name, int count) {
        return head().kind == Kind.NAME
                && head().text.equals(name)
                && arguments().size() == count;
    }

    /** Nothing is captured as long as no binder has the name of a free variable, which {@link Script} sees to. */
    Tree substitute(Map<String, Tree> values) {
        if (Collections.disjoint(freeNames, values.keySet())) {
            return this;
        }
        Map<String, Tree> visible = binders.isEmpty() ? values : new HashMap<>(values);
        binders.forEach(visible::remove);
        return kind == Kind.NAME ? values.get(text) : map(part -> part.substitute(visible));
    }

    /** The same term with other names for this node's binders. */
    Tree rebind(List<String> names) {
        Map<String, Tree> renaming = new HashMap<>();
        for (int i = 0; i < names.size(); i++) {
            renaming.put(binders.get(i), name(names.get(i)));
        }
        return new Tree(kind, text, names, map(part -> part.substitute(renaming)).parts);
    }

    Tree etaReduced() {
        return map(Tree::etaReduced).etaContracted();
    }

    /** Takes away the leading λs that only pass their parameters on. */
    Tree etaContracted() {
        Tree body = kind == Kind.LAMBDA ? part(0).etaContracted() : this;
        boolean passesOn = kind == Kind.LAMBDA
                && body.kind == Kind.APPLY
                && !body.part(0).freeNames.contains(binders.get(0))
                && body.part(1).etaContracted().isCall(binders.get(0), 0);
        return passesOn ? body.part(0) : this;
    }
}
