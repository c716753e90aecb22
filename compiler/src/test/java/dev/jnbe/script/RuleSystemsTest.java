package dev.jnbe.script;

import dev.jnbe.property.Seeds;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Rule systems of Dedukti's kind, and workspaces with holes, give the reference's answers whatever is hot or was looked at. */
class RuleSystemsTest {
    private static Stream<DynamicTest> seeds(int count, int leastPercent, Feature... features) {
        return Seeds.tests(
                count,
                leastPercent,
                (dice, tally) -> Replays.check(dice, tally, Replays.features(dice, features), Replay::new));
    }

    @TestFactory
    Stream<DynamicTest> rulesOfDedukti() {
        return seeds(10, 50);
    }

    @TestFactory
    Stream<DynamicTest> patternsUpToEta() {
        return seeds(6, 40, Feature.ETA, Feature.LAMBDA_PATTERNS);
    }

    @TestFactory
    Stream<DynamicTest> competingArities() {
        return seeds(8, 40, Feature.COMPETING_ARITIES, Feature.HOST_VALUES);
    }

    @TestFactory
    Stream<DynamicTest> namesThatHideThePrograms() {
        return seeds(4, 50, Feature.HOST_VALUES);
    }

    @TestFactory
    Stream<DynamicTest> holesUnderRules() {
        return seeds(6, 40, Feature.HOST_VALUES, Feature.HOLES);
    }
}
