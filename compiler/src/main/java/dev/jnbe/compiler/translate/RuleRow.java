package dev.jnbe.compiler.translate;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.Key;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.compiler.core.Primitive;
import dev.jnbe.compiler.core.Rewriter;
import dev.jnbe.compiler.core.Sort;
import dev.jnbe.compiler.match.Exits;
import dev.jnbe.compiler.match.MatchCompiler;
import dev.jnbe.compiler.match.Row;
import dev.jnbe.compiler.match.Step;
import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.link.Heading;
import dev.jnbe.runtime.link.Link;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.term.Laws;
import dev.jnbe.runtime.term.Scalar;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns one rule into steps: the shape of its left side, then its comparisons, then its conditions. */
final class RuleRow {
    private static final int UP_TO_ETA = 1;

    /** A pattern that is compared by conversion once the variables have their values. */
    private record Postponed(Expr pattern, Node.Var subject, List<Fresh> lambdas) {}

    /** A λ of the pattern, and the variable that stands for its parameter. */
    record Fresh(String name, Node.Var variable) {}

    private final Globals globals;
    private final Symbol owner;
    private final Definition.Rule rule;
    private final Terms terms;
    private final Set<Step> taken = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Step> comparisons = new ArrayList<>();
    private final ArrayDeque<Postponed> postponed = new ArrayDeque<>();
    private final Map<String, Node.Var> variables = new LinkedHashMap<>();
    private final List<Node.Var> available = new ArrayList<>();
    private @Nullable OperandPlan plan;

    /** After each choice of operands, the rest of the rule is a match of its own. */
    private Occurrences occurrences;

    private List<Step> steps = new ArrayList<>();
    private int choices;

    RuleRow(Globals globals, Occurrences occurrences, Symbol owner, Definition.Rule rule) {
        this.globals = globals;
        this.occurrences = occurrences;
        this.owner = owner;
        this.rule = rule;
        this.terms = new Terms(globals, rule.file().isStrict());
    }

    /** With {@code bounce} the rule returns a thunk of its right side, so that its function needs no depth counter. */
    Row build(List<Node.Var> parameters, boolean bounce) {
        List<Expr> patterns = parts(rule.item().left());
        for (int i = 0; i < patterns.size(); i++) {
            match(patterns.get(i), parameters.get(i), List.of());
        }
        return conclude(bounce);
    }

    /** The same for a symbol with laws. See {@link OperandPlan#versions}. */
    Row build(Node.Var operands, int version) {
        plan().addTop(new OperandPatterns(rule.item().left(), owner, operands, List.of(), true), version);
        return conclude(false);
    }

    private OperandPlan plan() {
        plan = plan == null ? new OperandPlan(this, globals, rule.item(), variables) : plan;
        return plan;
    }

    private Row conclude(boolean bounce) {
        while (!postponed.isEmpty() || (plan != null && !plan.isDone())) {
            if (plan == null || plan.isDone()) {
                compare(postponed.remove());
                continue;
            }
            OperandPlan.Choice choice = plan.advance();
            if (choice != null) {
                return search(choice);
            }
        }
        takeComparisons();
        bindVariables(terms);
        for (Item.Condition condition : rule.item().conditions()) {
            require(condition);
        }
        Node right = rightSide();
        Node.Var leftOver = plan == null ? null : plan.leftOver;
        if (leftOver != null) {
            List<Node> joined = List.of(terms.deferred(rightSide()), Primitive.SHARE.with(1, leftOver));
            right = new Node.If(Primitive.IS_SPENT.of(leftOver), right, globals.apply(owner, joined, false));
        }
        right = terms.reduced(right);
        return row(bounce ? Nodes.delay(right) : right);
    }

    private Node rightSide() {
        Node right = terms.term(rule.item().right());
        return rule.item().conditions().isEmpty() ? right : new Reuse(false).visit(right);
    }

    /** A search gets the result in a list, to tell it from a failure without evaluating it. */
    private Row row(Node result) {
        available.addAll(variables.values());
        return new Row(steps, false, available, choices == 0 ? result : prelude(Head.CONS, result, prelude(Head.NIL)));
    }

    private Node prelude(String constructor, Node... fields) {
        return new Node.Construct(globals.symbol(new Expr.Builtin(constructor, 0)), List.of(fields));
    }

    private void takeComparisons() {
        for (Step comparison : comparisons) {
            take(comparison);
        }
    }

    private Row search(OperandPlan.Choice choice) {
        takeComparisons();
        List<Step> before = steps;
        steps = new ArrayList<>();
        occurrences = new Occurrences();
        choices++;
        Node.Var chosen = new Node.Var("chosen");
        Node.Var others = new Node.Var("others");
        choice.group().pool = others;
        match(choice.pattern(), chosen, choice.group().lambdas);
        Node rest = MatchCompiler.compile(List.of(conclude(true)), new Exits(prelude(Head.NIL), prelude(Head.FALSE)));
        choices--;
        steps = before;
        List<Node> arguments = Nodes.concat(choice.arguments(), List.of(Nodes.lambda(List.of(chosen, others), rest)));
        Node.Var result = new Node.Var("result", Sort.VALUE_OR_FAILURE);
        compute(new Step.Compute(result, new Node.Prim(choice.search(), arguments, choice.operand())));
        take(new Step.Check(Primitive.IS_ABSTRACTED.of(result)));
        return row(result);
    }

