package dev.jnbe.runtime.term;

import dev.jnbe.runtime.control.Run;
import java.util.ArrayList;
import java.util.List;

/** Turns a {@link Flat} into a tree, without recursion. Binders get the names that they are printed with. */
public final class Unflattener {
    private final Flat term;
    private final Namer namer;
    private final List<Expr> built = new ArrayList<>();

    private Unflattener(Flat term) {
        this.term = term;
        this.namer = Namer.bySource(term);
    }

    public static Expr unflatten(Flat term) {
        return new Unflattener(term).build();
    }

    private Expr build() {
        Ints binderOf = new Ints();
        Scopes scopes = new Scopes(term);
        for (int position = 0; position < term.length(); position++) {
            scopes.advance(position);
            if (term.kind(position) == Flat.VARIABLE) {
                binderOf.add(scopes.binder(term.operand(position)));
            }
        }
        for (int position = term.length() - 1; position >= 0; position--) {
            Run.poll();
            boolean variable = term.kind(position) == Flat.VARIABLE;
            built.add(variable ? new Expr.Name(namer.name(binderOf.pop(), 0), 0) : node(position));
        }
        return pop();
    }

    /** Builds the node from its children, which are on the stack with the first on top. */
    private Expr node(int position) {
        return switch (term.kind(position)) {
            case Flat.APPLY -> new Expr.Apply(pop(), pop(), 0);
            case Flat.HEAD -> {
                Head head = term.head(position);
                yield head.builtin() ? new Expr.Builtin(head.name(), 0) : new Expr.Name(head.name(), 0);
            }
            case Flat.SMALL, Flat.BIG -> new Expr.Int(term.integer(position), 0);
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
