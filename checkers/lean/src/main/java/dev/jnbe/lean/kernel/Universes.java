package dev.jnbe.lean.kernel;

import dev.jnbe.lean.kernel.Universe.Bound;
import dev.jnbe.lean.term.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The algebra of levels. */
final class Universes {
    /** Nested {@code imax} can make a canonical form exponential. */
    private static final int MAX_BOUNDS = 10_000;

    private final Map<Set<Bound>, Universe> canonical = new HashMap<>();
    private final Map<Name, Universe> parameters = new HashMap<>();

    final Universe zero = maximumOf(List.of());

    Universe parameter(Name name) {
        Universe known = parameters.get(name);
        if (known == null) {
            known = maximumOf(List.of(new Bound(Set.of(name), name, 0)));
            parameters.put(name, known);
        }
        return known;
    }

    List<Universe> parameters(List<Name> names) {
        List<Universe> levels = new ArrayList<>();
        for (Name name : names) {
            levels.add(parameter(name));
        }
        return levels;
    }

    Universe successor(Universe level) {
        if (level.successor == null) {
            List<Bound> bounds = new ArrayList<>(List.of(new Bound(Set.of(), null, 1)));
            for (Bound bound : level.bounds) {
                bounds.add(new Bound(bound.guards(), bound.parameter(), bound.offset() + 1));
            }
            level.successor = maximumOf(bounds);
        }
        return level.successor;
    }

    Universe max(Universe left, Universe right) {
        Universe known = left.maxima.get(right);
        if (known == null) {
            List<Bound> bounds = new ArrayList<>(left.bounds);
            bounds.addAll(right.bounds);
            known = maximumOf(bounds);
            left.maxima.put(right, known);
        }
        return known;
    }

    /** The left side counts wherever some bound of the right side is not 0. */
    Universe imax(Universe left, Universe right) {
        Universe known = left.impredicativeMaxima.get(right);
        if (known == null) {
            List<Bound> bounds = new ArrayList<>(right.bounds);
            for (Bound condition : right.bounds) {
                for (Bound bound : left.bounds) {
                    Set<Name> guards = new HashSet<>(bound.guards());
                    guards.addAll(condition.guards());
                    bounds.add(new Bound(guards, bound.parameter(), bound.offset()));
                }
                requireFew(bounds);
            }
            known = maximumOf(bounds);
            left.impredicativeMaxima.put(right, known);
        }
        return known;
    }

    boolean isAtMost(Universe left, Universe right) {
        return max(left, right) == right;
    }

    private Universe maximumOf(List<Bound> bounds) {
        requireFew(bounds);
        Set<Bound> distinct = new HashSet<>(bounds);
        Set<Bound> highest = new HashSet<>();
        for (Bound bound : distinct) {
            if (!isBelowAnother(bound, distinct)) {
                highest.add(bound);
            }
        }
        Universe made = new Universe(highest);
        Universe known = canonical.putIfAbsent(highest, made);
        return known == null ? made : known;
    }

    private static boolean isBelowAnother(Bound bound, Set<Bound> bounds) {
        for (Bound other : bounds) {
            if (other != bound && bound.isAtMost(other)) {
                return true;
            }
        }
        return false;
    }

    private static void requireFew(List<Bound> bounds) {
        if (bounds.size() > MAX_BOUNDS) {
            throw new TooLarge("a level has more than " + MAX_BOUNDS + " cases");
        }
    }
}
