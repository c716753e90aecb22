package dev.jnbe.bench.process;

import java.util.List;
import java.util.function.IntConsumer;

/**
 * Calls of the API that cost far more than their number if they are served plainly. Each checks its own answer. It is also the
 * main class of a JVM that makes them, given a name and a size.
 */
public record Cliff(String name, int size, IntConsumer calls) {
    static final List<Cliff> ALL = List.of(
            new Cliff("aliases", 20_000, WorkspaceCliffs::aliases),
            new Cliff("projections", 20_000, WorkspaceCliffs::projections),
            new Cliff("rule-first", 20_000, WorkspaceCliffs::ruleFirst),
            new Cliff("folded-loop", 10_000_000, WorkspaceCliffs::foldedLoop),
            new Cliff("hole-chain", 200, WorkspaceCliffs::holeChain),
            new Cliff("graph-compared", 20_000, WorkspaceCliffs::graphCompared),
            new Cliff("graph-walked", 20_000, WorkspaceCliffs::graphWalked),
            new Cliff("cold-rules", 20_000, WorkspaceCliffs::coldRules),
            new Cliff("other-holes", 20_000, WorkspaceCliffs::otherHoles),
            new Cliff("extend-types", 4000, ExtensionCliffs::withTypes),
            new Cliff("extend-files", 4000, ExtensionCliffs::withFiles));

    public static void main(String[] arguments) {
        ALL.stream()
                .filter(cliff -> cliff.name.equals(arguments[0]))
                .findFirst()
                .orElseThrow()
                .calls
                .accept(Integer.parseInt(arguments[1]));
    }

    static void check(boolean holds) {
        if (!holds) {
            throw new IllegalStateException("a wrong answer");
        }
    }
}
