package dev.jnbe.property;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Core;
import dev.jnbe.Desk;
import dev.jnbe.LimitException;
import dev.jnbe.Value;
import dev.jnbe.Workspace;
import dev.jnbe.compiler.load.Library;
import dev.jnbe.compiler.optimise.Optimisation;
import dev.jnbe.compiler.tier.Settings;
import dev.jnbe.oracle.Reducer;
import dev.jnbe.oracle.Script;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * A program's code runs on holes, whose solutions hold free variables, other holes and a workspace's constructors. Once all are
 * solved, values are the oracle's. Until then they are those of a new, interpreted workspace with the same solutions.
 */
class ProgramHolesTest {
    @TestFactory
    Stream<DynamicTest> programsWithRules() {
        return Seeds.tests(6, 50, (dice, tally) -> new Trial(dice, tally, RandomPrograms.withRules(dice)).run());
    }

    @TestFactory
    Stream<DynamicTest> programsWithClauses() {
        return Seeds.tests(2, 50, (dice, tally) -> new Trial(dice, tally, RandomPrograms.withClauses(dice)).run());
    }

    @TestFactory
    Stream<DynamicTest> theStandardLibraryAndConditions() {
        return Seeds.tests(4, 80, (dice, tally) -> new Trial(dice, tally, RandomLibraryCalls.sample(dice)).run());
    }

    private static String standardLibrary() {
        try (InputStream source = Library.class.getResourceAsStream("std.lam")) {
            return new String(source.readAllBytes(), UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static final class Trial {
        /** A stuck call keeps arguments that need not have a normal form. Such values are not looked at early. */
        private static final Duration PATIENCE_FOR_EARLY_LOOKS = Duration.ofMillis(150);

        private final Dice dice;
        private final Tally tally;
        private final Sample sample;
        private final Supplier<Workspace<String>> interpreted;

        /** A solution mentions only the holes after it. */
        private final Map<String, String> solutions = new LinkedHashMap<>();

        private final Map<String, String> answers = new LinkedHashMap<>();
        private final Map<String, Optional<String>> earlyAnswers = new HashMap<>();

        Trial(Dice dice, Tally tally, Sample sample) {
            this.dice = dice;
            this.tally = tally;
            this.sample = sample;
            this.interpreted = workspaces(EnumSet.allOf(Optimisation.class), Route.NEVER);
            Scope free = Scope.EMPTY.with("u", Sort.INT).with("v", Sort.NAT).with("w", Sort.LIST);
            Scope later = Scope.EMPTY.with("a2", Sort.INT).with("b2", Sort.NAT).with("c2", Sort.LIST);
            Sample.OPEN.entries().forEach(hole -> solve(hole, dice.percent(60) ? later : free));
            later.entries().forEach(hole -> solve(hole, free));
        }

        private void solve(Scope.Entry hole, Scope scope) {
            RandomTerms terms = new RandomTerms(dice);
            boolean foreign = !hole.sort().isFunction() && dice.percent(15);
            solutions.put(
                    hole.text(),
                    foreign
                            ? dice.pick("Own", "Wrap Own", "Wrap u")
                            : dice.percent(60)
                                    ? terms.value(hole.sort(), scope, 1)
                                    : terms.term(hole.sort(), scope, 2));
        }

        private Supplier<Workspace<String>> workspaces(Set<Optimisation> passes, int threshold) {
            return Desk.workspaces(sample.declarations(), new Settings(passes, threshold), sample.eta());
        }

        void run() {
            String program = sample.declarations().replace(RandomLibraryCalls.IMPORT, standardLibrary());
            Script script = Script.read("data Foreign = Own | Wrap Foreign\n" + program
                    + String.join(
                            "\n",
                            sample.queries().stream().map(this::withSolutions).toList()));
            for (int i = 0; i < sample.queries().size(); i++) {
                Optional<String> answer =
                        Reducer.answer(script, script.queries().get(i), false);
                tally.count(answer.isPresent());
                if (answer.isPresent()) {
                    answers.put(sample.queries().get(i), answer.get());
                }
            }
            replay(EnumSet.allOf(Optimisation.class), Route.NEVER);
            replay(EnumSet.allOf(Optimisation.class), 0);
            replay(dice.percent(70) ? EnumSet.allOf(Optimisation.class) : Set.of(), dice.pick(List.of(1, 2, 3, 9)));
        }

        private String withSolutions(String query) {
            String term = query;
            for (Map.Entry<String, String> hole : solutions.entrySet()) {
                term = "(\\%s. %s) (%s)".formatted(hole.getKey(), term, hole.getValue());
            }
            return term;
        }

        private Desk desk(Supplier<Workspace<String>> workspaces) {
            return new Desk(workspaces.get())
                    .constructors("Own Wrap")
                    .symbols("unwrap")
                    .rules(". unwrap Own = Own", "x. unwrap (Wrap x) = unwrap x")
                    .holes(String.join(" ", solutions.keySet()));
        }

        private void fill(Desk desk, String hole) {
            desk.workspace.solve(desk.named(hole), Core.of(desk.programValue(solutions.get(hole))));
        }

        private void replay(Set<Optimisation> passes, int threshold) {
            Desk desk = desk(workspaces(passes, threshold));
            Map<String, Value> values = new LinkedHashMap<>();
            answers.keySet().forEach(query -> values.put(query, desk.programValue(query)));
            List<String> solved = new ArrayList<>();
            String context = "threshold %d, %d passes\n%s%s\n"
                    .formatted(threshold, passes.size(), sample.declarations(), solutions);
            for (String hole : dice.shuffled(List.copyOf(solutions.keySet()))) {
                if (dice.percent(15)) {
                    assertEquals("Own", desk.show("unwrap (" + "Wrap (".repeat(12) + "Own" + ")".repeat(13)));
                }
                values.forEach((query, value) -> {
                    if (dice.percent(25)) {
                        glance(desk, query, value, new TreeSet<>(solved), context + "solved " + solved + "\n" + query);
                    }
                });
                fill(desk, hole);
                solved.add(hole);
            }
            values.forEach((query, value) -> {
                String where = context + "solved " + solved + "\n" + query;
                Value fresh = desk.programValue(query);
                assertTrue(
                        desk.workspace.convertible(value, fresh),
                        () -> where + "\nold:   " + desk.show(value) + "\nfresh: " + desk.show(fresh));
                assertEquals(answers.get(query), desk.withLevels(value, sample.eta()), where);
                tally.checked(2);
            });
        }

        private void glance(Desk desk, String query, Value value, Set<String> solved, String where) {
            Optional<String> early = earlyAnswers.computeIfAbsent(solved + query, key -> earlyAnswer(query, solved));
            // Whether there is an early answer depends on the clock, and must not change the later choices.
            Dice own = new Dice(dice.below(Integer.MAX_VALUE));
            if (early.isPresent() && own.percent(40)) {
                WorkspaceAgreementTest.glance(own, desk.workspace, value, desk.programValue(query));
            } else if (early.isPresent()) {
                assertEquals(early.get(), desk.withLevels(value, sample.eta()), where);
                tally.checked(1);
            }
        }

        private Optional<String> earlyAnswer(String query, Set<String> solved) {
            Desk fresh = desk(interpreted);
            solved.forEach(hole -> fill(fresh, hole));
            Value value = fresh.programValue(query);
            fresh.workspace.setTimeout(PATIENCE_FOR_EARLY_LOOKS);
            try {
                return Optional.of(fresh.withLevels(value, sample.eta()));
            } catch (LimitException endless) {
                return Optional.empty();
            }
        }
    }
}
