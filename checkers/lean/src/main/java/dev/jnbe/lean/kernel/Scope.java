package dev.jnbe.lean.kernel;

import dev.jnbe.lean.term.Constant;
import dev.jnbe.lean.term.Expr;
import dev.jnbe.lean.term.Level;
import dev.jnbe.lean.term.Name;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What one constant may mention: earlier constants, and its own level parameters. */
final class Scope {
    private final Environment environment;
    private final long position;
    private final Set<Name> parameters;
    private final Set<Level> checked = new HashSet<>();

    /** It gets the axioms that are mentioned. */
    private final Set<Name> axioms;

    Scope(Environment environment, long position, List<Name> parameters, Set<Name> axioms) {
        this.environment = environment;
        this.position = position;
        this.parameters = new HashSet<>(parameters);
        this.axioms = axioms;
        if (this.parameters.size() != parameters.size()) {
            throw new Fault("a level parameter is declared twice among " + parameters);
        }
    }

    Constant constant(Name name) {
        Constant constant = environment.visible(name, position);
        if (constant instanceof Constant.Axiom) {
            axioms.add(name);
        }
        return constant;
    }

    void check(Expr.Reference reference) {
        constant(reference.name);
        for (Level level : reference.levels) {
            check(level);
        }
    }

    void check(Level level) {
        if (level instanceof Level.Parameter parameter) {
            if (!parameters.contains(parameter.name)) {
                throw new Fault("the level parameter `" + parameter.name + "` is not declared");
            }
        } else if (level.hasParameter && checked.add(level)) {
            if (level instanceof Level.Maximum maximum) {
                check(maximum.left);
                check(maximum.right);
            } else {
                check(((Level.Successor) level).predecessor);
            }
        }
    }
}
