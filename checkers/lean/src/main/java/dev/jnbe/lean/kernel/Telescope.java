package dev.jnbe.lean.kernel;

import dev.jnbe.Core;
import dev.jnbe.Env;
import dev.jnbe.Value;
import dev.jnbe.lean.kernel.LazyType.Relevance;
import dev.jnbe.lean.term.Expr;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The type of an {@link Instance}, split at the Πs that are written out. Applying the constant then evaluates none of them. */
final class Telescope {
    private final Translation translation;
    private final List<Expr.Pi> binders = new ArrayList<>();
    private final Expr result;
    private final boolean[] dependedOn;
    private final @Nullable Core[] domains;
    private final @Nullable Core[] rests;

    /** That of each parameter, once it has been asked for. */
    final @Nullable Relevance[] relevances;

    Telescope(Expr type, Translation translation) {
        this.translation = translation;
        Expr rest = type;
        for (; rest instanceof Expr.Pi pi; rest = pi.body) {
            binders.add(pi);
        }
        result = rest;
        dependedOn = new boolean[size()];
        for (int i = 0; i < dependedOn.length; i++) {
            dependedOn[i] = binders.get(i).body.free.hasInnermost();
        }
        domains = new Core[size()];
        rests = new Core[size() + 1];
        relevances = new Relevance[size()];
    }

    int size() {
        return binders.size();
    }

    /** Whether what follows a parameter may mention it. */
    boolean isDependedOn(int index) {
        return dependedOn[index];
    }

    /** The type of the parameter that follows these arguments. */
    Value domain(Env arguments) {
        int index = arguments.size();
        Expr written = binders.get(index).domain;
        if (written instanceof Expr.Variable variable) {
            return arguments.get(variable.index);
        }
        Core domain = domains[index];
        if (domain == null) {
            domain = translation.of(written);
            domains[index] = domain;
        }
        return translation.eval(domain, arguments);
    }

    /** The type of the constant applied to these arguments. */
    Value after(Env arguments) {
        int index = arguments.size();
        Core rest = rests[index];
        if (rest == null) {
            rest = translation.of(index == size() ? result : binders.get(index));
            rests[index] = rest;
        }
        return translation.eval(rest, arguments);
    }
}
