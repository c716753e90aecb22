package dev.jnbe.property;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The product gives the oracle's answers, under each strategy, set of optimisations and way of linking. */
class AgreementTest {
    /** The oracle gives up on many queries of wide programs, and on most strict ones. */
    private static final int LEAST_PERCENT_ANSWERED = 15;

    @TempDir
    Path directory;

    private Stream<DynamicTest> agree(int seeds, Function<Dice, Sample> samples, Function<Dice, List<Route>> routes) {
        return Seeds.tests(
                seeds,
                LEAST_PERCENT_ANSWERED,
                (dice, tally) -> Comparison.check(samples.apply(dice), routes.apply(dice), directory, tally));
    }

    @TestFactory
    Stream<DynamicTest> programsWithClauses() {
        return agree(8, RandomPrograms::withClauses, Route::all);
    }

    @TestFactory
    Stream<DynamicTest> programsWithRules() {
        return agree(8, RandomPrograms::withRules, Route::all);
    }

    @TestFactory
    Stream<DynamicTest> programsWithLoops() {
        return agree(6, RandomLoops::sample, Route::all);
    }

    @TestFactory
    Stream<DynamicTest> programsWithStreams() {
        return agree(4, RandomStreams::sample, Route::all);
    }

    @TestFactory
    Stream<DynamicTest> programsWithRuns() {
        return agree(8, RandomRuns::sample, Route::all);
    }

    @TestFactory
    Stream<DynamicTest> programsWithFolds() {
        return agree(4, RandomFolds::sample, Route::all);
    }

    @TestFactory
    Stream<DynamicTest> programsWithStrings() {
        return agree(12, RandomStrings::sample, dice -> dice.shuffled(Route.all(dice))
                .subList(0, 4));
    }

    @TestFactory
    Stream<DynamicTest> programsWithLaws() {
        return agree(4, RandomLaws::sample, AgreementTest::someRoutes);
    }

    @TestFactory
    Stream<DynamicTest> tables() {
        return agree(6, RandomTables::sample, AgreementTest::someRoutes);
    }

    @TestFactory
    Stream<DynamicTest> widePrograms() {
        return agree(4, LargePrograms::wide, AgreementTest::someRoutes);
    }

    @TestFactory
    Stream<DynamicTest> lengthyPrograms() {
        return agree(2, LargePrograms::lengthy, AgreementTest::someRoutes);
    }

    /** Large programs take long to compile, so each takes one lazy route and one strict route. */
    private static List<Route> someRoutes(Dice dice) {
        Map<Boolean, List<Route>> byStrategy =
                Route.all(dice).stream().collect(Collectors.partitioningBy(Route::isLazy));
        return List.of(dice.pick(byStrategy.get(true)), dice.pick(byStrategy.get(false)));
    }
}
