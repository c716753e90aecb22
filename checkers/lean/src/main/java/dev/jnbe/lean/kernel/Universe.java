package dev.jnbe.lean.kernel;

import dev.jnbe.lean.term.Name;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A level in canonical form: the maximum of bounds, none of which is below another. {@link Universes} makes one object for
 * each, so levels that are equal for all values of their parameters are identical.
 *
 * <p>The form is canonical because a bound that is below a maximum is below one of its members: give the bound's parameter a
 * huge value, its other guards 1, and all else 0.
 */
final class Universe {
    /**
     * It is 0 if one of its guards is, and otherwise the offset plus the parameter. The parameter is among the guards, and
     * without one the offset is at least 1.
     */
    record Bound(Set<Name> guards, @Nullable Name parameter, long offset) {
        boolean isAtMost(Bound other) {
            if (!guards.containsAll(other.guards)) {
                return false;
            } else if (parameter != null) {
                return parameter.equals(other.parameter) && offset <= other.offset;
            }
            return offset <= other.offset + (other.parameter == null ? 0 : 1);
        }

        // The generated methods would be linked at run time, which takes longer than checking a small file.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Bound that && isAtMost(that) && that.isAtMost(this);
        }

        @Override
        public int hashCode() {
            return (guards.hashCode() * 31 + (parameter == null ? 0 : parameter.hashCode())) * 31 + (int) offset;
        }
    }

    final Set<Bound> bounds;

    // What Universes has worked out with this on the left.
    @Nullable
    Universe successor;

    final Map<Universe, Universe> maxima = new HashMap<>();
    final Map<Universe, Universe> impredicativeMaxima = new HashMap<>();

    Universe(Set<Bound> bounds) {
        this.bounds = bounds;
    }

    boolean isZero() {
        return bounds.isEmpty();
    }

    boolean isNeverZero() {
        for (Bound bound : bounds) {
            if (bound.guards.isEmpty()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public String toString() {
        return "Sort";
    }
}
