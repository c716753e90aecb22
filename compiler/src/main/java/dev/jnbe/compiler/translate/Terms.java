package dev.jnbe.compiler.translate;

import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.compiler.core.Primitive;
import dev.jnbe.compiler.core.Sort;
import dev.jnbe.compiler.match.Exits;
import dev.jnbe.compiler.match.MatchCompiler;
import dev.jnbe.compiler.match.Row;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.link.Link;
import dev.jnbe.runtime.link.Prelude;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.term.Environment;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Flattener;
import dev.jnbe.runtime.term.Scalar;
import dev.jnbe.runtime.trace.Probe;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Translates resolved terms. This is where the strategy is decided: lazy code delays its arguments and lets. */
final class Terms {
    /** What a bound name stands for. The name of a fixpoint also knows the body, to call it directly. */
    private static final class Local {
        final Node.Var variable;
        Node.@Nullable Var fixBody;
        int fixArity;
        boolean used;

        Local(Node.Var variable) {
            this.variable = variable;
        }
    }

    private final Globals globals;
    private final boolean strict;
    private final Environment<Local> locals = new Environment<>();

    Terms(Globals globals, boolean strict) {
        this.globals = globals;
        this.strict = strict;
    }

    Local bind(String name, Node.Var variable) {
        Local local = new Local(variable);
        locals.bind(name, local);
        return local;
    }

    void bind(List<Expr.Binder> binders, List<Node.Var> values) {
        for (int i = 0; i < binders.size(); i++) {
            if (!binders.get(i).isWildcard()) {
                bind(binders.get(i).text(), values.get(i));
            }
        }
    }

    private Node.Var bindNew(String name) {
        return bind(name, new Node.Var(name)).variable;
    }

    /** The result of a reduction, which a metered program counts. */
    Node reduced(Node result) {
        return globals.isMetered() ? new Node.Let(new Node.Var("_"), Primitive.BURN.of(), result) : result;
    }

    /** In lazy code, a thunk. What this class builds there has only cheap parts, so they need no second look. */
    Node deferred(Node node) {
        return strict || node instanceof Node.Construct || node instanceof Node.Close ? node : Nodes.delay(node);
    }

    Node term(Expr term) {
        return term(term, null);
    }

    /** {@code blocked}, if given, gives the result when a case at the head of the term is stuck. */
    Node term(Expr term, @Nullable Exits blocked) {
        Run.poll();
        if (term instanceof Expr.Literal literal) {
            return new Node.Literal(literal.value());
        } else if (term instanceof Expr.Operation operation) {
            Symbol symbol = globals.operator(operation.operator());
            Node left = term(operation.left());
            Node right = term(operation.right());
            return symbol.unit() == Prelude.UNIT
                    ? reduced(Primitive.OPERATE.with(operation.operator().ordinal(), left, right))
                    : globals.apply(symbol, List.of(left, right), strict);
        } else if (term instanceof Expr.Case match) {
            return match(match, blocked);
        }
        int depth = locals.depth();
        Node result;
        if (term instanceof Expr.Lambda) {
            result = lambda(term);
        } else if (term instanceof Expr.Let let) {
            result = let(let, blocked);
        } else if (term instanceof Expr.Fix fix) {
            result = fix(fix);
        } else {
            result = application(term);
        }
        locals.restore(depth);
        return result;
    }

    private Node application(Expr term) {
        List<Node> arguments = new ArrayList<>();
        for (Expr argument : term.arguments()) {
            arguments.add(deferred(term(argument)));
        }
        Expr head = term.head();
        Local local = head instanceof Expr.Name name
                ? locals.find(name.text())
                : head instanceof Expr.Binder binder ? locals.find(binder.text()) : null;
        if (local != null) {
            local.used = true;
            return local.fixBody != null && arguments.size() >= local.fixArity
                    ? unfold(local, local.fixBody, arguments)
                    : Nodes.apply(local.variable, arguments);
        }
        return head instanceof Expr.Name || head instanceof Expr.Builtin
                ? globals.apply(head, arguments, strict)
                : Nodes.apply(term(head), arguments);
    }

    private Node lambda(Expr term) {
        List<Node.Var> parameters = new ArrayList<>();
        Expr body = term;
        for (; body instanceof Expr.Lambda lambda; body = lambda.body()) {
            parameters.add(bindNew(lambda.parameter()));
        }
        return Nodes.lambda(parameters, reduced(term(body)));
    }

    private Node let(Expr.Let let, @Nullable Exits blocked) {
        Local self = bind(let.name(), new Node.Var(let.name()));
        Node value = term(let.value());
        if (value instanceof Node.Lambda function) {
            return new Node.Define(self.variable, Function.Role.LOCAL, function, term(let.body(), blocked));
        }
        value = self.used ? Primitive.KNOT.of(new Node.Lambda(List.of(self.variable), value)) : deferred(value);
        return new Node.Let(bindNew(let.name()), value, term(let.body(), blocked));
    }

