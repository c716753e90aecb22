package dev.jnbe.script;

import dev.jnbe.Core;
import dev.jnbe.Env;
import dev.jnbe.Head;
import dev.jnbe.Term;
import dev.jnbe.Value;
import dev.jnbe.Workspace;
import dev.jnbe.script.Expr.Lambda;
import dev.jnbe.script.Expr.Literal;
import dev.jnbe.script.Expr.Name;
import dev.jnbe.script.Expr.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Makes the calls of a script. It keeps to the calls that the first workspaces had, so it can test a past release too. */
class Replay {
    /** The answer of a look that only evaluates. */
    static final Expr NOTHING = new Literal("nothing");

    final Workspace<Type> workspace;
    final Set<Feature> features;
    final Map<Name, Value> values = new HashMap<>();

    private final Map<Value, Name> names = new HashMap<>();

    /** Equal parts of a term are one node, also under different binders. */
    private final Map<Expr, Core> shared = new HashMap<>();

    private int locals;

    Replay(Workspace<Type> workspace, Set<Feature> features) {
        this.workspace = workspace;
        this.features = features;
    }

    void change(Step step) {
        if (step instanceof Step.Declare declare) {
            bind(declare.name(), declare(declare.name()));
        } else if (step instanceof Step.Define define && define.name().role() == Role.VALUE) {
            values.put(define.name(), make(define.body()));
        } else if (step instanceof Step.Define define) {
            bind(define.name(), define(define));
        } else if (step instanceof Step.Solve solve) {
            workspace.solve(values.get(solve.hole()), core(solve.solution(), List.of()));
        } else {
            Step.Rule rule = (Step.Rule) step;
            List<Name> variables = rule.variables();
            workspace.addRule(variables.size(), core(rule.left(), variables), core(rule.right(), variables));
        }
    }

    private void bind(Name name, Value value) {
        values.put(name, value);
        names.put(value, name);
    }

    /** Null if the script has no name for it. */
    final Name nameOf(Value value) {
        return names.get(value);
    }

    Value declare(Name name) {
        return switch (name.role()) {
            case CONSTRUCTOR -> workspace.constructor(name.text());
            case PROGRAM_CONSTRUCTOR -> workspace.lookUp(name.text()).orElseThrow();
            case SYMBOL -> workspace.symbol(name.text());
            case OPAQUE -> workspace.defineOpaque(name.text());
            case HOLE -> workspace.hole(name.text());
            case VARIABLE -> workspace.variable(name.type());
            default -> throw new IllegalArgumentException(name.toString());
        };
    }

    Value define(Step.Define definition) {
        return workspace.define(definition.name().text(), core(definition.body(), List.of()));
    }

    Value literal(Object value) {
        return workspace.eval(Term.parse(value.toString()));
    }

    /** By {@code apply} if the function is an earlier value, and otherwise with its variables and values in an environment. */
    final Value make(Expr term) {
        if (term.startsWith(Role.VALUE) && term instanceof Expr.Apply) {
            return workspace.apply(
                    make(term.head()), term.arguments().stream().map(this::make).toArray(Value[]::new));
        }
        List<Name> scope = term.names()
                .filter(name -> name.role() == Role.VARIABLE || name.role() == Role.VALUE)
                .distinct()
                .toList();
        Env env = Env.empty();
        for (Name name : scope) {
            env = env.with(values.get(name));
        }
        return workspace.eval(core(term, scope), env);
    }

    final Core core(Expr term, List<Name> scope) {
        return core(term.mapLeaves(
                0,
                (leaf, depth) ->
                        scope.contains(leaf) ? new Expr.Bound(depth + scope.size() - 1 - scope.indexOf(leaf)) : leaf));
    }

    private Core core(Expr term) {
        Core core = shared.get(term);
        if (core != null) {
            return core;
        } else if (term instanceof Expr.Apply apply) {
            core = apply.function() instanceof Lambda lambda && term.size() % 2 == 0
                    ? Core.let("x", core(apply.argument()), core(lambda.body()))
                    : core(apply.function()).apply(core(apply.argument()));
        } else if (term instanceof Lambda lambda) {
            core = Core.lambda("x", core(lambda.body()));
        } else if (term instanceof Expr.Bound bound) {
            core = Core.variable(bound.index());
        } else {
            core = Core.of(term instanceof Literal literal ? literal(literal.value()) : values.get(term));
        }
        shared.put(term, core);
        return core;
    }

    Expr answer(Step.Ask ask) {
        Value value = values.get(ask.value());
        return switch (ask.look()) {
            case QUOTE -> normalForm(value);
            case WALK -> walk(value);
            case QUOTE_FOLDED -> normalForm(workspace.eval(workspace.quoteFolded(value, Env.empty()), Env.empty()));
            case HEAD -> outline(workspace.head(value));
            case CONVERTIBLE ->
                new Literal(
                        convertible(value, values.get(ask.other()), ask.value().type()));
            case FOLDED_HEAD -> {
                workspace.foldedHead(value);
                yield NOTHING;
            }
            case BLOCKER -> {
                workspace.blocker(value);
                yield NOTHING;
            }
            default -> throw new IllegalArgumentException(ask.toString());
        };
    }

    boolean convertible(Value left, Value right, Type type) {
        return workspace.convertible(left, right);
    }

    /** A weak head normal form without its parts. */
    static Expr outline(Expr value) {
        return value instanceof Lambda
                ? new Lambda(Type.DATA, NOTHING)
                : value.head()
                        .apply(value.arguments().stream()
                                .map(argument -> NOTHING)
                                .toList());
    }

    final Expr outline(Head head) {
        return head.kind() == Head.Kind.LAMBDA
                ? new Lambda(Type.DATA, NOTHING)
                : atom(head)
                        .apply(IntStream.range(0, head.argumentCount())
                                .mapToObj(i -> NOTHING)
                                .toList());
    }

    Expr atom(Head head) {
        if (head.integer().isPresent()) {
            return new Literal(head.integer().get().longValueExact());
        }
        return names.getOrDefault(head.value(), new Name("stranger " + head.name(), Role.LOCAL, Type.DATA));
    }

    final Expr normalForm(Value value) {
        return read(workspace.quote(value, Env.empty()), List.of());
    }

    private Expr read(Core term, List<Expr> scope) {
        List<Core> parts = term.parts();
        List<Expr> inner = new ArrayList<>(scope);
        return switch (term.kind()) {
            case VARIABLE -> scope.get(scope.size() - 1 - term.index());
            case CONSTANT -> names.containsKey(term.value()) ? names.get(term.value()) : walk(term.value());
            case APPLICATION ->
                read(parts.get(0), scope)
                        .apply(parts.stream()
                                .skip(1)
                                .map(part -> read(part, scope))
                                .toList());
            case LAMBDA -> {
                Name variable = local();
                inner.add(variable);
                yield Lambda.over(variable, read(parts.get(0), inner));
            }
            case LET -> {
                inner.add(read(parts.get(0), scope));
                yield read(parts.get(1), inner);
            }
        };
    }

    private Expr walk(Value value) {
        Head head = workspace.head(value);
        if (head.kind() == Head.Kind.LAMBDA) {
            Name variable = local();
            bind(variable, workspace.variable(Type.DATA));
            return Lambda.over(variable, walk(workspace.apply(head.value(), values.get(variable))));
        }
        return atom(head)
                .apply(IntStream.range(0, head.argumentCount())
                        .mapToObj(i -> walk(head.argument(i)))
                        .toList());
    }

    private Name local() {
        return new Name("read" + locals++, Role.LOCAL, Type.DATA);
    }
}
