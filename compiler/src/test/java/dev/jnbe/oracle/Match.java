package dev.jnbe.oracle;

import dev.jnbe.oracle.Tree.Kind;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** One attempt to match the patterns of a clause, a branch or a rule. */
final class Match {
    /** Of several positions, the one that is last here decides. */
    enum Outcome {
        MATCHES,
        BLOCKED,
        FAILS
    }

    final Map<String, Tree> bindings = new HashMap<>();
    final Outcome outcome;

    private final Reducer reducer;
    private final List<String> variables;
    private final boolean upToEta;
    private final Ways ways;

    Match(Reducer reducer, List<String> variables, List<Tree> patterns, List<Tree> terms, boolean upToEta) {
        this(reducer, variables, upToEta, new Ways(), match -> match.all(patterns, terms, List.of()));
    }

    private Match(Reducer reducer, List<String> variables, boolean upToEta, Ways ways, Function<Match, Outcome> work) {
        this.ways = ways;
        this.upToEta = upToEta;
        this.reducer = reducer;
        this.variables = variables;
        this.outcome = work.apply(this);
    }

    /** One way of matching a rule of a symbol with its arguments, or if it has laws, with these operands. */
    static Match ofRule(Reducer reducer, Script.Equation rule, String name, List<Tree> terms, Ways ways) {
        return new Match(
                reducer,
                rule.variables(),
                true,
                ways,
                match -> reducer.script.laws.containsKey(name)
                        ? match.divided(name, rule.patterns(), terms, List.of())
                        : match.all(rule.patterns(), terms, List.of()));
    }

    private Outcome divided(String symbol, List<Tree> patterns, List<Tree> operands, List<String> locals) {
        List<List<Tree>> sides = ways.divide(operands);
        boolean matches = !sides.get(0).isEmpty() && !sides.get(1).isEmpty();
        for (int i = 0; matches && i < 2; i++) {
            Tree pattern = patterns.get(i);
            List<Tree> side = sides.get(i);
            matches = (side.size() > 1 && pattern.isCall(symbol, 2))
                    ? divided(symbol, pattern.arguments(), side, locals) == Outcome.MATCHES
                    : (side.size() == 1 || variables.contains(pattern.head().text))
                            && one(pattern, Reducer.joined(symbol, side), locals) == Outcome.MATCHES;
        }
        return blockedUnless(matches);
    }

    /** {@code locals} are the variables of the pattern's λs around this position. */
    private Outcome all(List<Tree> patterns, List<Tree> terms, List<String> locals) {
        Outcome worst = Outcome.MATCHES;
        for (int i = 0; i < patterns.size() && worst != Outcome.FAILS; i++) {
            worst = Collections.max(List.of(worst, one(patterns.get(i), terms.get(i), locals)));
        }
        return worst;
    }

    private Outcome one(Tree pattern, Tree term, List<String> locals) {
        if (pattern.kind == Kind.LAMBDA) {
            List<String> local = List.of(reducer.fresh());
            return one(
                    pattern.rebind(local).part(0), term.apply(Tree.name(local.get(0))), Script.concat(locals, local));
        } else if (variables.contains(pattern.head().text)) {
            return blockedUnless(bind(pattern, term, locals));
        } else if (reducer.isShort(pattern)) {
            return blockedUnless(convertible(pattern, term, true));
        }
        Tree value = reducer.evaluate(term);
        if (upToEta && (value.kind == Kind.LAMBDA || reducer.isShort(value))) {
            value = reducer.normalise(value).etaContracted();
        }
        if (reducer.hasLaws(pattern) && value.isCall(pattern.head().text, 2)) {
            return divided(pattern.head().text, pattern.arguments(), reducer.operands(value), locals);
        }
        if (value.kind == pattern.kind
                && value.head().text.equals(pattern.head().text)
                && value.arguments().size() == pattern.arguments().size()) {
            return all(pattern.arguments(), value.arguments(), locals);
        }
        return reducer.isData(pattern) && reducer.isData(value) ? Outcome.FAILS : Outcome.BLOCKED;
    }

    private static Outcome blockedUnless(boolean matches) {
        return matches ? Outcome.MATCHES : Outcome.BLOCKED;
    }

    private boolean bind(Tree pattern, Tree term, List<String> locals) {
        List<String> parameters =
                pattern.arguments().stream().map(local -> local.text).toList();
        Tree value = locals.isEmpty() ? term : Tree.lambda(parameters, reducer.normalise(term));
        Tree earlier = bindings.putIfAbsent(pattern.head().text, value);
        return Collections.disjoint(value.freeNames, locals) && (earlier == null || convertible(earlier, value, true));
    }

    boolean satisfies(Script.Condition condition) {
        Tree left = reducer.normalise(condition.left().substitute(bindings));
        Tree right = reducer.normalise(condition.right().substitute(bindings));
        boolean convertible = same(left, right, reducer.script.eta);
        return condition.equal()
                ? convertible
                : clash(left, right) || (isClosed(left) && isClosed(right) && !convertible);
    }

    private boolean convertible(Tree left, Tree right, boolean eta) {
        return same(reducer.normalise(left), reducer.normalise(right), eta);
    }

    private static boolean same(Tree left, Tree right, boolean eta) {
        return Notation.withLevels(eta ? left.etaReduced() : left)
                .equals(Notation.withLevels(eta ? right.etaReduced() : right));
    }

    private boolean clash(Tree left, Tree right) {
        return reducer.isData(left)
                && reducer.isData(right)
                && (!left.head().text.equals(right.head().text)
                        || IntStream.range(0, left.arguments().size())
                                .anyMatch(i -> clash(
                                        left.arguments().get(i),
                                        right.arguments().get(i))));
    }

    private boolean isClosed(Tree normalForm) {
        return reducer.script.arities.keySet().containsAll(normalForm.freeNames);
    }
}
