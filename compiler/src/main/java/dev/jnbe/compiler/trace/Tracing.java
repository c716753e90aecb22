package dev.jnbe.compiler.trace;

import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.compiler.tier.SourceCode;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.jar.StoredUnit;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.link.Unit;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.term.Scalar;
import dev.jnbe.runtime.trace.Probe;
import dev.jnbe.runtime.trace.Site;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/**
 * Copies a program, with a call of the {@link Probe} before each right side. The copy is an ordinary program, so every tier
 * runs it, and none has a test for whether it is traced.
 */
public final class Tracing {
    /** No name of a source has a space in it. */
    private static final String VALUES = " values";

    private final Probe probe = new Probe();

    private Tracing() {}

    public static Linkage of(Linkage program) {
        Tracing tracing = new Tracing();
        Linkage copy = tracing.probe.linkTo(Linkage.prelude(program.isMetered()));
        for (Unit unit : program.units()) {
            Unit next = unit.code() instanceof SourceCode code
                    ? code.relink(tracing::probed, copy)
                    : ((StoredUnit) unit.code()).linkTo(copy);
            copy = next.linkage();
        }
        return copy;
    }

    private Definition probed(Definition definition) {
        Definition copy = definition.emptyCopy();
        for (Item.Clause clause : definition.clauses) {
            copy.clauses.add(definition.isStandIn() ? clause : probed(clause, definition));
        }
        for (Definition.Rule rule : definition.rules) {
            Item.Rule item = rule.item();
            int site = probe.add(new Site(
                    definition.name,
                    item.place(),
                    item.variables(),
                    item.left(),
                    item.right(),
                    rule.file().isRec()));
            Expr right = after(site, list(item.variables()), item.right());
            copy.rules.add(new Definition.Rule(
                    new Item.Rule(item.variables(), item.left(), right, item.conditions(), item.place()), rule.file()));
        }
        return copy;
    }

    private Item.Clause probed(Item.Clause clause, Definition definition) {
        List<String> variables = new ArrayList<>();
        ArrayDeque<Expr> pending = new ArrayDeque<>(clause.patterns());
        while (!pending.isEmpty()) {
            Expr part = pending.pop();
            if (part instanceof Expr.Binder binder && !binder.isWildcard()) {
                variables.add(binder.text());
            }
            pending.addAll(part.parts());
        }
        List<Expr> arguments = new ArrayList<>(clause.patterns());
        List<String> parameters = new ArrayList<>();
        Expr body = clause.body();
        while (arguments.size() < definition.arity() && body instanceof Expr.Lambda lambda) {
            parameters.add(lambda.parameter());
            arguments.add(new Expr.Name(lambda.parameter(), 0));
            body = lambda.body();
        }
        variables.addAll(parameters);
        // As a built-in name, the function's is not taken for a variable's.
        Expr call = Expr.apply(new Expr.Builtin(definition.name, 0), arguments);
        Expr shown = definition.wrapped() == null ? body : new Expr.Name("<built in>", 0);
        int site =
                probe.add(new Site(definition.name, clause.place(), variables, call, shown, definition.file.isRec()));
        Expr probed = definition.keepsCallsFolded()
                ? new Expr.Let(VALUES, list(variables), inBranches(site, body), 0)
                : after(site, list(variables), body);
        return new Item.Clause(clause.name(), clause.patterns(), Expr.lambda(parameters, probed, 0), clause.place());
    }

    /** A stuck case at the head of such a clause blocks it, so it has fired only once a branch is taken. */
    private static Expr inBranches(int site, Expr body) {
        Run.poll();
        if (body instanceof Expr.Let let) {
            return new Expr.Let(let.name(), let.value(), inBranches(site, let.body()), let.at());
        } else if (body instanceof Expr.Case match) {
            List<Expr.Branch> branches = new ArrayList<>();
            for (Expr.Branch branch : match.branches()) {
                branches.add(new Expr.Branch(branch.pattern(), inBranches(site, branch.body())));
            }
            return new Expr.Case(match.scrutinee(), branches, match.at());
        }
        return after(site, new Expr.Name(VALUES, 0), body);
    }

    /** {@code case probe site values of { 0 -> result }}, which leaves the result in tail position. */
    private static Expr after(int site, Expr values, Expr result) {
        Expr call = Expr.apply(new Expr.Builtin(Probe.NAME, 0), List.of(new Expr.Literal(Scalar.of(site), 0), values));
        return new Expr.Case(call, List.of(new Expr.Branch(new Expr.Literal(Scalar.of(0), 0), result)), result.at());
    }

    private static Expr list(List<String> variables) {
        return Expr.list(
                variables.stream().<Expr>map(name -> new Expr.Name(name, 0)).toList(), 0);
    }
}
