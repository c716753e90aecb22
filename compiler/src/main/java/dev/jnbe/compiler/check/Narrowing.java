package dev.jnbe.compiler.check;

import dev.jnbe.compiler.core.Key;
import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.term.Operator;
import dev.jnbe.runtime.term.Scalar;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds instances of a left side in which a call is reduced by a clause, or in which conditions hold. */
final class Narrowing {
    private static final int MAX_INTEGERS = 12;
    private static final int MAX_STRINGS = 8;
    private static final int MAX_SAMPLES = 64;

    /** A case at the head of a clause can ask for ever larger instances. */
    private static final int MAX_SPLITS_PER_CLAUSE = 64;

    /**
     * An instance, and the clause that is taken in it; null where an operator computes.
     *
     * @param sampled whether it holds integers that were picked here, for which the program need not end
     */
    record Found(Instance instance, Item.@Nullable Clause clause, boolean sampled) {}

    private final Findings findings;

    Narrowing(Findings findings) {
        this.findings = findings;
    }

    /** Splits each variable that blocks the call into the cases that its clauses tell apart. */
    List<Found> reducing(Rewrite rewrite, Pattern.Node call, Instance start) {
        List<Found> found = new ArrayList<>();
        if (call.key.head().operator() != null) {
            for (Instance sample : samples(List.of(rewrite), start)) {
                if (sample.computes(call)) {
                    found.add(new Found(sample, null, true));
                }
            }
            return found;
        }
        Definition function = findings.definition(call.key);
        if (function == null || function.clauses.isEmpty()) {
            return found;
        }
        ArrayDeque<Found> pending = new ArrayDeque<>(List.of(new Found(start, null, false)));
        for (long left = (long) MAX_SPLITS_PER_CLAUSE * function.clauses.size();
                left > 0 && !pending.isEmpty();
                left--) {
            Found next = pending.remove();
            ClauseChoice.Outcome outcome = next.instance().choose(function, call);
            if (outcome instanceof ClauseChoice.Taken taken) {
                found.add(new Found(next.instance(), taken.clause(), next.sampled()));
            } else if (outcome instanceof ClauseChoice.Blocked blocked) {
                split(next, blocked, function, pending);
            }
        }
        return found;
    }

    private void split(Found parent, ClauseChoice.Blocked blocked, Definition function, ArrayDeque<Found> pending) {
        Instance instance = parent.instance();
        Pattern.Variable variable = variable(blocked.blocker(), instance);
        boolean scalar = variable == null || blocked.needed().kind() == Key.Kind.SCALAR;
        if (variable == null && blocked.head() != null) {
            variable = operand(blocked.blocker(), instance);
        }
        if (variable == null) {
            return;
        }
        Collection<Key> keys = scalar
                ? scalars(function.clauses.stream()
                        .flatMap(clause -> Stream.concat(clause.patterns().stream(), Stream.of(clause.body()))))
                : findings.types.holding(Set.of(blocked.needed())).get(0);
        for (Key key : keys) {
            pending.add(new Found(instance.with(variable, key), null, parent.sampled() || scalar));
        }
    }

    private static Pattern.@Nullable Variable variable(Excerpt term, Instance instance) {
        Key key = term.key();
        return key != null && key.kind() == Key.Kind.CALL && key.head().isFree()
                ? instance.variableNamed(key.head().name())
                : null;
    }

    /** The first variable that a stuck operator waits for. */
    private static Pattern.@Nullable Variable operand(Excerpt term, Instance instance) {
        ArrayDeque<Excerpt> pending = new ArrayDeque<>(List.of(term));
        while (!pending.isEmpty()) {
            Excerpt next = pending.remove();
            Pattern.Variable variable = variable(next, instance);
            if (variable != null) {
                return variable;
            } else if (next.term.kind(next.position) == Flat.OPERATION) {
                pending.addAll(next.arguments());
            }
        }
        return null;
    }

    /** Some instances with scalars for the open variables that the rules use as such; none if there are none. */
    List<Instance> samples(List<Rewrite> rewrites, Instance start) {
        Set<Pattern.Variable> numbers = new LinkedHashSet<>();
        List<Expr> terms = new ArrayList<>();
        for (Rewrite rewrite : rewrites) {
            List<Expr> own = new ArrayList<>(List.of(rewrite.item.left()));
            List<Expr> operands = new ArrayList<>();
            for (Item.Condition condition : rewrite.item.conditions()) {
                List<Expr> sides = List.of(condition.left(), condition.right());
                own.addAll(sides);
                operands.addAll(sides.stream().anyMatch(Expr.Literal.class::isInstance) ? sides : List.of());
            }
            subterms(own.stream()).stream()
                    .filter(Expr.Operation.class::isInstance)
                    .forEach(operation -> operands.addAll(operation.parts()));
            for (Expr operand : operands) {
                String name = operand instanceof Expr.Binder binder
                        ? binder.text()
                        : operand instanceof Expr.Name given ? given.text() : "";
                if (rewrite.item.variables().contains(name)
                        && start.resolve(rewrite.reader.variable(name)) instanceof Pattern.Variable open) {
                    numbers.add(open);
                }
            }
            terms.addAll(own);
        }
        List<Key> scalars = scalars(terms.stream());
        List<Instance> samples = numbers.isEmpty() ? List.of() : List.of(start);
        for (Pattern.Variable variable : numbers) {
            List<Instance> wider = new ArrayList<>();
            // Diagonals, so that a list that is cut short still varies every variable.
            for (int i = 0; i < Math.min(MAX_SAMPLES, samples.size() * scalars.size()); i++) {
                int row = i % samples.size();
                wider.add(samples.get(row).with(variable, scalars.get((i / samples.size() + row) % scalars.size())));
            }
            samples = wider;
        }
        return samples;
    }

    /**
     * 0, 1, 2, and the integers of the terms with their neighbours. None is negative unless one of theirs is. Terms that
     * have strings or join them add those, and a few more.
     */
    private List<Key> scalars(Stream<Expr> terms) {
        Set<BigInteger> integers = new LinkedHashSet<>(List.of(BigInteger.ZERO, BigInteger.ONE, BigInteger.TWO));
        Set<String> strings = new LinkedHashSet<>();
        for (Expr term : subterms(terms)) {
            if (term instanceof Expr.Literal literal && literal.value().isString()) {
                strings.addAll(List.of(literal.value().string(), "", "a"));
            } else if (term instanceof Expr.Operation operation && operation.operator() == Operator.JOIN) {
                strings.addAll(List.of("", "a", "b"));
            } else if (term instanceof Expr.Literal literal
                    && literal.value().integer().signum() != 0) {
                BigInteger value = literal.value().integer();
                integers.addAll(List.of(value, value.add(BigInteger.ONE), value.subtract(BigInteger.ONE)));
            }
        }
        return Stream.concat(
                        strings.stream().limit(MAX_STRINGS).map(Scalar::of),
                        integers.stream().limit(MAX_INTEGERS).map(Scalar::of))
                .map(Key::of)
                .toList();
    }

    private List<Expr> subterms(Stream<Expr> terms) {
        List<Expr> all = terms.collect(Collectors.toCollection(ArrayList::new));
        for (int i = 0; i < all.size(); i++) {
            findings.effort.spend(1);
            all.addAll(all.get(i).parts());
        }
        return all;
    }
}
