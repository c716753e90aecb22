package dev.jnbe.property;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes random terms and patterns. Each is a name or stands in parentheses, which is what {@link Shrinker} cuts at. */
final class RandomTerms {
    private static final List<BigInteger> EDGES = Stream.of(7, 10, 31, 32, 62, 63, 63, 63, 64)
            .map(BigInteger.ONE::shiftLeft)
            .toList();

    private final Dice dice;
    private final int illTypedPercent;
    private final int endlessPercent;

    RandomTerms(Dice dice) {
        this.dice = dice;
        this.illTypedPercent = dice.pick(List.of(0, 1, 3, 10));
        this.endlessPercent = dice.pick(List.of(0, 0, 2, 6));
    }

    static String group(String... words) {
        return "(" + String.join(" ", words) + ")";
    }

    static String call(String head, List<String> arguments) {
        return arguments.isEmpty() ? head : group(head, String.join(" ", arguments));
    }

    String term(Sort wanted, Scope scope, int depth) {
        Sort sort = dice.percent(illTypedPercent) ? Sort.any(dice) : wanted;
        if (dice.percent(endlessPercent)) {
            return endless();
        } else if (depth <= 0) {
            Optional<Scope.Entry> entry = scope.find(dice, sort, false).filter(found -> dice.percent(80));
            return entry.map(Scope.Entry::text).orElseGet(() -> value(sort, scope, 0));
        }
        int below = depth - dice.between(1, 2);
        return switch (dice.below(20)) {
            case 0, 1, 2, 3 -> value(sort, scope, depth);
            case 4, 5 -> match(scope, below, inner -> term(sort, inner, below));
            case 6 ->
                group(
                        "if",
                        term(Sort.BOOL, scope, below),
                        "then",
                        term(sort, scope, below),
                        "else",
                        term(sort, scope, below));
            case 7, 8 -> let(scope, below, inner -> term(sort, inner, below));
            case 9 -> {
                Sort parameter = Sort.any(dice);
                yield group(term(parameter.to(sort), scope, below), term(parameter, scope, below));
            }
            case 10 -> localRecursion(sort, scope, below);
            case 11 -> {
                Sort repeated = Sort.anyData(dice);
                yield term(sort, scope.with(term(repeated, scope, Math.max(1, below)), repeated), below + 1);
            }
            case 12 -> special(sort, scope, below);
            default ->
                scope.find(dice, sort, true)
                        .map(head -> applied(head, sort, scope, below))
                        .orElseGet(() -> value(sort, scope, depth));
        };
    }

    private String endless() {
        return dice.pick("omega", "omega", "(let w = w in w)", "(let w n = w (n + 1) in w 0)");
    }

    String applied(Scope.Entry head, Sort sort, Scope scope, int depth) {
        List<String> arguments = new ArrayList<>();
        for (Sort rest = head.sort(); !rest.equals(sort); rest = rest.result()) {
            arguments.add(term(rest.parameter(), scope, depth));
        }
        return call(head.text(), arguments);
    }

    /** A λ, an operation or a constructor. */
    String value(Sort sort, Scope scope, int depth) {
        if (sort.isFunction()) {
            String name = binder();
            return group("\\" + name + ".", term(sort.result(), scope.with(name, sort.parameter()), depth - 1));
        } else if (sort.equals(Sort.INT)) {
            return depth <= 0 ? integer() : operation(dice.pick("+", "+", "-", "-", "*", "/", "%"), scope, depth);
        } else if (sort.equals(Sort.BOOL) && depth > 0) {
            return operation(dice.pick("==", "!=", "<", "<=", ">", ">="), scope, depth);
        }
        Sort.Constructor chosen = dice.pick(sort.constructors());
        Sort.Constructor constructor = depth < 0 ? sort.constructors().get(0) : chosen;
        return call(
                constructor.name(),
                constructor.fields().stream()
                        .map(field -> depth <= 0 && dice.percent(50)
                                ? value(field, scope, -1)
                                : term(field, scope, depth - 1))
                        .toList());
    }

    /** Some names are used again and again, so that binders hide each other and free variables. */
    private String binder() {
        return dice.percent(25) ? dice.pick("x", "y", "a") : dice.name("v");
    }

    private String operation(String operator, Scope scope, int depth) {
        return group(term(Sort.INT, scope, depth - 1), operator, term(Sort.INT, scope, depth - 2));
    }

    String integer() {
        BigInteger magnitude = dice.percent(85)
                ? BigInteger.valueOf(dice.below(4))
                : dice.pick(EDGES).add(BigInteger.valueOf(dice.between(-2, 1)));
        return dice.percent(15) ? "(-" + magnitude + ")" : magnitude.toString();
    }

    /** Data on which a recursion ends: closed, or now and then open at the bottom. */
    String data(Sort sort, Scope scope, int size) {
        if (sort.equals(Sort.INT)) {
            return String.valueOf(size);
        } else if (size <= 0) {
            return dice.percent(15) ? term(sort, scope, 0) : value(sort, scope, -1);
        }
        Sort.Constructor last = sort.constructors().get(sort.constructors().size() - 1);
        return call(
                last.name(),
                last.fields().stream()
                        .map(field -> field.equals(sort)
                                ? data(
                                        sort,
                                        scope,
                                        size - dice.between(1, last.fields().size()))
                                : term(field, scope, 0))
                        .toList());
    }

