package dev.jnbe.lean.kernel;

import dev.jnbe.Core;
import dev.jnbe.Env;
import dev.jnbe.Head;
import dev.jnbe.Value;
import dev.jnbe.Workspace;
import dev.jnbe.lean.kernel.Context.Finding;
import dev.jnbe.lean.term.Constant;
import dev.jnbe.lean.term.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;

/** The typing rules for the expressions of one constant. Types are values, and nothing is evaluated before it is typed. */
final class Typing {
    final Scope scope;
    final Context empty;

    private final Globals globals;
    private final Workspace<LazyType> workspace;
    private final Translation draft;
    private final Complaints complaints;
    private final Map<Expr, Telescope> constants = new HashMap<>();

    Typing(Globals globals, Scope scope) {
        this.globals = globals;
        this.scope = scope;
        workspace = globals.workspace;
        draft = Translation.draft(globals);
        complaints = new Complaints(globals);
        empty = new Context(globals.pi);
    }

    static Expr closed(Expr expression) {
        if (!expression.free.isEmpty()) {
            throw new Fault("the variable #" + (expression.free.range - 1) + " is not bound");
        }
        return expression;
    }

    /** The value of an expression that has been typed. */
    Value eval(Expr expression, Context context) {
        if (expression instanceof Expr.Variable variable) {
            return context.at(variable.index).value;
        }
        Finding finding = context.finding(expression);
        if (finding.value == null) {
            Env env = expression.free.isEmpty() ? Env.empty() : context.env;
            finding.value = workspace.eval(draft.of(expression), env);
        }
        return finding.value;
    }

    /** The level of a type's sort. */
    Universe sortOf(Expr type, Context context) {
        Value sort = infer(type, context);
        Universe level = workspace.head(sort).literal(Universe.class).orElse(null);
        if (level == null) {
            throw complaints.about(type, context, "a type is needed here", sort);
        }
        return level;
    }

    /** Checks the domain of a binder, and gives the context of its body. */
    Context bind(Expr.Binder binder, Context context) {
        Context inner = context.children().get(binder.domain);
        if (inner == null) {
            sortOf(binder.domain, context);
            Value domain = eval(binder.domain, context);
            inner = context.with(binder.name, domain, globals.variable(binder.name, domain));
            context.children().put(binder.domain, inner);
        }
        return inner;
    }

    private Context bind(Expr.Let let, Context context) {
        sortOf(let.type, context);
        Value type = eval(let.type, context);
        check(let.value, context, type);
        return context.with(let.name, type, let.body.free.hasInnermost() ? eval(let.value, context) : globals.pi);
    }

    void check(Expr expression, Context context, Value expected) {
        // Inferring the type of a λ needs quoting. That pays only if the λ comes again, as its type is then kept.
        if (expression instanceof Expr.Lambda || expression instanceof Expr.Let) {
            Finding finding = context.finding(expression);
            if (finding.type == null && !finding.checked) {
                finding.checked = true;
                if (expression instanceof Expr.Let let) {
                    check(let.body, bind(let, context), expected);
                    return;
                } else if (checkLambda((Expr.Lambda) expression, context, expected)) {
                    return;
                }
            }
        }
        Value found = infer(expression, context);
        if (!globals.areEqualTypes(found, expected)) {
            throw complaints.mismatch(expression, context, found, expected);
        }
    }

    /** False if the expected type is not one of functions from the λ's domain. */
    private boolean checkLambda(Expr.Lambda lambda, Context context, Value expected) {
        Context inner = bind(lambda, context);
        Head pi = workspace.head(expected);
        if (!pi.is(globals.pi) || !globals.areEqualTypes(inner.type, pi.argument(0))) {
            return false;
        }
        check(lambda.body, inner, workspace.apply(pi.argument(1), inner.value));
        return true;
    }

