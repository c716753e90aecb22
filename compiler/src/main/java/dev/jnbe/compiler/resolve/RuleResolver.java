package dev.jnbe.compiler.resolve;

import dev.jnbe.compiler.load.SourceFile;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.link.Heading;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.text.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Resolves a rule. On its left side the pattern variables become {@code Binder}s, and λ-bound names stay names. */
final class RuleResolver extends TermResolver {
    private final Item.Rule rule;
    private final Set<String> variables;
    private final Set<String> matched = new LinkedHashSet<>();
    private boolean onLeft = true;

    RuleResolver(Declarations declarations, SourceFile file, Item.Rule rule, Definition owner) {
        super(declarations, file, rule.place().source(), owner);
        this.rule = rule;
        this.variables = new HashSet<>(rule.variables());
    }

    Item.Rule resolve() {
        Expr left = pattern(rule.left());
        onLeft = false;
        for (String variable : matched) {
            bind(variable);
        }
        Expr right = term(rule.right());
        List<Item.Condition> conditions = new ArrayList<>();
        for (Item.Condition condition : rule.conditions()) {
            conditions.add(condition(condition));
        }
        bound.restore(0);
        return new Item.Rule(new ArrayList<>(matched), left, right, conditions, rule.place());
    }

    @Override
    Expr name(Expr.Name name) {
        if (bound.find(name.text()) == null && variables.contains(name.text())) {
            error(name, "`" + name.text() + "` is not on the left side of the rule, so nothing gives it a value");
            return name;
        }
        if (onLeft && bound.find(name.text()) == null && meaning(name) == null && !Names.isDigits(name.text())) {
            error(name, "`" + name.text() + "` is not declared; if it is a pattern variable, list it after `forall`");
            variables.add(name.text());
            matched.add(name.text());
            return name;
        }
        return super.name(name);
    }

    private Expr pattern(Expr pattern) {
        Run.poll();
        Expr head = pattern.head();
        List<Expr> arguments = pattern.arguments();
        if (head instanceof Expr.Name name
                && bound.find(name.text()) == null
                && (variables.contains(name.text()) || name.text().equals(Expr.Binder.WILDCARD))) {
            return variable(name, arguments);
        }
        Expr result = head(head, arguments.size());
        for (Expr argument : arguments) {
            result = new Expr.Apply(result, pattern(argument), pattern.at());
        }
        return result;
    }

    private Expr head(Expr head, int arguments) {
        if (head instanceof Expr.Operation operation) {
            return new Expr.Operation(
                    operation.operator(), pattern(operation.left()), pattern(operation.right()), head.at());
        }
        if (head instanceof Expr.Lambda lambda && arguments == 0) {
            int depth = bound.depth();
            bind(lambda.parameter());
            Expr body = pattern(lambda.body());
            bound.restore(depth);
            return new Expr.Lambda(lambda.parameter(), body, head.at());
        }
        if (!(head instanceof Expr.Name || head instanceof Expr.Builtin || head instanceof Expr.Literal)) {
            error(
                    head,
                    "not a pattern: a rule can match constructors, integers, strings, stuck calls, operators and λs");
            return head;
        }
        Declarations.Meaning meaning = meaning(head);
        String text = head instanceof Expr.Name name ? name.text() : head instanceof Expr.Builtin b ? b.text() : "";
        if (meaning != null && meaning.kind() == Heading.Kind.CONSTRUCTOR && bound.find(text) == null) {
            checkFields(head, text, meaning.arity(), arguments);
        }
        return term(head);
    }

    private Expr variable(Expr.Name name, List<Expr> arguments) {
        Set<String> distinct = new HashSet<>();
        for (Expr argument : arguments) {
            if (!(argument instanceof Expr.Name given
                    && bound.find(given.text()) != null
                    && distinct.add(given.text()))) {
                error(
                        argument,
                        "the pattern variable `" + name.text()
                                + "` can be applied only to distinct names that the pattern's λs bind");
                break;
            }
        }
        Expr.Binder binder = new Expr.Binder(name.text(), name.at());
        if (!binder.isWildcard()) {
            matched.add(name.text());
        }
        return Expr.apply(binder, arguments);
    }
}
