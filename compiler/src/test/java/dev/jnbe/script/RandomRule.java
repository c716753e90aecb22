package dev.jnbe.script;

import dev.jnbe.property.Dice;
import dev.jnbe.script.Expr.Lambda;
import dev.jnbe.script.Expr.Name;
import dev.jnbe.script.Expr.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One random rule. Its right side calls earlier globals, and its own symbol only on a part of the first argument. */
final class RandomRule {
    private final Dice dice;
    private final Set<Feature> features;
    private final Signature signature;
    private final Name symbol;
    private final RandomExprs terms;
    private final List<Name> variables = new ArrayList<>();
    private final Map<Name, Integer> argumentCounts = new HashMap<>();

    RandomRule(Dice dice, Set<Feature> features, Signature signature, Name symbol) {
        this.dice = dice;
        this.features = features;
        this.signature = signature;
        this.symbol = symbol;
        this.terms = new RandomExprs(dice, features, signature, RandomScript.globalsBefore(symbol, signature));
    }

    /** Patterns of depth 0 are variables, perhaps under λs. */
    Step.Rule make(int depth) {
        List<Expr> patterns = symbol.type().parameters().subList(0, arity()).stream()
                .map(type -> pattern(type, List.of(), depth))
                .toList();
        Expr left = symbol.apply(patterns);
        if (!patterns.isEmpty() && patterns.get(0).startsWith(Role.CONSTRUCTOR)) {
            for (Expr part : patterns.get(0).arguments()) {
                if (part.startsWith(Role.PATTERN_VARIABLE)
                        && part.type().equals(symbol.type().parameter(0))) {
                    terms.offer(terms.filled(
                            symbol.apply(part),
                            symbol.type().after(symbol.type().arity()),
                            variables,
                            1));
                }
            }
        }
        List<Name> earlier = RandomScript.globalsBefore(symbol, signature).stream()
                .filter(name -> name.role() == Role.SYMBOL && name.type().canGive(Type.DATA))
                .toList();
        if (left.type().equals(Type.DATA) && !earlier.isEmpty() && dice.percent(30)) {
            Expr repeated = terms.call(dice.pick(earlier), Type.DATA, variables, dice.below(2));
            return new Step.Rule(left, Known.CONS.apply(repeated, repeated));
        }
        return new Step.Rule(left, terms.term(left.type(), variables, dice.between(0, 2)));
    }

    private int arity() {
        int most = symbol.type().arity();
        int least = features.contains(Feature.COMPETING_ARITIES)
                ? 0
                : signature.rules(symbol).stream()
                        .mapToInt(Step.Rule::arity)
                        .max()
                        .orElse(0);
        boolean full =
                symbol.role() == Role.OPERATION || dice.percent(features.contains(Feature.COMPETING_ARITIES) ? 50 : 80);
        return full ? most : Math.max(least, most - (dice.percent(85) ? 1 : 2));
    }

    private Expr pattern(Type type, List<Name> bound, int depth) {
        // A pattern for a proof or a record would tell equal values apart.
        if (depth <= 0 || !type.result().equals(Type.DATA.result()) || dice.percent(depth > 1 ? 35 : 55)) {
            return type.arity() > 0 && hasLambdas() && dice.percent(50)
                    ? lambda(type, bound, 0)
                    : variable(type, bound);
        } else if (type.equals(Type.UNARY) && features.contains(Feature.ETA) && dice.percent(30)) {
            return Known.BIND.apply(pattern(Type.UNARY, bound, depth - 1));
        } else if (type.arity() > 0 && hasLambdas() && dice.percent(55)) {
            return lambda(type, bound, depth);
        } else if (type.equals(Type.DATA)
                && features.contains(Feature.HOST_VALUES)
                && dice.percent(features.contains(Feature.VIEWS) ? 30 : 10)) {
            return terms.literal();
        }
        Set<Role> roles = dice.percent(25)
                ? Set.of(Role.SYMBOL, Role.OPERATION, Role.OPAQUE)
                : Set.of(Role.CONSTRUCTOR, Role.PROGRAM_CONSTRUCTOR);
        List<Name> heads = (dice.percent(25) && !bound.isEmpty() ? bound : signature.names())
                .stream()
                        .filter(name -> name.role() == Role.LOCAL || roles.contains(name.role()))
                        .filter(name ->
                                name.type().canGive(type) && (type.arity() == 0 || RandomExprs.canBeShort(name)))
                        .toList();
        if (heads.isEmpty()) {
            return variable(type, bound);
        }
        Name head = dice.pick(heads);
        return head.apply(head.type().parameters().subList(0, head.type().arity() - type.arity()).stream()
                .map(parameter -> pattern(parameter, bound, depth - 1))
                .toList());
    }

    private boolean hasLambdas() {
        return features.contains(Feature.LAMBDA_PATTERNS);
    }

    private Expr lambda(Type type, List<Name> bound, int depth) {
        Name variable = terms.local(type.parameter(0));
        return Lambda.over(variable, pattern(type.after(1), RandomExprs.with(bound, variable), depth));
    }

    private Expr variable(Type type, List<Name> bound) {
        // Whether a variable occurs in a term differs between terms that have different proofs.
        List<Name> arguments = dice.shuffled(bound).stream()
                .filter(name -> features.contains(Feature.EQUALITIES) || dice.percent(65))
                .toList();
        Type whole = type.from(arguments.stream().map(Name::type).toList());
        List<Name> earlier = variables.stream()
                .filter(name -> name.type().equals(whole) && argumentCounts.get(name) == arguments.size())
                .toList();
        if (!earlier.isEmpty() && features.contains(Feature.REPEATED_VARIABLES) && dice.percent(35)) {
            return dice.pick(earlier).apply(arguments);
        }
        Name variable = new Name(dice.name("X"), Role.PATTERN_VARIABLE, whole);
        variables.add(variable);
        argumentCounts.put(variable, arguments.size());
        return variable.apply(arguments);
    }
}
