package dev.jnbe.script;

import dev.jnbe.property.Dice;
import dev.jnbe.script.Expr.Lambda;
import dev.jnbe.script.Expr.Literal;
import dev.jnbe.script.Expr.Name;
import dev.jnbe.script.Expr.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Random terms of a type. They often repeat their own parts, and often are or nearly are instances of a left side. */
final class RandomExprs {
    private static final Set<Role> ACTIVE = Set.of(Role.SYMBOL, Role.OPERATION, Role.DEFINITION, Role.HOLE, Role.VALUE);

    private final Dice dice;
    private final Set<Feature> features;
    private final Signature signature;
    private final List<Name> globals;
    private final List<Expr> repeatable = new ArrayList<>();

    RandomExprs(Dice dice, Set<Feature> features, Signature signature, List<Name> globals) {
        this.dice = dice;
        this.features = features;
        this.signature = signature;
        this.globals = globals;
    }

    /** Lets later terms have this one as a part. */
    void offer(Expr term) {
        repeatable.add(term);
    }

    Expr term(Type type, List<Name> scope, int depth) {
        if (dice.percent(25)) {
            List<Expr> again = repeatable.stream()
                    .filter(term -> term.type().equals(type))
                    .filter(term -> term.names().allMatch(name -> name.role() != Role.LOCAL || scope.contains(name)))
                    .toList();
            if (!again.isEmpty()) {
                return dice.pick(again);
            }
        }
        Expr term = newTerm(type, scope, depth);
        if (term instanceof Expr.Apply && term.size() < 20) {
            offer(term);
        }
        return term;
    }

    private Expr newTerm(Type type, List<Name> scope, int depth) {
        Predicate<Name> fits =
                name -> depth > 0 ? name.type().canGive(type) : name.type().equals(type);
        List<Name> heads = globals.stream()
                .filter(fits)
                .filter(name -> canBeShort(name) || type.arity() == 0)
                .toList();
        if (type.arity() > 0 && (heads.isEmpty() || dice.percent(50))) {
            Name variable = local(type.parameter(0));
            return Lambda.over(variable, term(type.after(1), with(scope, variable), depth));
        } else if (depth > 1 && dice.percent(10)) {
            Name variable = local(dice.pick(List.of(Type.DATA, Type.UNARY)));
            return Lambda.over(variable, term(type, with(scope, variable), depth - 1))
                    .apply(term(variable.type(), scope, depth - 1));
        }
        List<Name> locals = scope.stream()
                .filter(name -> name.type().canGive(type) && depth >= -1)
                .toList();
        List<Name> active =
                heads.stream().filter(name -> ACTIVE.contains(name.role())).toList();
        if (!locals.isEmpty() && dice.percent(depth > 0 ? 25 : 70)) {
            return filled(dice.pick(locals), type, scope, depth);
        } else if (!active.isEmpty() && dice.percent(depth > 0 ? 55 : 30)) {
            return call(dice.pick(active), type, scope, depth);
        } else if (type.equals(Type.DATA)
                && features.contains(Feature.HOST_VALUES)
                && dice.percent(features.contains(Feature.VIEWS) ? 40 : 12)) {
            return literal();
        }
        return call(dice.pick(heads), type, scope, depth);
    }

    /** A constructor of the program that is short of arguments is a λ. */
    static boolean canBeShort(Name name) {
        return name.role() != Role.PROGRAM_CONSTRUCTOR;
    }

    Literal literal() {
        return features.contains(Feature.VIEWS) && dice.percent(40)
                ? new Literal(dice.pick(List.of("", "a", "b", "ab")))
                : new Literal((long) dice.below(3));
    }

    Expr call(Name head, Type type, List<Name> scope, int depth) {
        List<Step.Rule> rules = signature.rules(head).stream()
                .filter(rule -> rule.left().type().canGive(type))
                .filter(rule -> rule.left()
                        .names()
                        .allMatch(name -> name.role() == Role.PATTERN_VARIABLE || globals.contains(name)))
                .toList();
        if (rules.isEmpty() || depth <= 0 || dice.percent(30)) {
            return filled(head, type, scope, depth);
        }
        return filled(instance(dice.pick(rules), scope, depth), type, scope, depth);
    }

    Expr instance(Step.Rule rule, List<Name> scope, int depth) {
        Map<Expr, Expr> values = new HashMap<>();
        return rule.left()
                .head()
                .apply(rule.left().arguments().stream()
                        .map(pattern -> instance(pattern, values, scope, scope, depth - 1))
                        .toList());
    }

    Expr filled(Expr function, Type type, List<Name> scope, int depth) {
        Expr term = function;
        for (Type rest = function.type(); rest.arity() > type.arity(); rest = rest.after(1)) {
            term = term.apply(term(rest.parameter(0), scope, depth - 1));
        }
        return term;
    }

    /** The inner scope also has the variables of the pattern's λs, which a true instance could not use freely. */
    private Expr instance(Expr pattern, Map<Expr, Expr> values, List<Name> outer, List<Name> inner, int depth) {
        Type type = pattern.type();
        boolean isUnderLambda = inner.size() > outer.size();
        if (isUnderLambda && pattern.startsWith(Role.PATTERN_VARIABLE) && dice.percent(35)) {
            return term(type, inner.subList(outer.size(), inner.size()), dice.below(2));
        } else if (dice.percent(8)) {
            return term(type, inner, depth);
        } else if (features.contains(Feature.VIEWS)
                && type.equals(Type.DATA)
                && !pattern.startsWith(Role.PATTERN_VARIABLE)
                && dice.percent(60)) {
            return inOtherForm(pattern).orElseGet(() -> instance(pattern, values, outer, inner, depth));
        } else if (pattern.startsWith(Role.PATTERN_VARIABLE)) {
            if (!values.containsKey(pattern.head())) {
                values.put(pattern.head(), term(pattern.head().type(), outer, depth));
            }
            return values.get(pattern.head()).apply(pattern.arguments());
        } else if (pattern instanceof Lambda
                || (type.arity() > 0 && dice.percent(features.contains(Feature.ETA) ? 70 : 15))) {
            Name variable = local(type.parameter(0));
            Expr body = pattern instanceof Lambda lambda ? lambda.open(variable) : pattern.apply(variable);
            return Lambda.over(variable, instance(body, values, outer, with(inner, variable), depth));
        }
        return pattern.head()
                .apply(pattern.arguments().stream()
                        .map(part -> instance(part, values, outer, inner, depth))
                        .toList());
    }

    /** For a literal its view, and for a constructor a literal that stands for it. */
    private Optional<Expr> inOtherForm(Expr pattern) {
        if (pattern instanceof Literal literal) {
            return Optional.of(Reference.view(literal));
        }
        return Stream.generate(this::literal)
                .limit(10)
                .filter(literal -> Reference.view(literal).head().equals(pattern.head()))
                .map(Expr.class::cast)
                .findFirst();
    }

    Name local(Type type) {
        return new Name(dice.name("l"), Role.LOCAL, type);
    }

    static List<Name> with(List<Name> scope, Name variable) {
        return Stream.concat(scope.stream(), Stream.of(variable)).toList();
    }
}
