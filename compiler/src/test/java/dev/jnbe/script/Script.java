package dev.jnbe.script;

import dev.jnbe.property.Dice;
import dev.jnbe.script.Expr.Name;
import dev.jnbe.script.Step.Look;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Calls of one workspace. */
record Script(Set<Feature> features, List<Step> steps) {
    /** The same script, with holes solved in another order, and with early looks at its values. */
    Script varied(Dice dice) {
        List<Step> varied = new ArrayList<>();
        Signature signature = new Signature();
        int eagerness = dice.pick(List.of(15, 40, 60));
        for (Step step : reordered(dice)) {
            signature.apply(step);
            varied.add(step);
            List<Name> values = signature.names(Expr.Role.VALUE);
            while (!values.isEmpty() && !(step instanceof Step.Ask) && dice.percent(eagerness)) {
                varied.add(look(dice, values));
            }
        }
        return new Script(features, varied);
    }

    private List<Step> reordered(Dice dice) {
        List<Step> reordered = new ArrayList<>();
        int changesFrom = 0;
        for (Step step : steps) {
            reordered.add(
                    step instanceof Step.Solve ? dice.between(changesFrom, reordered.size()) : reordered.size(), step);
            if (!(step instanceof Step.Solve || step instanceof Step.Rule)) {
                changesFrom = reordered.size();
            }
        }
        return reordered;
    }

    private Step.Ask look(Dice dice, List<Name> values) {
        Name value = dice.pick(values);
        List<Look> looks = new ArrayList<>(
                List.of(Look.QUOTE, Look.WALK, Look.QUOTE_FOLDED, Look.CONVERTIBLE, Look.FOLDED_HEAD, Look.BLOCKER));
        // Under η it is left open whether a function shows as a λ.
        if (value.type().arity() == 0 || !features.contains(Feature.ETA)) {
            looks.addAll(List.of(Look.HEAD, Look.HEAD));
        }
        if (features.contains(Feature.SEARCH)) {
            looks.addAll(List.of(Look.UNFOLD, Look.BLOCKERS, Look.BLOCKERS));
        }
        if (features.contains(Feature.OPERATIONS)) {
            looks.add(Look.FAIL);
        }
        Look look = dice.pick(looks);
        List<Name> peers = values.stream()
                .filter(other -> other.type().equals(value.type()))
                .toList();
        return new Step.Ask(look, value, look == Look.CONVERTIBLE ? dice.pick(peers) : value);
    }

    @Override
    public String toString() {
        return features + "\n" + steps.stream().map(step -> step + "\n").collect(Collectors.joining());
    }
}
