package dev.jnbe.oracle;

import dev.jnbe.oracle.Script.Equation;
import dev.jnbe.oracle.Tree.Kind;
import dev.jnbe.runtime.term.Laws;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The meaning of the language, by substitution. Where the language leaves open how much is evaluated, it evaluates the
 * most: so if it finds an answer, the product must find it too. It recurses freely, and needs a large stack.
 */
public final class Reducer {
    private static final int MAX_STEPS = 30_000;
    private static final int MAX_DIGITS = 500;

    private static final class GaveUp extends RuntimeException {
        private static final long serialVersionUID = 1;

        GaveUp() {
            super(null, null, false, false);
        }
    }

    final Script script;
    private final boolean strict;

    /** Substitution shares arguments, so remembering their values gives call by need. */
    private final IdentityHashMap<Tree, Tree> values = new IdentityHashMap<>();

    private int steps;
    private int variables;

    private Reducer(Script script, boolean strict) {
        this.script = script;
        this.strict = strict;
    }

    /** The printed normal form, unless it takes too many steps. */
    public static Optional<String> answer(Script script, Tree query, boolean strict) {
        try {
            Tree result = new Reducer(script, strict).normalise(query);
            return Optional.of(Notation.withLevels(script.eta ? result.etaReduced() : result));
        } catch (GaveUp tooLong) {
            return Optional.empty();
        }
    }

    Tree normalise(Tree term) {
        Tree value = evaluate(term);
        if (isShort(value)) {
            String parameter = fresh();
            return Tree.lambda(List.of(parameter), normalise(value.apply(Tree.name(parameter))));
        }
        return normaliseParts(value);
    }

    private Tree normaliseParts(Tree value) {
        if (hasLaws(value)) {
            // This order is not the product's, so it serves only for comparing.
            Comparator<Tree> order = Comparator.comparing((Tree operand) -> Notation.withLevels(operand.etaReduced()))
                    .thenComparing(Notation::withLevels);
            return joined(
                    value.head().text,
                    operands(value).stream().map(this::normalise).sorted(order).toList());
        }
        Tree open = value.rebind(value.binders.stream().map(binder -> fresh()).toList());
        return switch (open.kind) {
            case APPLY -> normaliseParts(open.part(0)).apply(normalise(open.part(1)));
            case BRANCH -> open.with(List.of(open.part(0), normalise(open.part(1))));
            case CASE -> inDeclarationOrder(open.map(this::normalise));
            default -> open.map(this::normalise);
        };
    }

    private Tree inDeclarationOrder(Tree match) {
        List<Tree> parts = new ArrayList<>(match.parts);
        List<Tree> branches = parts.subList(1, parts.size());
        Set<String> seen = new HashSet<>();
        for (Tree branch : branches) {
            Tree pattern = branch.part(0);
            if (!script.constructors.containsKey(pattern.head().text)
                    || !seen.add(pattern.head().text)
                    || !pattern.arguments().stream().allMatch(field -> branch.binders.contains(field.text))) {
                return match;
            }
        }
        List<String> order = List.copyOf(script.constructors.keySet());
        branches.sort(
                Comparator.comparing(branch -> order.indexOf(branch.part(0).head().text)));
        return match.with(parts);
    }

    /** The weak head normal form. */
    Tree evaluate(Tree term) {
        step();
        Tree value = values.get(term);
        if (value == null) {
            value = reduce(term);
            if (value.text.length() > MAX_DIGITS) {
                throw new GaveUp();
            }
            values.put(term, value);
            values.put(value, value);
        }
        return value;
    }

    private void step() {
        if (++steps > MAX_STEPS) {
            throw new GaveUp();
        }
    }

