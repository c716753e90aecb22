package dev.jnbe.cli.run;

import dev.jnbe.Diagnostic;
import dev.jnbe.Evaluator;
import dev.jnbe.Firing;
import dev.jnbe.LimitException;
import dev.jnbe.Program;
import dev.jnbe.Term;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Names the clauses and rules that were firing when a query ran out of fuel or time. */
final class Culprits implements Consumer<Firing> {
    private static final int WINDOW = 1000;
    private static final int MAX_NOTES = 5;
    private static final Duration TO_REPEAT_TIME = Duration.ofMillis(400);
    private static final Duration TO_REPEAT_FUEL = Duration.ofSeconds(3);

    private final ArrayDeque<Firing> latest = new ArrayDeque<>();
    private long total;

    static boolean areSought(LimitException reached) {
        return reached.limit() == LimitException.Limit.FUEL || reached.limit() == LimitException.Limit.TIME;
    }

    /** Ordinary code keeps no record of its firings, so the query is run again with a trace, for a short time. */
    static List<Diagnostic> byRepeating(
            Consumer<Evaluator> query, Evaluator evaluator, Program program, LimitException reached) {
        if (program.names().isEmpty() && reached.definition().isEmpty()) {
            return List.of();
        }
        boolean fuel = reached.limit() == LimitException.Limit.FUEL;
        Culprits culprits = new Culprits();
        List<Diagnostic> notes = new ArrayList<>();
        try {
            // The first traced query copies the program, which should not use up the time.
            evaluator.withTrace(culprits).normalise(Term.integer(0));
            query.accept(evaluator.withTrace(culprits).withTimeout(fuel ? TO_REPEAT_FUEL : TO_REPEAT_TIME));
        } catch (LimitException again) {
            if (again.limit() == LimitException.Limit.INTERRUPTED) {
                return List.of();
            } else if (fuel && again.limit() == LimitException.Limit.FUEL) {
                return culprits.notes("");
            }
            notes.addAll(culprits.notes(" in a second, short run of the query"));
        }
        // The short run may not have come as far.
        String running = reached.definition().orElse("");
        if (!running.isEmpty()
                && (notes.isEmpty()
                        || culprits.latest.stream()
                                .noneMatch(firing -> firing.name().equals(running)))) {
            program.declarations(running).stream()
                    .limit(1)
                    .forEach(item -> notes.add(Diagnostic.of(
                            Diagnostic.Severity.NOTE,
                            item.file(),
                            item.line(),
                            Math.min(1, item.line()),
                            item.message().lines().findFirst().orElse(""),
                            "`" + running + "` was running at the limit")));
        }
        return notes;
    }

    /** The first half of a short run is left out, since it is what led up to the loop. */
    @Override
    public void accept(Firing firing) {
        latest.add(firing);
        total++;
        if (latest.size() > Math.min(WINDOW, (total + 1) / 2)) {
            latest.remove();
        }
    }

    /** For those that fired most of late, in the order of the sources. */
    List<Diagnostic> notes(String when) {
        Map<List<Object>, List<Firing>> bySite = new LinkedHashMap<>();
        for (Firing firing : latest) {
            bySite.computeIfAbsent(List.of(firing.file(), firing.line(), firing.name()), site -> new ArrayList<>())
                    .add(firing);
        }
        return bySite.values().stream()
                .sorted(Comparator.comparingInt(firings -> -firings.size()))
                .limit(MAX_NOTES)
                .map(firings -> firings.get(0))
                .sorted(Comparator.comparing(Firing::file).thenComparingInt(Firing::line))
                .map(firing -> firing.note("`" + firing.name() + "` was firing here" + when))
                .toList();
    }
}
