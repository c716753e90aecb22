package dev.jnbe.lean.kernel;

import dev.jnbe.Core;
import dev.jnbe.Env;
import dev.jnbe.Head;
import dev.jnbe.Value;
import dev.jnbe.lean.kernel.Fault.Exhibit;
import dev.jnbe.lean.term.Constant;
import dev.jnbe.lean.term.Expr;
import dev.jnbe.lean.term.Level;
import dev.jnbe.lean.term.Name;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Makes the faults that show terms and types, by reading values back as expressions. No verdict depends on this. */
final class Complaints {
    private static final int MAX_NODES = 400;
    private static final Name BOUND = Name.of("x");
    private static final Expr ERASED = Expr.Reference.to("_");
    private static final Expr CUT = Expr.Reference.to("…");

    private final Globals globals;
    private int nodesLeft;

    Complaints(Globals globals) {
        this.globals = globals;
    }

    Fault mismatch(Expr term, Context context, Value found, Value expected) {
        return new Fault(
                "the types do not match",
                exhibit(term, context),
                exhibit("has type", found),
                exhibit("expected", expected));
    }

    Fault mismatch(String problem, Value found, Value expected) {
        return new Fault(problem, exhibit("found", found), exhibit("expected", expected));
    }

    Fault about(Expr term, Context context, String problem, Value type) {
        return new Fault(problem, exhibit(term, context), exhibit("has type", type));
    }

    Fault about(String problem, Value type) {
        return new Fault(problem, exhibit("found", type));
    }

    private Exhibit exhibit(Expr term, Context context) {
        nodesLeft = MAX_NODES;
        return new Exhibit("the term", named(term, context, 0));
    }

    /** The expression with names in place of its free variables. */
    private Expr named(Expr term, Context context, int depth) {
        if (term.free.range <= depth) {
            return term;
        } else if (nodesLeft-- <= 0) {
            return CUT;
        } else if (term instanceof Expr.Variable variable) {
            return new Expr.Reference(context.at(variable.index - depth).name, List.of());
        } else if (term instanceof Expr.Application application) {
            return named(application.function, context, depth).apply(named(application.argument, context, depth));
        } else if (term instanceof Expr.Binder binder) {
            Expr domain = named(binder.domain, context, depth);
            Expr body = named(binder.body, context, depth + 1);
            return term instanceof Expr.Pi
                    ? new Expr.Pi(binder.name, domain, body)
                    : new Expr.Lambda(binder.name, domain, body);
        } else if (term instanceof Expr.Let let) {
            Expr type = named(let.type, context, depth);
            return new Expr.Let(let.name, type, named(let.value, context, depth), named(let.body, context, depth + 1));
        }
        Expr.Projection projection = (Expr.Projection) term;
        return new Expr.Projection(projection.typeName, projection.field, named(projection.structure, context, depth));
    }

    private Exhibit exhibit(String label, Value type) {
        nodesLeft = MAX_NODES;
        return new Exhibit(label, read(globals.workspace.quoteFolded(type, Env.empty())));
    }

    private Expr read(Core core) {
        if (nodesLeft-- <= 0) {
            return CUT;
        }
        List<Core> parts = core.parts();
        return switch (core.kind()) {
            case VARIABLE -> new Expr.Variable(core.index());
            case CONSTANT -> read(core.value());
            case LAMBDA -> new Expr.Lambda(BOUND, ERASED, read(parts.get(0)));
            case LET -> new Expr.Let(BOUND, ERASED, read(parts.get(0)), read(parts.get(1)));
            case APPLICATION -> read(parts.get(0), parts.subList(1, parts.size()));
        };
    }

    private Expr read(Core function, List<Core> parts) {
        Expr head = read(function);
        Expr[] arguments = parts.stream().map(this::read).toArray(Expr[]::new);
        if (function.kind() == Core.Kind.CONSTANT) {
            if (function.value().equals(globals.pi) && arguments[arguments.length - 1] instanceof Expr.Lambda family) {
                return new Expr.Pi(BOUND, arguments[0], family.body);
            }
            Structures.Field field = globals.structures.fieldOf(function.value());
            if (field != null) {
                Expr[] rest = List.of(arguments).subList(1, arguments.length).toArray(new Expr[0]);
                return new Expr.Projection(field.type(), field.index(), arguments[0]).apply(rest);
            }
        }
        return head.apply(arguments);
    }

    private Expr read(Value atom) {
        Instance instance = globals.meaning(atom);
        if (instance != null) {
            return read(instance);
        }
        LazyType tag = globals.workspace.tag(atom).orElse(null);
        if (tag != null) {
            return new Expr.Reference(tag.name, List.of());
        }
        Head head = globals.workspace.foldedHead(atom);
        return head.integer()
                .<Expr>map(Expr.Natural::new)
                .or(() -> head.literal(Universe.class).map(level -> new Expr.Sort(read(level))))
                .orElse(ERASED);
    }

    private static Expr read(Instance instance) {
        if (instance.constant instanceof Constant.Definition definition && definition.name() == Name.ANONYMOUS) {
            return definition.value();
        }
        List<Level> levels = Instance.isConstructor(instance.constant)
                ? List.of()
                : instance.levels.stream().map(Complaints::read).toList();
        Expr read = new Expr.Reference(instance.constant.name(), levels);
        for (int i = 0; i < instance.erased; i++) {
            read = read.apply(ERASED);
        }
        return read;
    }

    private static Level read(Universe universe) {
        List<Universe.Bound> bounds = new ArrayList<>(universe.bounds);
        // The 1 of `max 1 (u + 1)` goes without saying.
        bounds.removeIf(bound -> bound.guards().isEmpty()
                && universe.bounds.stream()
                        .anyMatch(other -> isPlainParameter(other) && other.offset() >= bound.offset()));
        // So does the `v` of `max (imax u v) v`.
        bounds.removeIf(bound -> isPlainParameter(bound)
                && bound.offset() == 0
                && universe.bounds.stream().anyMatch(other -> isImaxOver(other, bound)));
        bounds.sort(Comparator.comparing(
                bound -> bound.parameter() == null ? "" : bound.parameter().toString()));
        return bounds.stream()
                .map(Complaints::read)
                .reduce((left, right) -> new Level.Maximum(left, right, false))
                .orElse(Level.ZERO);
    }

    private static boolean isPlainParameter(Universe.Bound bound) {
        return bound.parameter() != null && bound.guards().size() == 1;
    }

    private static boolean isImaxOver(Universe.Bound bound, Universe.Bound guard) {
        return bound.guards().containsAll(guard.guards())
                && bound.guards().size() == (bound.parameter() == null ? 1 : 2)
                && !Objects.equals(bound.parameter(), guard.parameter());
    }

    private static Level read(Universe.Bound bound) {
        Level level = bound.parameter() == null ? Level.ZERO : new Level.Parameter(bound.parameter());
        for (long i = 0; i < bound.offset(); i++) {
            level = new Level.Successor(level);
        }
        for (Name guard : bound.guards()) {
            if (!guard.equals(bound.parameter())) {
                level = new Level.Maximum(level, new Level.Parameter(guard), true);
            }
        }
        return level;
    }
}
