package dev.jnbe.runtime.term;

import dev.jnbe.runtime.control.Run;
import java.util.ArrayList;
import java.util.List;

/** Turns a tree into a {@link Flat}, without recursion. */
public final class Flattener {
    private static final int AS_TERM = -1;
    private static final int AS_PATTERN = -2;

    private final FlatBuilder out = new FlatBuilder();
    private final Environment<Integer> levels = new Environment<>();
    private final List<Expr> pending = new ArrayList<>();

    /** For each pending node: how to read it, or the depth to return to because its scope is over. */
    private final Ints modes = new Ints();

    private Flattener() {}

    public static Flat flatten(Expr term) {
        return new Flattener().walk(term);
    }

    private Flat walk(Expr term) {
        push(term, AS_TERM);
        while (!pending.isEmpty()) {
            Run.poll();
            Expr next = pending.remove(pending.size() - 1);
            int mode = modes.pop();
            if (mode >= 0) {
                levels.restore(mode);
            } else {
                visit(next, mode);
            }
        }
        return out.build();
    }

    private void visit(Expr term, int mode) {
        if (term instanceof Expr.Apply apply) {
            out.apply();
            push(apply.argument(), mode);
            push(apply.function(), mode);
        } else if (term instanceof Expr.Name name) {
            name(name.text(), mode);
        } else if (term instanceof Expr.Builtin builtin) {
            out.head(builtin.text(), true);
        } else if (term instanceof Expr.Int integer) {
            out.integer(integer.value());
        } else if (term instanceof Expr.Binder binder) {
            if (mode == AS_PATTERN) {
                out.bind(Flat.BINDER, binder.text());
                levels.bind(binder.isWildcard() ? "" : binder.text(), levels.depth());
            } else {
                name(binder.text(), mode);
            }
        } else if (term instanceof Expr.Operation operation) {
            out.add(Flat.OPERATION, operation.operator().ordinal());
            push(operation.right(), mode);
            push(operation.left(), mode);
        } else {
            visitBinding(term);
        }
    }

    private void visitBinding(Expr term) {
        int depth = levels.depth();
        push(term, depth);
        if (term instanceof Expr.Lambda lambda) {
            bind(Flat.LAMBDA, lambda.parameter());
            push(lambda.body(), AS_TERM);
        } else if (term instanceof Expr.Let let) {
            bind(Flat.LET, let.name());
            push(let.body(), AS_TERM);
            push(let.value(), AS_TERM);
        } else if (term instanceof Expr.Fix fix) {
            out.add(Flat.FIX, fix.parameters().size() + 1);
            bind(Flat.BINDER, fix.self());
            for (String parameter : fix.parameters()) {
                bind(Flat.BINDER, parameter);
            }
            push(fix.body(), AS_TERM);
        } else if (term instanceof Expr.Case match) {
            out.add(Flat.CASE, match.branches().size());
            for (int i = match.branches().size() - 1; i >= 0; i--) {
                push(match.branches().get(i).body(), AS_TERM);
                push(match.branches().get(i).pattern(), AS_PATTERN);
                push(term, depth);
            }
            push(match.scrutinee(), AS_TERM);
        }
    }

    private void name(String name, int mode) {
        Integer level = mode == AS_PATTERN ? null : levels.find(name);
        if (level == null) {
            out.head(name, false);
        } else {
            out.add(Flat.VARIABLE, level);
        }
    }

    private void bind(int kind, String name) {
        out.bind(kind, name);
        levels.bind(name, levels.depth());
    }

    private void push(Expr term, int mode) {
        pending.add(term);
        modes.add(mode);
    }
}
