package dev.jnbe.script;

import dev.jnbe.Desk;
import dev.jnbe.Workspace;
import dev.jnbe.compiler.optimise.Optimisation;
import dev.jnbe.compiler.tier.Settings;
import dev.jnbe.property.Dice;
import dev.jnbe.property.Tally;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;

/** Replays one random script in each tier, with passes on and off, and with other looks and orders of solving each time. */
final class Replays {
    private static final Set<Optimisation> ALL = EnumSet.allOf(Optimisation.class);
    private static final Duration PATIENCE_WHILE_SHRINKING = Duration.ofSeconds(1);

    private Replays() {}

    /** Those that are given, and by chance some of those that any rule system may have. */
    static Set<Feature> features(Dice dice, Feature... given) {
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        features.addAll(List.of(given));
        // Competing arities have a definite meaning only where nothing compares functions.
        boolean competing = features.contains(Feature.COMPETING_ARITIES);
        for (Feature feature : List.of(Feature.ETA, Feature.LAMBDA_PATTERNS, Feature.REPEATED_VARIABLES)) {
            if (dice.percent(competing ? 10 : feature == Feature.ETA ? 30 : 75)) {
                features.add(feature);
            }
        }
        return features;
    }

    static void check(
            Dice dice, Tally tally, Set<Feature> features, BiFunction<Workspace<Type>, Set<Feature>, Replay> replays) {
        Script script = RandomScript.of(dice, features);
        Judge judge = new Judge(replays, features);
        Optimisation off = dice.pick(List.of(Optimisation.values()));
        check(judge, script, new Settings(ALL, Integer.MAX_VALUE), tally);
        for (Settings settings : List.of(
                new Settings(
                        ALL,
                        dice.pick(List.of(Integer.MAX_VALUE, Settings.standard().threshold()))),
                new Settings(ALL, 0),
                new Settings(ALL, dice.pick(List.of(1, 2, 3, 5, 9, 20))),
                new Settings(
                        dice.percent(50) ? Set.of() : EnumSet.complementOf(EnumSet.of(off)),
                        dice.pick(List.of(0, 3))))) {
            check(judge, script.varied(dice), settings, tally);
        }
    }

    private static void check(Judge judge, Script script, Settings settings, Tally tally) {
        judge.fault(script, settings, Desk.PATIENCE, tally).ifPresent(original -> {
            List<Judge.Fault> seen = new ArrayList<>(List.of(original));
            Script small = Shrinker.shrink(
                    script, candidate -> judge.fault(candidate, settings, PATIENCE_WHILE_SHRINKING, new Tally())
                            .filter(fault -> fault.kind().equals(original.kind()))
                            .map(seen::add)
                            .orElse(false));
            String passes = settings.optimisations().equals(ALL) ? "all passes" : "passes " + settings.optimisations();
            throw new AssertionError("%s, at threshold %d with %s\n%s\n%s"
                    .formatted(
                            original.kind(),
                            settings.threshold(),
                            passes,
                            seen.get(seen.size() - 1).details(),
                            small));
        });
    }
}
