package dev.jnbe.script;

import static dev.jnbe.script.Feature.EQUALITIES;
import static dev.jnbe.script.Feature.HOLES;
import static dev.jnbe.script.Feature.HOST_VALUES;
import static dev.jnbe.script.Feature.OPERATIONS;
import static dev.jnbe.script.Feature.REPEATED_VARIABLES;
import static dev.jnbe.script.Feature.SEARCH;
import static dev.jnbe.script.Feature.VIEWS;

import dev.jnbe.property.Seeds;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Scripts that use what a kernel needs give the reference's answers, whatever is hot, was looked at or was rolled back. */
class KernelScriptsTest {
    private static Stream<DynamicTest> seeds(int count, Feature... features) {
        return Seeds.tests(
                count,
                40,
                (dice, tally) -> Replays.check(dice, tally, Replays.features(dice, features), KernelReplay::new));
    }

    @TestFactory
    Stream<DynamicTest> marksAndRollBacks() {
        return seeds(5, HOST_VALUES, HOLES, SEARCH);
    }

    @TestFactory
    Stream<DynamicTest> operations() {
        return seeds(4, HOST_VALUES, HOLES, OPERATIONS);
    }

    @TestFactory
    Stream<DynamicTest> literalsWithViews() {
        return seeds(4, HOST_VALUES, VIEWS, OPERATIONS);
    }

    @TestFactory
    Stream<DynamicTest> equalities() {
        return seeds(5, HOST_VALUES, REPEATED_VARIABLES, EQUALITIES);
    }

    @TestFactory
    Stream<DynamicTest> allTogether() {
        return seeds(4, HOST_VALUES, HOLES, SEARCH, OPERATIONS, VIEWS, EQUALITIES);
    }
}
