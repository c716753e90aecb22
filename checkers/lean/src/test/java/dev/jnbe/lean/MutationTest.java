package dev.jnbe.lean;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Changes one number of an export at random. No mutant crashes or hangs, and all ways of checking agree on it. */
class MutationTest {
    private static final int MUTANTS = 150;
    private static final Pattern NUMBER =
            Pattern.compile("\"(bvar|fn|arg|type|body|value|rhs|sort|idx|ctor|cidx|nfields|num\\w+)\":(\\d+)");

    @ParameterizedTest
    @MethodSource("dev.jnbe.lean.Outcome#seeds")
    void allWaysOfCheckingAgree(long seed) {
        Random random = new Random(seed);
        String export = Outcome.library(seed).text();
        List<MatchResult> numbers = NUMBER.matcher(export).results().toList();
        int rejected = 0;
        for (int i = 0; i < MUTANTS; i++) {
            int index = random.nextInt(numbers.size());
            MatchResult place = numbers.get(index);
            List<MatchResult> alike = numbers.subList(0, index).stream()
                    .filter(other -> other.group(1).equals(place.group(1))
                            && !other.group(2).equals(place.group(2)))
                    .toList();
            String number = alike.isEmpty()
                    ? "7"
                    : alike.get(random.nextInt(alike.size())).group(2);
            String mutant = export.substring(0, place.start(2)) + number + export.substring(place.end(2));
            Outcome outcome = Outcome.of(Outcome.CHECKER, mutant);
            assertNotEquals(Verdict.LIMIT_REACHED, outcome.verdict(), outcome.message());
            assertEquals(
                    outcome, Outcome.of(Outcome.CHECKER.withInterpretation().withJobs(3), mutant));
            rejected += outcome.verdict() == Verdict.REJECTED ? 1 : 0;
        }
        assertTrue(rejected > MUTANTS * 0.9, "only " + rejected + " were rejected");
    }
}
