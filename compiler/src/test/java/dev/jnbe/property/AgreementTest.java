package dev.jnbe.property;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The product gives the oracle's answers, under each strategy, set of optimisations and way of linking. */
class AgreementTest {
    @TempDir
    Path directory;

    @TestFactory
    Stream<DynamicTest> programsWithClauses() {
        return Seeds.tests(8, dice -> Comparison.check(RandomPrograms.withClauses(dice), Route.all(dice), directory));
    }

    @TestFactory
    Stream<DynamicTest> programsWithRules() {
        return Seeds.tests(8, dice -> Comparison.check(RandomPrograms.withRules(dice), Route.all(dice), directory));
    }

    @TestFactory
    Stream<DynamicTest> programsWithLoops() {
        return Seeds.tests(6, dice -> Comparison.check(RandomLoops.sample(dice), Route.all(dice), directory));
    }

    @TestFactory
    Stream<DynamicTest> programsWithStreams() {
        return Seeds.tests(4, dice -> Comparison.check(RandomStreams.sample(dice), Route.all(dice), directory));
    }

    @TestFactory
    Stream<DynamicTest> programsWithRuns() {
        return Seeds.tests(8, dice -> Comparison.check(RandomRuns.sample(dice), Route.all(dice), directory));
    }

    @TestFactory
    Stream<DynamicTest> programsWithFolds() {
        return Seeds.tests(4, dice -> Comparison.check(RandomFolds.sample(dice), Route.all(dice), directory));
    }

    @TestFactory
    Stream<DynamicTest> tables() {
        return Seeds.tests(6, dice -> Comparison.check(RandomTables.sample(dice), someRoutes(dice), directory));
    }

    @TestFactory
    Stream<DynamicTest> widePrograms() {
        return Seeds.tests(4, dice -> Comparison.check(LargePrograms.wide(dice), someRoutes(dice), directory));
    }

    @TestFactory
    Stream<DynamicTest> lengthyPrograms() {
        return Seeds.tests(2, dice -> Comparison.check(LargePrograms.lengthy(dice), someRoutes(dice), directory));
    }

    /** Large programs take long to compile, so each takes one lazy route and one strict route. */
    private static List<Route> someRoutes(Dice dice) {
        Map<Boolean, List<Route>> byStrategy =
                Route.all(dice).stream().collect(Collectors.partitioningBy(Route::isLazy));
        return List.of(dice.pick(byStrategy.get(true)), dice.pick(byStrategy.get(false)));
    }
}
