package dev.jnbe.runtime.term;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.control.Run;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Turns a {@link Flat} into a tree, without recursion. What a graph shares, the tree shares too. */
public final class Unflattener {
    private final Flat term;
    private final Namer namer;
    private final @Nullable UnaryOperator<Expr> replacement;
    private final List<Expr> built = new ArrayList<>();
    private final Map<Integer, Expr> targets = new HashMap<>();

    private Unflattener(Flat term, Namer namer, @Nullable UnaryOperator<Expr> replacement) {
        this.term = term;
        this.namer = namer;
        this.replacement = replacement;
    }

    /** Binders get the names that they are printed with. */
    public static Expr unflatten(Flat tree) {
        return unflatten(tree, Namer.bySource(tree), null);
    }

    /** The replacement is applied to each node, children first. The namer is not told levels. */
    public static Expr unflatten(Flat term, Namer namer, @Nullable UnaryOperator<Expr> replacement) {
        return new Unflattener(term, namer, replacement).build();
    }

    private Expr build() {
        Scopes scopes = new Scopes(term);
        Ints open = new Ints();
        for (int position = 0; position < term.length(); position++) {
            scopes.advance(position);
            if (term.kind(position) == Flat.VARIABLE) {
                add(position, new Expr.Name(namer.name(scopes.binder(term.operand(position)), 0), 0));
            } else if (term.kind(position) == Flat.REFERENCE) {
                built.add(requireNonNull(targets.get(term.target(position))));
            } else {
                open.add(position);
            }
            while (!open.isEmpty() && term.end(open.top()) == position + 1) {
                Run.poll();
                int done = open.pop();
                Collections.reverse(built.subList(built.size() - term.childCount(done), built.size()));
                add(done, node(done));
            }
        }
        return pop();
    }

    private void add(int position, Expr node) {
        Expr kept = replacement == null ? node : replacement.apply(node);
        built.add(kept);
        if (term.isTarget(position)) {
            targets.put(position, kept);
        }
    }

    /** Builds the node from its children, which are on the stack with the first on top. */
    private Expr node(int position) {
        return switch (term.kind(position)) {
            case Flat.APPLY -> new Expr.Apply(pop(), pop(), 0);
            case Flat.HEAD -> {
                Head head = term.head(position);
                yield head.builtin() ? new Expr.Builtin(head.name(), 0) : new Expr.Name(head.name(), 0);
            }
            case Flat.SMALL, Flat.SCALAR -> new Expr.Literal(term.scalar(position), 0);
            case Flat.BINDER -> new Expr.Binder(namer.name(position, 0), 0);
            case Flat.LAMBDA -> new Expr.Lambda(namer.name(position, 0), pop(), 0);
            case Flat.OPERATION -> new Expr.Operation(term.operator(position), pop(), pop(), 0);
            case Flat.LET -> new Expr.Let(namer.name(position, 0), pop(), pop(), 0);
            case Flat.FIX -> {
                List<String> names = new ArrayList<>();
                for (int i = 0; i < term.operand(position); i++) {
                    names.add(((Expr.Binder) pop()).text());
                }
                yield new Expr.Fix(names.get(0), List.copyOf(names.subList(1, names.size())), pop(), 0);
            }
            default -> {
                Expr scrutinee = pop();
                List<Expr.Branch> branches = new ArrayList<>();
                for (int i = 0; i < term.operand(position); i++) {
                    branches.add(new Expr.Branch(pop(), pop()));
                }
                yield new Expr.Case(scrutinee, branches, 0);
            }
        };
    }

    private Expr pop() {
        return built.remove(built.size() - 1);
    }
}