    /** The value of an operation that may make the rule fail. */
    Node.Var attempt(Node.Prim operation) {
        Node.Var value = compute(occurrences.compute(operation));
        check(Primitive.IS_ABSTRACTED.of(value));
        return value;
    }

    void check(Node.Prim test) {
        take(occurrences.check(test));
    }

    private static List<Expr> parts(Expr call) {
        return call instanceof Expr.Operation operation
                ? List.of(operation.left(), operation.right())
                : call.arguments();
    }

    private void bindVariables(Terms scope) {
        for (Map.Entry<String, Node.Var> variable : variables.entrySet()) {
            scope.bind(variable.getKey(), variable.getValue());
        }
    }

    private void take(Step step) {
        if (taken.add(step)) {
            steps.add(step);
        }
    }

    private Node.Var compute(Step.Compute step) {
        take(step);
        available.add(step.variable());
        return step.variable();
    }

    static @Nullable Fresh find(Expr name, List<Fresh> lambdas) {
        for (int i = lambdas.size() - 1; i >= 0 && name instanceof Expr.Name given; i--) {
            if (lambdas.get(i).name().equals(given.text())) {
                return lambdas.get(i);
            }
        }
        return null;
    }

    void match(Expr pattern, Node.Var subject, List<Fresh> lambdas) {
        Run.poll();
        Expr head = pattern.head();
        Fresh bound = find(head, lambdas);
        if (head instanceof Expr.Binder binder) {
            variable(binder, pattern.arguments(), subject, lambdas);
        } else if (pattern instanceof Expr.Lambda lambda) {
            Node.Var fresh = compute(occurrences.fresh(subject));
            Node.Var body = compute(occurrences.compute(terms.deferred(Nodes.apply(subject, List.of(fresh)))));
            match(lambda.body(), body, Nodes.concat(lambdas, List.of(new Fresh(lambda.parameter(), fresh))));
        } else if (pattern instanceof Expr.Literal literal) {
            test(subject, Key.of(literal.value()), List.of(), lambdas);
        } else if (pattern instanceof Expr.Operation operation) {
            test(subject, Key.of(globals.operator(operation.operator())), parts(pattern), lambdas);
        } else if (bound != null && pattern == head) {
            take(occurrences.check(Primitive.ARE_CONVERTIBLE.with(UP_TO_ETA, subject, bound.variable())));
        } else {
            Symbol symbol = bound == null && (head instanceof Expr.Name || head instanceof Expr.Builtin)
                    ? globals.symbol(head)
                    : null;
            call(pattern, symbol, subject, lambdas);
        }
    }

    private void call(Expr pattern, @Nullable Symbol symbol, Node.Var subject, List<Fresh> lambdas) {
        List<Expr> arguments = pattern.arguments();
        if (symbol == null || arguments.size() > symbol.arity()) {
            Expr.Apply apply = (Expr.Apply) pattern;
            test(subject, Key.APPLIED, List.of(apply.function(), apply.argument()), lambdas);
        } else if (arguments.size() < symbol.arity()
                || (symbol.arity() == 0 && symbol.heading().kind() == Heading.Kind.FUNCTION)) {
            postponed.add(new Postponed(pattern, subject, lambdas));
        } else if (symbol.heading().laws() != Laws.NONE) {
            Node.Var pool = attempt(Primitive.OPERANDS.of(subject, new Node.Global(Link.Kind.SYMBOL, symbol)));
            plan().add(new OperandPatterns(pattern, symbol, pool, lambdas, false));
        } else {
            test(subject, Key.of(symbol), arguments, lambdas);
        }
    }

    private void test(Node.Var subject, Key key, List<Expr> parts, List<Fresh> lambdas) {
        List<Node.Var> fields = occurrences.fields(subject, key);
        steps.add(new Step.Test(subject, key, fields, 0));
        for (int i = 0; i < parts.size(); i++) {
            match(parts.get(i), fields.get(i), lambdas);
        }
    }

    private void variable(Expr.Binder binder, List<Expr> arguments, Node.Var subject, List<Fresh> lambdas) {
        if (binder.isWildcard()) {
            return;
        }
        Node.Var value = subject;
        if (!lambdas.isEmpty()) {
            List<Node.Var> allowed = new ArrayList<>();
            List<Node.Var> forbidden = new ArrayList<>();
            for (Expr argument : arguments) {
                allowed.add(requireNonNull(find(argument, lambdas)).variable());
            }
            for (Fresh lambda : lambdas) {
                if (!allowed.contains(lambda.variable())) {
                    forbidden.add(lambda.variable());
                }
            }
            Step.Compute step = occurrences.compute(Primitive.ABSTRACTION.of(
                    subject, Nodes.frame(allowed), Nodes.frame(forbidden), new Node.Global(Link.Kind.SYMBOL, owner)));
            value = compute(step);
            take(occurrences.check(Primitive.IS_ABSTRACTED.of(value)));
        }
        Node.Var earlier = variables.putIfAbsent(binder.text(), value);
        if (earlier != null) {
            comparisons.add(occurrences.check(Primitive.ARE_CONVERTIBLE.with(UP_TO_ETA, earlier, value)));
        }
    }