    Value infer(Expr expression, Context context) {
        if (expression instanceof Expr.Variable variable) {
            return context.at(variable.index).type;
        }
        Finding finding = context.finding(expression);
        if (finding.type == null) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            finding.type = inferAfresh(expression, context);
        }
        return finding.type;
    }

    private Value inferAfresh(Expr expression, Context context) {
        if (expression instanceof Expr.Application || expression instanceof Expr.Reference) {
            return inferApplication(expression, context);
        } else if (expression instanceof Expr.Pi pi) {
            Universe domain = sortOf(pi.domain, context);
            return globals.sort(globals.universes.imax(domain, sortOf(pi.body, bind(pi, context))));
        } else if (expression instanceof Expr.Lambda lambda) {
            return inferLambda(lambda, context);
        } else if (expression instanceof Expr.Let let) {
            return infer(let.body, bind(let, context));
        } else if (expression instanceof Expr.Sort sort) {
            scope.check(sort.level);
            return globals.sort(globals.universes.successor(globals.generic.universe(sort.level)));
        } else if (expression instanceof Expr.Projection projection) {
            return inferProjection(projection, context);
        } else if (expression instanceof Expr.Natural) {
            Literals.requireNat(globals, scope);
            return eval(Literals.NAT, context);
        }
        sortOf(Literals.STRING, empty);
        check(Literals.SAMPLE_TEXT, empty, eval(Literals.STRING, empty));
        return eval(Literals.STRING, empty);
    }

    private Value inferApplication(Expr application, Context context) {
        Expr head = application.head();
        List<Expr> arguments = application.arguments();
        int done = 0;
        Value type;
        if (head instanceof Expr.Reference reference) {
            Telescope telescope = typeOf(reference);
            Env values = Env.empty();
            for (; done < Math.min(arguments.size(), telescope.size()); done++) {
                Expr argument = arguments.get(done);
                check(argument, context, telescope.domain(values));
                // Most proofs occur in no type, and need never be translated.
                values = values.with(telescope.isDependedOn(done) ? eval(argument, context) : globals.pi);
            }
            type = telescope.after(values);
        } else {
            type = infer(head, context);
        }
        for (; done < arguments.size(); done++) {
            Head pi = workspace.head(type);
            if (!pi.is(globals.pi)) {
                Expr function = head.apply(arguments.subList(0, done).toArray(new Expr[0]));
                throw complaints.about(function, context, "a term that is no function has an argument", type);
            }
            check(arguments.get(done), context, pi.argument(0));
            type = workspace.apply(pi.argument(1), eval(arguments.get(done), context));
        }
        return type;
    }

    private Telescope typeOf(Expr.Reference reference) {
        Telescope type = constants.get(reference);
        if (type == null) {
            scope.check(reference);
            type = globals.generic.instance(reference).type();
            constants.put(reference, type);
        }
        return type;
    }

    private Value inferLambda(Expr.Lambda outermost, Context context) {
        List<Expr> domains = new ArrayList<>();
        Env variables = Env.empty();
        Context inner = context;
        Expr body = outermost;
        for (; body instanceof Expr.Lambda lambda; body = lambda.body) {
            inner = bind(lambda, inner);
            variables = variables.with(inner.value);
            domains.add(lambda.domain);
        }
        Core type = workspace.quoteFolded(infer(body, inner), variables);
        for (int i = domains.size() - 1; i >= 0; i--) {
            type = globals.pi(draft.of(domains.get(i)), type);
        }
        return workspace.eval(type, context.env);
    }

    private Value inferProjection(Expr.Projection projection, Context context) {
        Value structureType = infer(projection.structure, context);
        Head type = workspace.head(structureType);
        Instance inductive = globals.meaning(type);
        if (inductive == null || !inductive.constant.name().equals(projection.typeName)) {
            String problem = "a projection of `" + projection.typeName + "` is taken from another type";
            throw complaints.about(projection.structure, context, problem, structureType);
        }
        Constant.Constructor constructor = globals.structures.constructorOf(projection.typeName);
        scope.constant(constructor.name());
        if (projection.field >= constructor.fields()) {
            throw new Fault("`" + projection.typeName + "` has no field of index " + projection.field);
        }
        Value structure = eval(projection.structure, context);
        if (globals.types.sortOfInductive(inductive).isZero()) {
            Telescope fields =
                    globals.instance(constructor.name(), inductive.levels).type();
            for (int i = 0; i <= projection.field; i++) {
                boolean needed = i == projection.field || fields.isDependedOn(constructor.parameters() + i);
                if (needed
                        && !globals.types.isProposition(globals.structures.fieldType(inductive, type, structure, i))) {
                    String problem = "a projection out of a proposition needs the field " + i + ", which is data";
                    throw complaints.about(projection.structure, context, problem, structureType);
                }
            }
        }
        return globals.structures.fieldType(inductive, type, structure, projection.field);
    }
}
