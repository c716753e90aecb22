package dev.jnbe.compiler.tier;

import dev.jnbe.compiler.optimise.Optimisation;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * How code is compiled. Only tests and benchmarks use other settings than the default.
 *
 * @param threshold how many calls make a function hot: 0 compiles all that runs, and the largest int nothing
 */
public record Settings(Set<Optimisation> optimisations, int threshold) {
    /** Interpreting so many calls costs about as much as compiling a small function. */
    private static final int THRESHOLD = 2000;

    /** The system property that names the optimisations to leave out, with commas between. */
    private static final String WITHOUT = "jnbe.without";

    public static Settings standard() {
        Set<Optimisation> all = new HashSet<>(List.of(Optimisation.values()));
        String without = System.getProperty(WITHOUT, "");
        for (String name : without.isEmpty() ? new String[0] : without.split(",", -1)) {
            all.remove(Optimisation.valueOf(name));
        }
        return new Settings(all, Integer.getInteger("jnbe.threshold", THRESHOLD));
    }

    public boolean hasRuns() {
        return optimisations.contains(Optimisation.RUNS);
    }
}
