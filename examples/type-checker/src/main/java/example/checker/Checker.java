package example.checker;

import dev.jnbe.Core;
import dev.jnbe.Env;
import dev.jnbe.Head;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.Term;
import dev.jnbe.Value;
import dev.jnbe.Workspace;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** A bidirectional checker for dependent types. It turns the terms that are written into {@link Core} terms. */
final class Checker {
    /** Since {@code U : U}, a well-typed term may have no normal form. */
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private record Typed(Core term, Value type) {}

    private final Workspace<Tag> workspace = JnbeCompiler.create()
            .compile("")
            .evaluator()
            .withEta(true)
            .withTimeout(PATIENCE)
            .workspace();
    private final Unifier unifier = new Unifier(workspace);
    private final Map<String, Value> globals = new HashMap<>();
    private final Map<Value, Value> types = new HashMap<>();
    private final Map<String, Value> primitives = Primitives.declare(workspace);
    private final Value universe = primitives.get("U");
    private final Value pi = primitives.get("Pi");
    private final Search search = new Search(workspace, unifier, pi);

    /** The types of {@code U} and {@code Pi} cannot be checked without themselves. */
    Checker() {
        Core u = Core.of(universe);
        Core family = arrow(Core.variable(0), u);
        declare("U", universe, universe);
        declare("Pi", pi, workspace.eval(arrow(u, arrow(family, u)), Env.empty()));
        workspace.setEqualities(new TypedEqualities(workspace, primitives, types));
    }

    private void declare(String name, Value global, Value type) {
        globals.put(name, global);
        types.put(global, type);
    }

    private Core arrow(Core domain, Core codomain) {
        return Core.of(pi).apply(domain, Core.lambda("x", codomain));
    }

    /** Checks an item and defines it, so that later types can compute with it. */
    void add(Item item) {
        String name = item.name();
        if (globals.containsKey(name)) {
            throw new TypeError(name + " is already defined");
        }
        // An item that was refused may have left holes.
        unifier.finish();
        Value type = eval(Scope.EMPTY, check(Scope.EMPTY, Term.parse(item.type()), universe));
        Optional<Core> body = item.body().map(text -> check(Scope.EMPTY, Term.parse(text), type));
        if (!unifier.finish()) {
            throw new TypeError("nothing determines one of its holes");
        }
        Value global = body.isPresent()
                ? workspace.define(name, body.get())
                : primitives.containsKey(name) ? primitives.get(name) : workspace.defineOpaque(name);
        declare(name, global, type);
        if (item.isInstance()) {
            search.addInstance(global, type);
        }
    }

    private Value eval(Scope scope, Core term) {
        return workspace.eval(term, scope.variables());
    }

    private Core check(Scope scope, Term term, Value expected) {
        if (term.kind() == Term.Kind.NAME && term.name().equals("_")) {
            return unifier.hole(scope);
        } else if (term.kind() == Term.Kind.NAME && term.name().equals("auto")) {
            return search.find(scope, expected).orElseThrow(() -> new TypeError("no instances give " + show(expected)));
        } else if (term.kind() == Term.Kind.LAMBDA) {
            Head type = asPi(expected, term);
            String name = term.binders().get(0);
            String shown = scope.find(name).isPresent() ? name + "'" : name;
            Value variable = workspace.variable(Tag.of(shown, type.argument(0)));
            Scope inner = scope.bind(variable, name, type.argument(0));
            return Core.lambda(name, check(inner, term.parts().get(0), workspace.apply(type.argument(1), variable)));
        }
        Typed actual = infer(scope, term);
        if (!unifier.unify(actual.type(), expected)) {
            throw new TypeError(term + " has type " + show(actual.type()) + ", not " + show(expected));
        }
        return actual.term();
    }

    private Typed infer(Scope scope, Term term) {
        return switch (term.kind()) {
            case NAME ->
                scope.find(term.name())
                        .map(local -> new Typed(Core.variable(local.index()), local.type()))
                        .or(() -> Optional.ofNullable(globals.get(term.name()))
                                .map(global -> new Typed(Core.of(global), types.get(global))))
                        .orElseThrow(() -> new TypeError(term + " is not defined"));
            case INTEGER -> {
                if (term.integer().signum() < 0) {
                    throw new TypeError(term + " is not a natural number");
                }
                yield new Typed(Core.of(workspace.integer(term.integer())), primitives.get("Nat"));
            }
            case APPLICATION -> {
                Typed function = infer(scope, term.parts().get(0));
                Head type = asPi(function.type(), term.parts().get(0));
                Core argument = check(scope, term.parts().get(1), type.argument(0));
                yield new Typed(
                        function.term().apply(argument), workspace.apply(type.argument(1), eval(scope, argument)));
            }
            default -> throw new TypeError("cannot infer a type for " + term);
        };
    }

    /** Its arguments are the domain, and a function from an argument to the type of the result. */
    private Head asPi(Value type, Term function) {
        Head head = workspace.head(type);
        if (!head.is(pi)) {
            throw new TypeError(function + " is used as a function, but its type is " + show(type));
        }
        return head;
    }

    private Core show(Value type) {
        return workspace.quoteFolded(type, Env.empty());
    }
}
