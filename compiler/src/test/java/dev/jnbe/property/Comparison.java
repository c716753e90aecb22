package dev.jnbe.property;

import dev.jnbe.oracle.Reducer;
import dev.jnbe.oracle.Script;
import dev.jnbe.runtime.text.Refusal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Holds the product's answers to a sample against the oracle's. */
final class Comparison {
    private static final Duration PATIENCE_WHILE_SHRINKING = Duration.ofMillis(300);

    /** While a sample shrinks, its fault must stay of the same kind. */
    private record Fault(Sample sample, String kind, String details) {}

    /** The queries that the oracle can answer, and its answers. */
    record Expected(Sample sample, List<String> answers) {
        static Expected of(Sample sample, boolean strict) {
            Script script = Script.read(sample.toString());
            List<String> queries = new ArrayList<>();
            List<String> answers = new ArrayList<>();
            for (int i = 0; i < sample.queries().size(); i++) {
                Optional<String> answer =
                        Reducer.answer(script, script.queries().get(i), strict);
                if (answer.isPresent()) {
                    queries.add(sample.queries().get(i));
                    answers.add(answer.get());
                }
            }
            return new Expected(sample.asking(queries), answers);
        }
    }

    private Comparison() {}

    static void check(Sample sample, List<Route> routes, Path directory, Tally tally) {
        Expected lazy = Expected.of(sample, false);
        Expected strict = Expected.of(lazy.sample(), true);
        for (Route route : routes) {
            Expected expected = route.isLazy() ? lazy : strict;
            tally.count(sample.queries().size(), expected.answers().size());
            tally.checked(2 * expected.answers().size());
            Optional<Fault> fault = fault(expected, route, directory, Route.PATIENCE);
            if (fault.isPresent()) {
                throw new AssertionError(route + "\n" + report(route, fault.get(), directory));
            }
        }
    }

    private static String report(Route route, Fault original, Path directory) {
        List<Fault> seen = new ArrayList<>(List.of(original));
        Sample small = Shrinker.shrink(original.sample(), candidate -> {
            try {
                Expected expected = Expected.of(candidate, !route.isLazy());
                return fault(expected, route, directory, PATIENCE_WHILE_SHRINKING)
                        .filter(fault -> fault.kind().equals(original.kind()))
                        .map(seen::add)
                        .orElse(false);
            } catch (Refusal malformed) {
                return false;
            }
        });
        Fault last = seen.get(seen.size() - 1);
        return small + last.kind() + "\n" + last.details();
    }

    private static Optional<Fault> fault(Expected expected, Route route, Path directory, Duration patience) {
        List<Route.Answer> answers;
        try {
            answers = route.answers(expected.sample(), directory, patience);
        } catch (RuntimeException | LinkageError | AssertionError thrown) {
            String trace = Stream.of(thrown.getStackTrace())
                    .limit(6)
                    .map(String::valueOf)
                    .collect(Collectors.joining("\n"));
            String kind = thrown instanceof Refusal
                    ? thrown.toString()
                    : thrown.getClass().getName();
            return Optional.of(new Fault(expected.sample(), kind, thrown.getMessage() + "\n" + trace));
        }
        if (answers.size() != expected.answers().size()) {
            String counts = answers.size() + " for " + expected.answers().size() + " queries";
            return Optional.of(new Fault(expected.sample(), "a wrong number of answers", counts));
        }
        for (int i = 0; i < answers.size(); i++) {
            String right = expected.answers().get(i);
            if (!answers.get(i).equals(new Route.Answer(right, right))) {
                return Optional.of(new Fault(
                        expected.sample()
                                .asking(List.of(expected.sample().queries().get(i))),
                        "a wrong answer",
                        "oracle:      %s\ninterpreted: %s\ncompiled:    %s"
                                .formatted(
                                        right,
                                        answers.get(i).interpreted(),
                                        answers.get(i).compiled())));
            }
        }
        return Optional.empty();
    }
}