    String let(Scope scope, int depth, Function<Scope, String> body) {
        String name = dice.name("v");
        Sort sort = Sort.any(dice);
        return group("let", name, "=", term(sort, scope, depth), "in", body.apply(scope.with(name, sort)));
    }

    String match(Scope scope, int depth, Function<Scope, String> body) {
        Sort sort = Sort.anyData(dice);
        List<String> branches = new ArrayList<>();
        List<Sort.Constructor> constructors = new ArrayList<>(sort.constructors());
        boolean flat = !constructors.isEmpty() && dice.percent(60);
        for (int left = flat ? constructors.size() : dice.between(1, 4); left > 0; left--) {
            List<Scope.Entry> bound = new ArrayList<>();
            String pattern = flat
                    ? fields(constructors.remove(dice.below(left)), 0, bound)
                    : pattern(sort, left == 1 && dice.percent(70) ? 0 : 2, bound);
            branches.add(pattern + " -> " + body.apply(scope.with(bound)));
        }
        return group("case", term(sort, scope, depth), "of {", String.join("; ", branches), "}");
    }

    String pattern(Sort sort, int depth, List<Scope.Entry> bound) {
        if (depth > 0 && !sort.isFunction() && dice.percent(75)) {
            return sort.equals(Sort.INT) ? integer() : fields(dice.pick(sort.constructors()), depth - 1, bound);
        } else if (dice.percent(15)) {
            return "_";
        }
        bound.add(new Scope.Entry(dice.name("v"), sort));
        return bound.get(bound.size() - 1).text();
    }

    String fields(Sort.Constructor constructor, int depth, List<Scope.Entry> bound) {
        return call(
                constructor.name(),
                constructor.fields().stream()
                        .map(field -> pattern(field, depth, bound))
                        .toList());
    }

    /** A {@code fix} or a recursive {@code let} that captures its surroundings, and a call of it. */
    private String localRecursion(Sort sort, Scope scope, int depth) {
        String self = dice.name("go");
        String carried = dice.name("v");
        String guard = dice.name("v");
        Sort carriedSort = dice.percent(50) ? sort : Sort.any(dice);
        Sort guardSort = dice.pick(List.of(Sort.NAT, Sort.INT));
        Scope inner = scope.with(carried, carriedSort).with(guard, guardSort);
        String smaller = guardSort.equals(Sort.INT) ? group(guard, "- 1") : dice.name("v");
        String again = group(self, term(carriedSort, inner, depth), smaller);
        String step = dice.percent(35) ? again : around(again, sort, inner, depth);
        String base = term(sort, inner, depth - 1);
        String body = guardSort.equals(Sort.INT)
                ? group("if", guard, "<= 0 then", base, "else", step)
                : group("case", guard, "of { Z ->", base, "; S", smaller, "->", step, "}");
        String start = term(carriedSort, scope, depth);
        if (dice.percent(50)) {
            String argument = dice.percent(70) ? data(guardSort, scope, dice.below(4)) : term(guardSort, scope, depth);
            return group(group("fix", self, carried, guard + ".", body), start, argument);
        }
        return group(
                "let", self, carried, guard, "=", body, "in", self, start, data(guardSort, Scope.EMPTY, dice.below(4)));
    }

    /** A term that is likely to use a recursive call: under a constructor, as an operand, or anywhere. */
    String around(String call, Sort sort, Scope scope, int depth) {
        Scope inner = scope.with(call, sort);
        if (sort.equals(Sort.INT) && dice.percent(50)) {
            return group(term(sort, inner, depth - 1), dice.pick("+", "-", "*"), call);
        } else if (sort.constructors().size() > 1 && !sort.equals(Sort.BOOL) && dice.percent(60)) {
            Sort.Constructor last = sort.constructors().get(sort.constructors().size() - 1);
            return call(
                    last.name(),
                    last.fields().stream()
                            .map(field -> field.equals(sort) && dice.percent(80) ? call : term(field, inner, depth - 1))
                            .toList());
        }
        return term(sort, inner, depth + 1);
    }

    private String special(Sort sort, Scope scope, int depth) {
        String inner = term(sort, scope, depth);
        String other = dice.percent(endlessPercent * 15) ? endless() : term(Sort.any(dice), scope, depth);
        return switch (dice.below(8)) {
            case 0 -> group("fst", group(inner, ",", other));
            case 1 -> group("snd", group(other, ",", inner));
            case 2 -> group("(\\t e. t)", inner, other);
            case 3 -> group(dice.pick("k1", "k2"), inner);
            case 4 -> group("(\\f z. f (f z)) (\\f z. f (f z))", term(sort.to(sort), scope, depth), inner);
            case 5 -> group("(\\p. p (\\t e. e))", group("(\\l r s. s l r)", other, inner));
            case 6 -> group(dice.pick("Pair", "Cons", "Node Leaf"), inner);
            default -> {
                String cycle = dice.name("v");
                String knot = group("Pair", inner, endlessPercent > 0 ? cycle : group("\\u.", cycle));
                yield group("let", cycle, "=", knot, "in fst", group("snd", cycle, endlessPercent > 0 ? "" : "0"));
            }
        };
    }
}
