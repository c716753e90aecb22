package dev.jnbe.runtime.term;

import dev.jnbe.runtime.control.Run;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a tree into a {@link Flat}, without recursion. */
public final class Flattener {
    /** Has a say in the walk of a term whose parts may be shared. */
    public interface Guide {
        /**
         * Where this part has been written with the same meaning, or -1 if it is to be written now.
         *
         * @param applied whether it is the function of an application
         */
        int earlier(Expr part, boolean applied, Flattener walk);

        boolean givesUp();
    }

    private static final int AS_TERM = -1;
    private static final int AS_PATTERN = -2;
    private static final int AS_FUNCTION = -3;
    private static final int AS_LET_BODY = -4;

    private final FlatBuilder out = new FlatBuilder();
    private final Environment<Integer> levels = new Environment<>();
    private final List<Expr> pending = new ArrayList<>();

    /** For each pending node: how to read it, or the depth to return to because its scope is over. */
    private final Ints modes = new Ints();

    /** For each level in scope, the position at which its scope has begun. A {@code let}'s begins again at its body. */
    private final Ints scopes = new Ints();

    private final @Nullable Guide guide;

    private Flattener(@Nullable Guide guide) {
        this.guide = guide;
    }

    public static Flat flatten(Expr term) {
        return new Flattener(null).walk(term);
    }

    /** If the guide gives up, the result is of no use. */
    public static Flat flatten(Expr term, Guide guide) {
        return new Flattener(guide).walk(term);
    }

    /** Where the next node goes. */
    public int position() {
        return out.length();
    }

    /** Identifies the scope of the binder that a name refers to. Inner ones are greater, and no binder is -1. */
    public int scopeOf(String name) {
        Integer level = levels.find(name);
        return level == null ? -1 : scopes.get(level);
    }

    private Flat walk(Expr term) {
        push(term, AS_TERM);
        while (!pending.isEmpty() && (guide == null || !guide.givesUp())) {
            Run.poll();
            Expr next = pending.remove(pending.size() - 1);
            int mode = modes.pop();
            if (mode >= 0) {
                levels.restore(mode);
                while (scopes.size() > mode) {
                    scopes.pop();
                }
                continue;
            }
            if (mode == AS_LET_BODY) {
                scopes.set(scopes.size() - 1, out.length());
            }
            int earlier = guide == null || mode == AS_PATTERN ? -1 : guide.earlier(next, mode == AS_FUNCTION, this);
            if (earlier >= 0) {
                out.reference(earlier);
            } else {
                visit(next, mode == AS_PATTERN ? mode : AS_TERM);
            }
        }
        return out.build();
    }

    private void visit(Expr term, int mode) {
        if (term instanceof Expr.Apply apply) {
            out.apply();
            push(apply.argument(), mode);
            push(apply.function(), mode == AS_TERM ? AS_FUNCTION : mode);
        } else if (term instanceof Expr.Name name) {
            name(name.text(), mode);
        } else if (term instanceof Expr.Builtin builtin) {
            out.head(builtin.text(), true);
        } else if (term instanceof Expr.Literal literal) {
            out.scalar(literal.value());
        } else if (term instanceof Expr.Binder binder) {
            if (mode == AS_PATTERN) {
                out.bind(Flat.BINDER, binder.text());
                enter(binder.isWildcard() ? "" : binder.text());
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
            push(let.body(), AS_LET_BODY);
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
        enter(name);
    }

    private void enter(String name) {
        levels.bind(name, levels.depth());
        scopes.add(out.length());
    }

    private void push(Expr term, int mode) {
        pending.add(term);
        modes.add(mode);
    }
}
