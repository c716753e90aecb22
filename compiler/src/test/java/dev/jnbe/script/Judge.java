package dev.jnbe.script;

import dev.jnbe.Desk;
import dev.jnbe.Workspace;
import dev.jnbe.compiler.tier.Settings;
import dev.jnbe.property.Tally;
import dev.jnbe.script.Expr.Literal;
import dev.jnbe.script.Step.Look;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * Holds a replay's answers against the reference. While a rule waits for a hole the reference has no answer. The right one is
 * then that of a new, interpreted workspace in the same state, and it must stay right however the holes are solved. So the
 * expected answer depends on nothing but the state, and replays that pass agree with each other too.
 */
final class Judge {
    /** What has gone wrong. While a script shrinks, its fault must stay of the same kind. */
    record Fault(String kind, String details) {}

    private static final int COMPLETIONS = 3;

    private final BiFunction<Workspace<Type>, Set<Feature>, Replay> replays;
    private final Set<Feature> features;
    private final Supplier<Workspace<Type>> interpreted;

    Judge(BiFunction<Workspace<Type>, Set<Feature>, Replay> replays, Set<Feature> features) {
        this.replays = replays;
        this.features = features;
        this.interpreted = workspaces(new Settings(Set.of(), Integer.MAX_VALUE));
    }

    private Supplier<Workspace<Type>> workspaces(Settings settings) {
        return Desk.workspaces(Known.PROGRAM, settings, features.contains(Feature.ETA));
    }

    private Replay replay(Supplier<Workspace<Type>> workspaces, Duration patience) {
        Workspace<Type> workspace = workspaces.get();
        workspace.setTimeout(patience);
        return replays.apply(workspace, features);
    }

    Optional<Fault> fault(Script script, Settings settings, Duration patience, Tally tally) {
        Replay replay = replay(workspaces(settings), patience);
        Signature signature = new Signature();
        for (Step step : script.steps()) {
            signature.apply(step);
            try {
                if (step instanceof Step.Ask ask) {
                    Optional<Fault> fault = check(ask, replay, signature, patience, tally);
                    if (fault.isPresent()) {
                        return fault;
                    }
                } else {
                    replay.change(step);
                }
            } catch (RuntimeException | LinkageError | AssertionError thrown) {
                StringBuilder details = new StringBuilder(step + ": " + thrown);
                for (int i = 0; i < Math.min(12, thrown.getStackTrace().length); i++) {
                    details.append("\n  ").append(thrown.getStackTrace()[i]);
                }
                return Optional.of(new Fault(thrown.getClass().getName(), details.toString()));
            }
        }
        return Optional.empty();
    }

    private Optional<Fault> check(Step.Ask ask, Replay replay, Signature signature, Duration patience, Tally tally) {
        Reference reference = new Reference(signature, features);
        Optional<Expr> guess = answer(ask, ask.value(), reference);
        if (ask.look().givesAnswer()) {
            tally.count(guess.isPresent() && !reference.hasWaited());
        }
        if (guess.isEmpty()) {
            return Optional.empty();
        }
        Expr actual = replay.answer(ask);
        if (!ask.look().givesAnswer()) {
            return Optional.empty();
        }
        if (!reference.hasWaited()) {
            tally.checked(1);
            return difference("a wrong answer", ask, guess.get(), actual);
        } else if (mayBeAmbiguous(signature, ask)) {
            return Optional.empty();
        }
        tally.checked(1);
        Replay fresh = replay(interpreted, patience);
        signature.steps().forEach(fresh::change);
        Step.Ask plain = ask.look().givesNormalForm() ? new Step.Ask(Look.QUOTE, ask.value(), ask.other()) : ask;
        return difference("a new workspace answers otherwise", ask, fresh.answer(plain), actual)
                .or(() -> prematurity(ask, actual, signature));
    }

    /** The guess may not have gone the way that evaluation takes, so the ways that solutions would open count too. */
    private boolean mayBeAmbiguous(Signature signature, Step.Ask ask) {
        for (int choice = 0; choice < COMPLETIONS; choice++) {
            Reference reference = new Reference(signature.completed(choice), features);
            if (answer(ask, ask.value(), reference).isEmpty() && reference.isContested()) {
                return true;
            }
        }
        return false;
    }

    /** Whether some solutions show that a rule has fired too early, or that equal values are not. */
    private Optional<Fault> prematurity(Step.Ask ask, Expr actual, Signature signature) {
        boolean claimsEquality = actual.equals(new Literal(true));
        for (int choice = 0;
                choice < COMPLETIONS && (claimsEquality || ask.look().givesNormalForm());
                choice++) {
            Reference reference = new Reference(signature.completed(choice), features);
            Optional<Expr> right = answer(ask, ask.value(), reference);
            Optional<Expr> implied = claimsEquality ? Optional.of(actual) : answer(ask, actual, reference);
            if (right.isPresent() && implied.isPresent() && !reference.isContested()) {
                Optional<Fault> fault = difference("solutions refute an early answer", ask, right.get(), implied.get());
                if (fault.isPresent()) {
                    String details = fault.get().details + "\nearly:    " + actual + "\ncandidate " + choice;
                    return Optional.of(new Fault(fault.get().kind, details));
                }
            }
        }
        return Optional.empty();
    }

    /** Nothing if it takes too long, or if the rules leave it open. */
    static Optional<Expr> answer(Step.Ask ask, Expr term, Reference reference) {
        try {
            Expr answer =
                    switch (ask.look()) {
                        case CONVERTIBLE ->
                            new Literal(reference.convertible(
                                    term, ask.other(), ask.value().type()));
                        case HEAD -> Replay.outline(reference.weakHead(term));
                        default -> reference.normalForm(term);
                    };
            boolean evaluatesAgain = ask.look() == Look.QUOTE_FOLDED;
            return reference.isAmbiguous() || (evaluatesAgain && reference.isContested())
                    ? Optional.empty()
                    : Optional.of(answer);
        } catch (Reference.OutOfFuel tooLong) {
            return Optional.empty();
        }
    }

    private Optional<Fault> difference(String kind, Step.Ask ask, Expr expected, Expr actual) {
        return text(expected).equals(text(actual))
                ? Optional.empty()
                : Optional.of(new Fault(kind, ask + "\nexpected: " + text(expected) + "\nactual:   " + text(actual)));
    }

    private String text(Expr answer) {
        return (features.contains(Feature.ETA) ? answer.etaReduced() : answer).toString();
    }
}