    private Tree reduce(Tree term) {
        return switch (term.kind) {
            case INTEGER, STRING, LAMBDA, FIX, BRANCH -> term;
            case NAME -> call(term);
            case APPLY -> {
                Tree function = evaluate(term.part(0));
                Tree argument = passed(term.part(1));
                yield function.kind == Kind.LAMBDA
                        ? evaluate(function.part(0).substitute(Map.of(function.binders.get(0), argument)))
                        : call(function.apply(argument));
            }
            case OPERATION -> {
                Tree operation = term.map(this::evaluate);
                yield arithmetic(operation).orElseGet(() -> rewrite(operation));
            }
            case LET, CASE -> enter(term, Map.of(), false).map(this::evaluate).orElse(term);
        };
    }

    private Tree passed(Tree argument) {
        return strict ? evaluate(argument) : argument;
    }

    /** Goes on with a head that is not a λ, when it has just got one more argument. */
    private Tree call(Tree call) {
        Tree head = call.head();
        List<Tree> arguments = call.kind == Kind.APPLY ? call.arguments() : List.of();
        if (head.kind == Kind.FIX && arguments.size() == head.binders.size() - 1 && isData(evaluate(call.part(1)))) {
            Map<String, Tree> bindings = new HashMap<>(Map.of(head.binders.get(0), head));
            IntStream.range(0, arguments.size()).forEach(i -> bindings.put(head.binders.get(i + 1), arguments.get(i)));
            return evaluate(head.part(0).substitute(bindings));
        }
        return head.kind == Kind.NAME && arguments.size() == script.arities.getOrDefault(head.text, -1)
                ? rewrite(call)
                : call;
    }

    /** Tries the clauses of a saturated call, and then its rules. */
    private Tree rewrite(Tree call) {
        String name = call.head().text;
        Optional<Tree> computed = script.importsText && Texts.FUNCTIONS.contains(name)
                ? Texts.call(name, call.part(1), this)
                : Optional.empty();
        if (computed.isPresent()) {
            return evaluate(computed.get());
        }
        for (Equation clause : script.clauses(name)) {
            Match match = new Match(this, clause.variables(), clause.patterns(), call.arguments(), false);
            if (match.outcome == Match.Outcome.MATCHES) {
                Optional<Tree> body =
                        script.isRecursive(name) || !script.rules(name).isEmpty()
                                ? enter(clause.body(), match.bindings, true)
                                : Optional.of(clause.body().substitute(match.bindings));
                if (body.isPresent()) {
                    return evaluate(body.get());
                }
            }
            if (match.outcome != Match.Outcome.FAILS) {
                break;
            }
        }
        for (Equation rule : script.rules(name)) {
            List<Tree> terms = hasLaws(call) ? operands(call) : call.arguments();
            Ways ways = new Ways();
            do {
                step();
                List<List<Tree>> takenAndLeft =
                        script.laws.get(name) == Laws.ASSOCIATIVE ? ways.divide(terms) : List.of(terms, List.of());
                Match match = Match.ofRule(this, rule, name, takenAndLeft.get(0), ways);
                if (match.outcome == Match.Outcome.MATCHES
                        && rule.conditions().stream().allMatch(match::satisfies)) {
                    Tree result = rule.body().substitute(match.bindings);
                    return evaluate(joined(name, Script.concat(List.of(result), takenAndLeft.get(1))));
                }
            } while (ways.next());
        }
        return call;
    }

    boolean hasLaws(Tree call) {
        return script.laws.containsKey(call.head().text) && call.isCall(call.head().text, 2);
    }

    /** The evaluated operands of a call that has laws. */
    List<Tree> operands(Tree call) {
        String symbol = call.head().text;
        List<Tree> operands = new ArrayList<>();
        for (Tree argument : call.arguments()) {
            Tree value = evaluate(argument);
            boolean nested = script.laws.get(symbol) == Laws.ASSOCIATIVE && value.isCall(symbol, 2);
            operands.addAll(nested ? operands(value) : List.of(value));
        }
        return operands;
    }

