package dev.jnbe.lean.kernel;

import dev.jnbe.Core;
import dev.jnbe.Env;
import dev.jnbe.Value;
import dev.jnbe.lean.term.Expr;
import dev.jnbe.lean.term.Level;
import dev.jnbe.lean.term.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns expressions into the workspace's terms, for one assignment of levels to parameters, and keeps their graph shared.
 *
 * <p>Conversion compares values of one type, so what that type determines is erased: the domains of λs, and the levels and
 * parameters of constructors. A sort is a literal, and Π is a constructor of a domain and a λ.
 */
final class Translation {
    private static final String BINDER = "x";

    private final Globals globals;

    /** Any other parameter stands for itself. */
    private final Map<Name, Universe> assignment;

    private final Map<Expr, Core> cores = new HashMap<>();
    private final Map<Level, Universe> universes = new HashMap<>();
    private final Map<Expr, Instance> instances = new HashMap<>();
    private final boolean isDraft;

    Translation(Globals globals, Map<Name, Universe> assignment) {
        this(globals, assignment, false);
    }

    private Translation(Globals globals, Map<Name, Universe> assignment, boolean isDraft) {
        this.globals = globals;
        this.assignment = assignment;
        this.isDraft = isDraft;
    }

    /** One for the parts of a single declaration. Most are never met again, so it adds nothing to the lasting terms. */
    static Translation draft(Globals globals) {
        return new Translation(globals, Map.of(), true);
    }

    /** A term that is ready to run. */
    Core of(Expr expression) {
        Core core = withoutRules(expression);
        globals.recursors.supplyRules();
        return core;
    }

    Value eval(Core core, Env env) {
        return globals.workspace.eval(core, env);
    }

    /** A term whose recursors may still lack their rules. */
    Core withoutRules(Expr expression) {
        if (expression instanceof Expr.Variable variable) {
            return Core.variable(variable.index);
        }
        Translation owner = expression.hasLevelParameter || isDraft ? this : globals.generic;
        Core core = owner.cores.get(expression);
        if (core == null) {
            // The very same term is equal to itself at once, so a draft uses a lasting one if it can.
            core = isDraft ? globals.generic.cores.get(expression) : null;
            core = core != null ? core : owner.translate(expression);
            owner.cores.put(expression, core);
        }
        return core;
    }

    private Core translate(Expr expression) {
        if (expression instanceof Expr.Application || expression instanceof Expr.Reference) {
            return application(expression.head(), expression.arguments());
        } else if (expression instanceof Expr.Lambda lambda) {
            return Core.lambda(BINDER, withoutRules(lambda.body));
        } else if (expression instanceof Expr.Pi pi) {
            return globals.pi(withoutRules(pi.domain), withoutRules(pi.body));
        } else if (expression instanceof Expr.Let let) {
            return Core.let(BINDER, withoutRules(let.value), withoutRules(let.body));
        } else if (expression instanceof Expr.Sort sort) {
            return Core.of(globals.sort(universe(sort.level)));
        } else if (expression instanceof Expr.Projection projection) {
            return Core.of(globals.structures.projection(projection.typeName, projection.field))
                    .apply(withoutRules(projection.structure));
        } else if (expression instanceof Expr.Natural natural) {
            return Core.of(globals.workspace.integer(natural.value));
        }
        return globals.text(((Expr.Text) expression).value).core;
    }

    private Core application(Expr head, List<Expr> arguments) {
        Core function;
        int erased = 0;
        if (head instanceof Expr.Reference reference) {
            Instance instance = instance(reference);
            function = instance.core;
            erased = instance.erased;
        } else {
            function = withoutRules(head);
        }
        for (int missing = erased - arguments.size(); missing > 0; missing--) {
            function = Core.lambda(BINDER, function);
        }
        if (arguments.size() <= erased) {
            return function;
        }
        Core[] kept = new Core[arguments.size() - erased];
        for (int i = 0; i < kept.length; i++) {
            kept[i] = withoutRules(arguments.get(erased + i));
        }
        return function.apply(kept);
    }

    Instance instance(Expr.Reference reference) {
        Translation owner = reference.hasLevelParameter && !isDraft ? this : globals.generic;
        Instance instance = owner.instances.get(reference);
        if (instance == null) {
            List<Universe> levels = new ArrayList<>(reference.levels.size());
            for (Level level : reference.levels) {
                levels.add(universe(level));
            }
            instance = globals.instance(reference.name, levels);
            owner.instances.put(reference, instance);
        }
        return instance;
    }

    Universe universe(Level level) {
        Universe known = universes.get(level);
        if (known == null) {
            known = evaluate(level);
            universes.put(level, known);
        }
        return known;
    }

    private Universe evaluate(Level level) {
        Universes algebra = globals.universes;
        if (level instanceof Level.Successor successor) {
            return algebra.successor(universe(successor.predecessor));
        } else if (level instanceof Level.Maximum maximum) {
            Universe left = universe(maximum.left);
            Universe right = universe(maximum.right);
            return maximum.impredicative ? algebra.imax(left, right) : algebra.max(left, right);
        } else if (level instanceof Level.Parameter parameter) {
            Universe assigned = assignment.get(parameter.name);
            return assigned != null ? assigned : algebra.parameter(parameter.name);
        }
        return algebra.zero;
    }
}