    private Node fix(Expr.Fix fix) {
        Node.Var body = new Node.Var(fix.self());
        Local self = bind(fix.self(), new Node.Var(fix.self()));
        self.fixBody = body;
        self.fixArity = fix.parameters().size();
        List<Node.Var> parameters = new ArrayList<>(List.of(self.variable));
        for (String parameter : fix.parameters()) {
            parameters.add(bindNew(parameter));
        }
        Expr inner = fix.body();
        return new Node.Define(
                body,
                Function.Role.LOCAL,
                Nodes.lambda(parameters, reduced(term(inner))),
                Primitive.FIX.with(self.fixArity, body));
    }

    /** A fixpoint's call of itself: a direct call of its body if the guard allows it. */
    private static Node unfold(Local self, Node.Var body, List<Node> arguments) {
        int guard = self.fixArity - 1;
        List<Node.Var> values = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            values.add(new Node.Var("argument", i == guard ? Sort.EVALUATED : Sort.VALUE));
        }
        Node result = new Node.If(
                Primitive.UNFOLDS.of(self.variable, values.get(guard)),
                Nodes.apply(body, Nodes.concat(List.of(self.variable), values)),
                Nodes.apply(self.variable, values));
        for (int i = arguments.size() - 1; i >= 0; i--) {
            Node value = arguments.get(i);
            if (i == guard) {
                value = Primitive.FORCE.of(value instanceof Node.Delay delay ? delay.body() : value);
            }
            result = new Node.Let(values.get(i), value, result);
        }
        return result;
    }

    /**
     * A case that can be stuck in the result keeps its branches as local functions, for readback to enter. The match
     * calls them too, and inlining then gives it its own copies.
     */
    private Node match(Expr.Case match, @Nullable Exits blocked) {
        Node scrutinee = term(match.scrutinee());
        Node.Var subject = new Node.Var("subject");
        Occurrences occurrences = new Occurrences();
        List<Row> rows = new ArrayList<>();
        List<Node.Var> names = new ArrayList<>();
        List<Node.Lambda> functions = new ArrayList<>();
        for (Expr.Branch branch : match.branches()) {
            Patterns patterns = new Patterns(globals, occurrences);
            patterns.match(branch.pattern(), subject);
            List<Node.Var> variables = new ArrayList<>();
            for (Expr.Binder binder : patterns.binders) {
                variables.add(new Node.Var(binder.text()));
            }
            int depth = locals.depth();
            bind(patterns.binders, blocked != null ? patterns.values : variables);
            Node body = isProbe(match) ? term(branch.body(), blocked) : reduced(term(branch.body(), blocked));
            locals.restore(depth);
            if (blocked == null) {
                functions.add(Nodes.lambda(variables, body));
                names.add(new Node.Var("branch"));
                body = Nodes.enter(names.get(names.size() - 1), patterns.values);
            }
            rows.add(new Row(patterns.steps, true, blocked != null ? patterns.named() : patterns.values, body));
        }
        Node result = MatchCompiler.compile(
                rows, blocked != null ? blocked : new Exits(stuckCase(match, subject, names), null));
        for (int i = names.size() - 1; i >= 0; i--) {
            result = new Node.Define(names.get(i), Function.Role.BRANCH, functions.get(i), result);
        }
        boolean inspected = !(match.branches().get(0).pattern() instanceof Expr.Binder);
        return new Node.Let(subject, inspected ? scrutinee : deferred(scrutinee), result);
    }

    /** Tracing burns no fuel. */
    private static boolean isProbe(Expr.Case match) {
        return match.scrutinee().head() instanceof Expr.Builtin builtin
                && builtin.text().equals(Probe.NAME);
    }

    private static Node stuckCase(Expr.Case match, Node.Var subject, List<Node.Var> branches) {
        Expr filler = new Expr.Literal(Scalar.of(0), 0);
        List<Expr.Branch> patterns = new ArrayList<>();
        for (Expr.Branch branch : match.branches()) {
            patterns.add(new Expr.Branch(branch.pattern(), filler));
        }
        Node shape = new Node.Pooled(new Link(Link.Kind.SHAPE, Flattener.flatten(new Expr.Case(filler, patterns, 0))));
        Node.Var function = new Node.Var("stuck");
        Node.Var scrutinee = new Node.Var("scrutinee");
        Node body = Primitive.STUCK_CASE.of(shape, scrutinee, Nodes.frame(branches));
        return new Node.Define(
                function,
                Function.Role.COLD,
                new Node.Lambda(List.of(scrutinee), body),
                Nodes.apply(function, List.of(subject)));
    }
}
