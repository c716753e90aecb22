package dev.jnbe.script;

import dev.jnbe.script.Expr.Apply;
import dev.jnbe.script.Expr.Lambda;
import dev.jnbe.script.Expr.Name;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Drops steps and simplifies terms for as long as a script keeps its fault. */
final class Shrinker {
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("jnbe.shrinkSeconds", 10));

    private final Instant deadline = Instant.now().plus(PATIENCE);
    private final Predicate<Script> fails;
    private Script smallest;

    private Shrinker(Script script, Predicate<Script> fails) {
        this.smallest = script;
        this.fails = fails;
    }

    static Script shrink(Script script, Predicate<Script> fails) {
        Shrinker shrinker = new Shrinker(script, fails);
        for (Script before = null; !shrinker.smallest.equals(before); shrinker.simplifySteps()) {
            before = shrinker.smallest;
            shrinker.dropSteps();
            shrinker.dropNames();
        }
        return shrinker.smallest;
    }

    /** Much of a script bears on other values than the faulty one, and goes with the declaration of a name. */
    private void dropNames() {
        for (Step step : smallest.steps()) {
            if (step instanceof Step.Declare || step instanceof Step.Define) {
                attempt(smallest.steps().stream()
                        .filter(other -> !other.equals(step))
                        .toList());
            }
        }
    }

    private void dropSteps() {
        for (int length = smallest.steps().size() / 2; length > 0; length /= 2) {
            for (int end = smallest.steps().size();
                    end >= length;
                    end = Math.min(end - length, smallest.steps().size())) {
                replace(end - length, end, List.of());
            }
        }
    }

    private void simplifySteps() {
        for (int i = 0; i < smallest.steps().size(); i++) {
            int index = i;
            boolean progress = true;
            while (progress) {
                progress = simpler(smallest.steps().get(i)).anyMatch(step -> replace(index, index + 1, List.of(step)));
            }
        }
    }

    private boolean replace(int from, int to, List<Step> others) {
        List<Step> steps = new ArrayList<>(smallest.steps());
        steps.subList(from, to).clear();
        steps.addAll(from, others);
        return attempt(steps);
    }

    /** The steps that need a dropped one go too. */
    private boolean attempt(List<Step> steps) {
        Signature signature = new Signature();
        List<Step> kept = new ArrayList<>();
        for (Step step : steps) {
            if (signature.allows(step)) {
                signature.apply(step);
                kept.add(step);
            }
        }
        Script candidate = new Script(smallest.features(), kept);
        boolean keepsFault = !candidate.equals(smallest) && Instant.now().isBefore(deadline) && fails.test(candidate);
        smallest = keepsFault ? candidate : smallest;
        return keepsFault;
    }

    private static Stream<Step> simpler(Step step) {
        if (step instanceof Step.Define define) {
            return simpler(define.body(), 0).map(body -> new Step.Define(define.name(), body, define.height()));
        } else if (step instanceof Step.Solve solve) {
            return simpler(solve.solution(), 0).map(solution -> new Step.Solve(solve.hole(), solution));
        } else if (step instanceof Step.Rule rule) {
            return simpler(rule.right(), 0).map(right -> new Step.Rule(rule.left(), right));
        } else if (step instanceof Step.Declare hole && !hole.candidates().isEmpty()) {
            Stream<Expr> candidates = hole.candidates().size() > 1
                    ? hole.candidates().stream()
                    : simpler(hole.candidates().get(0), 0);
            return candidates.map(candidate -> new Step.Declare(hole.name(), List.of(candidate)));
        }
        return Stream.empty();
    }

    /** Terms of the same type. */
    private static Stream<Expr> simpler(Expr term, int level) {
        if (term instanceof Lambda lambda) {
            Name variable = new Name("shrunk" + level, Expr.Role.LOCAL, lambda.parameter());
            return simpler(lambda.open(variable), level + 1).map(body -> Lambda.over(variable, body));
        }
        Stream<Expr> wholes = Stream.concat(Stream.of(Known.ZERO), term.arguments().stream())
                .filter(other -> !other.equals(term) && other.type().equals(term.type()));
        if (!(term instanceof Apply apply)) {
            return wholes;
        }
        return Stream.concat(
                wholes,
                Stream.concat(
                        simpler(apply.function(), level).map(function -> function.apply(apply.argument())),
                        simpler(apply.argument(), level)
                                .map(argument -> apply.function().apply(argument))));
    }
}