    /** A function that is short of arguments. */
    private void compare(Postponed waiting) {
        Unknowns unknowns = new Unknowns(waiting.pattern(), variables.keySet());
        if (unknowns.isEmpty()) {
            Node value = scopeOf(waiting).term(waiting.pattern());
            comparisons.add(occurrences.check(Primitive.ARE_CONVERTIBLE.with(UP_TO_ETA, waiting.subject(), value)));
            return;
        }
        Symbol head = globals.symbol(waiting.pattern().head());
        // A call of the rule's own function would try this rule again, so that one is matched as a stuck call.
        if (head != owner && head.heading().kind() == Heading.Kind.FUNCTION && !unknowns.isAnyApplied()) {
            solve(waiting, unknowns);
            return;
        }
        // No name of a source has a space in it.
        Expr.Name parameter = new Expr.Name(" " + waiting.lambdas().size(), 0);
        Expr expanded = new Expr.Lambda(parameter.text(), new Expr.Apply(waiting.pattern(), parameter, 0), 0);
        match(expanded, waiting.subject(), waiting.lambdas());
    }

    private void solve(Postponed waiting, Unknowns unknowns) {
        List<Node.Var> forbidden = new ArrayList<>();
        for (Fresh lambda : waiting.lambdas()) {
            forbidden.add(lambda.variable());
        }
        Node.Var solution = compute(occurrences.compute(Primitive.SOLUTION.with(
                unknowns.variables.size(),
                scopeOf(waiting).term(unknowns.abstracted()),
                new Node.Literal(Scalar.of(unknowns.wildcards.size())),
                waiting.subject(),
                Nodes.frame(forbidden))));
        take(occurrences.check(Primitive.IS_ABSTRACTED.of(solution)));
        int index = 1;
        for (String variable : unknowns.variables) {
            variables.put(variable, compute(occurrences.compute(Primitive.ITEM.with(index++, solution))));
        }
    }

    private Terms scopeOf(Postponed waiting) {
        Terms scope = new Terms(globals, rule.file().isStrict());
        bindVariables(scope);
        for (Fresh lambda : waiting.lambdas()) {
            scope.bind(lambda.name(), lambda.variable());
        }
        return scope;
    }

    private void require(Item.Condition condition) {
        Node left = new Reuse(true).visit(terms.term(condition.left()));
        Node right = new Reuse(true).visit(terms.term(condition.right()));
        Key key = keyOf(right) != null ? keyOf(right) : keyOf(left);
        if (condition.equal() && key != null && (keyOf(right) != null ? left : right) instanceof Node.Var subject) {
            // Rules that test one value against different constants then share a switch.
            test(subject, key, List.of(), List.of());
        } else {
            Primitive test = condition.equal() ? Primitive.ARE_CONVERTIBLE : Primitive.ARE_APART;
            take(occurrences.check(test.with(rule.file().usesEta() ? UP_TO_ETA : 0, left, right)));
        }
    }

    private static @Nullable Key keyOf(Node constant) {
        if (constant instanceof Node.Construct construct && construct.children().isEmpty()) {
            return Key.of(construct.constructor());
        }
        return constant instanceof Node.Literal literal ? Key.of(literal.value()) : null;
    }

    /** Gives each call in a condition a step of its own, which other rules and this rule's right side can share. */
    private final class Reuse extends Rewriter {
        private final boolean inCondition;

        Reuse(boolean inCondition) {
            this.inCondition = inCondition;
        }

        @Override
        protected Node visit(Node node) {
            if (inCondition && node instanceof Node.Delay delay) {
                return isCall(delay.body()) ? visit(delay.body()) : node;
            }
            boolean binds = node instanceof Node.Lambda || node instanceof Node.Let || node instanceof Node.Define;
            if (inCondition && binds) {
                return node instanceof Node.Lambda ? node : compute(occurrences.compute(terms.deferred(node)));
            }
            Node simpler = visitChildren(node);
            if (!isCall(simpler)) {
                return simpler;
            }
            Node value = terms.deferred(simpler);
            Step.Compute step = inCondition ? occurrences.compute(value) : occurrences.computed(value);
            return step != null && (inCondition || taken.contains(step)) ? compute(step) : simpler;
        }

        @Override
        protected Node visitChild(Node parent, int index, Node child) {
            Node result = visit(child);
            return result instanceof Node.Delay delay && delay.body() instanceof Node.Var ? delay.body() : result;
        }

        private static boolean isCall(Node node) {
            return node instanceof Node.Call
                    || node instanceof Node.Apply
                    || (node instanceof Node.Prim prim
                            && (prim.primitive() == Primitive.OPERATE
                                    || prim.primitive() == Primitive.EVALUATED_CONSTANT));
        }
    }
}
