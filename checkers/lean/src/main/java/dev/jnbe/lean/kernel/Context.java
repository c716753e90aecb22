package dev.jnbe.lean.kernel;

import dev.jnbe.Env;
import dev.jnbe.Value;
import dev.jnbe.lean.term.Expr;
import dev.jnbe.lean.term.Name;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The variables in scope, innermost first, with what has been found out about expressions in them. A finding is kept with
 * the innermost variable that its expression uses, which determines all the others.
 */
final class Context {
    /** What is known about an expression. */
    static final class Finding {
        @Nullable
        Value type;

        @Nullable
        Value value;

        /** Whether it has been checked against a type, which finds no type of its own. */
        boolean checked;
    }

    final Name name;
    final Value type;
    final Value value;
    final Env env;
    final Context parent;

    /** An ancestor at a distance that lets {@link #at} take logarithmic time. */
    private final Context skip;

    private final int depth;
    private @Nullable Map<Expr, Finding> findings;
    private @Nullable Map<Expr, Context> children;

    /** The empty context, which has no use for its own type and value. */
    Context(Value unused) {
        name = Name.ANONYMOUS;
        type = unused;
        value = unused;
        env = Env.empty();
        parent = this;
        skip = this;
        depth = 0;
    }

    private Context(Context parent, Name name, Value type, Value value) {
        this.name = name;
        this.type = type;
        this.value = value;
        this.parent = parent;
        env = parent.env.with(value);
        depth = parent.depth + 1;
        Context far = parent.skip;
        skip = parent.depth - far.depth == far.depth - far.skip.depth ? far.skip : parent;
    }

    Context with(Name variable, Value itsType, Value itsValue) {
        return new Context(this, variable, itsType, itsValue);
    }

    /** The context whose innermost variable has this index here. */
    Context at(int index) {
        int wanted = depth - index;
        Context context = this;
        while (context.depth > wanted) {
            context = context.skip.depth >= wanted ? context.skip : context.parent;
        }
        return context;
    }

    Finding finding(Expr expression) {
        Context home = at(expression.free.isEmpty() ? depth : expression.free.lowest);
        if (home.findings == null) {
            home.findings = new HashMap<>();
        }
        Finding finding = home.findings.get(expression);
        if (finding == null) {
            finding = new Finding();
            home.findings.put(expression, finding);
        }
        return finding;
    }

    /** The contexts under binders, by their domains. Binders share them, and so share the findings in their bodies. */
    Map<Expr, Context> children() {
        if (children == null) {
            children = new HashMap<>(2);
        }
        return children;
    }
}