    static Tree joined(String symbol, List<Tree> operands) {
        return operands.size() == 1
                ? operands.get(0)
                : Tree.name(symbol).apply(operands.get(0)).apply(joined(symbol, operands.subList(1, operands.size())));
    }

    /** Goes past a let or a case, or past all at the head of the term as it is written. Empty if a case is stuck. */
    private Optional<Tree> enter(Tree term, Map<String, Tree> outer, boolean all) {
        if (term.kind != Kind.LET && term.kind != Kind.CASE) {
            return Optional.of(term.substitute(outer));
        }
        Map<String, Tree> inner = new HashMap<>(outer);
        Optional<Tree> body = term.kind == Kind.LET ? bind(term, inner) : select(term, inner);
        return body.flatMap(next -> all ? enter(next, inner, true) : Optional.of(next.substitute(inner)));
    }

    private Optional<Tree> bind(Tree let, Map<String, Tree> bindings) {
        String name = let.binders.get(0);
        Tree itself = let.with(List.of(let.part(0), Tree.name(name))).substitute(bindings);
        bindings.put(name, passed(itself.part(0).substitute(Map.of(name, itself))));
        return Optional.of(let.part(1));
    }

    private Optional<Tree> select(Tree term, Map<String, Tree> bindings) {
        Tree scrutinee = passed(term.part(0).substitute(bindings));
        for (Tree branch : term.parts.subList(1, term.parts.size())) {
            Match match = new Match(this, branch.binders, List.of(branch.part(0)), List.of(scrutinee), false);
            if (match.outcome == Match.Outcome.MATCHES) {
                bindings.putAll(match.bindings);
                return Optional.of(branch.part(1));
            } else if (match.outcome == Match.Outcome.BLOCKED) {
                break;
            }
        }
        return Optional.empty();
    }

    private static Optional<Tree> arithmetic(Tree operation) {
        if (operation.parts.stream().allMatch(operand -> operand.kind == Kind.STRING)) {
            return Texts.operate(operation);
        }
        if (operation.text.equals("++")
                || !operation.parts.stream().allMatch(operand -> operand.kind == Kind.INTEGER)
                || ("/%".contains(operation.text) && operation.part(1).text.equals("0"))) {
            return Optional.empty();
        }
        BigInteger left = new BigInteger(operation.part(0).text);
        BigInteger right = new BigInteger(operation.part(1).text);
        int order = left.compareTo(right);
        return Optional.of(
                switch (operation.text) {
                    case "+" -> Tree.integer(left.add(right));
                    case "-" -> Tree.integer(left.subtract(right));
                    case "*" -> Tree.integer(left.multiply(right));
                    case "/" -> Tree.integer(quotient(left, right));
                    case "%" -> Tree.integer(left.subtract(quotient(left, right).multiply(right)));
                    case "!=" -> truth(order != 0);
                    default -> truth(operation.text.contains(order < 0 ? "<" : order > 0 ? ">" : "="));
                });
    }

    private static BigInteger quotient(BigInteger left, BigInteger right) {
        return new BigDecimal(left)
                .divide(new BigDecimal(right), 0, RoundingMode.FLOOR)
                .toBigInteger();
    }

    static Tree truth(boolean holds) {
        return Tree.name(holds ? "True" : "False");
    }

    /** Whether this is an integer, a string, or a constructor with just its fields. */
    boolean isData(Tree value) {
        Integer fields = script.constructors.get(value.head().text);
        return value.kind == Kind.INTEGER
                || value.kind == Kind.STRING
                || (fields != null && value.arguments().size() == fields);
    }

    /** Whether this is a function, symbol or constructor that is short of arguments. */
    boolean isShort(Tree value) {
        return value.head().kind == Kind.NAME
                && value.arguments().size() < script.arities.getOrDefault(value.head().text, 0);
    }

    /** The names are equally long, so that they sort as their binders do. */
    String fresh() {
        return "?" + (100_000_000 + variables++);
    }
}
