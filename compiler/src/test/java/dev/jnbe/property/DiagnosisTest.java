package dev.jnbe.property;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Diagnostic;
import dev.jnbe.Evaluator;
import dev.jnbe.Input;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.LimitException;
import dev.jnbe.Program;
import dev.jnbe.Term;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The checker and the explainer match patterns by code of their own, which must agree with the compiled code. */
class DiagnosisTest {
    private static final int CALLS_EXPLAINED = 5;

    /** Many programs have no stuck function in any result. */
    private static final int PROGRAMS_PER_SEED = 5;

    @TestFactory
    Stream<DynamicTest> everyStuckFunctionIsExplained() {
        return Seeds.tests(3, 50, (dice, tally) -> Stream.generate(() -> RandomPrograms.withRules(dice))
                .limit(PROGRAMS_PER_SEED)
                .forEach(sample -> explainAll(sample, tally)));
    }

    private static void explainAll(Sample sample, Tally tally) {
        Program program = JnbeCompiler.create().withMetering().compile(sample.declarations());
        Evaluator evaluator = program.evaluator().withFuel(10_000).withMaxSize(10_000);
        List<String> functions = program.names().stream()
                .filter(name -> sample.declarations().lines().anyMatch(line -> line.startsWith(name + " ")))
                .toList();
        for (String query : sample.queries()) {
            try {
                assertExplained(evaluator.normalise(program.parse(query)), functions, program, sample, tally);
                tally.count(true);
            } catch (LimitException reached) {
                // A random query need not have a normal form.
                tally.count(false);
            }
        }
    }

    private static void assertExplained(
            Term result, List<String> functions, Program program, Sample sample, Tally tally) {
        List<String> notes = program.evaluator().explain(result).stream()
                .map(Diagnostic::message)
                .filter(message -> message.contains(" is stuck: "))
                .toList();
        for (String word : result.toString().split("[^\\w']+", -1)) {
            if (notes.size() < CALLS_EXPLAINED && functions.contains(word)) {
                assertTrue(
                        notes.stream().anyMatch(note -> note.contains("`" + word + "`")),
                        () -> word + " in " + result + " has none of " + notes + "\n" + sample.declarations());
                tally.checked(1);
            }
        }
    }

    private static List<String> plainRules(String program) {
        return program.lines()
                .filter(line -> line.startsWith("rule ") && !line.contains(" when "))
                .toList();
    }

    @TestFactory
    Stream<DynamicTest> aRuleThatIsRepeatedCanNeverFire() {
        return Seeds.tests(6, dice -> {
            String original = Stream.generate(
                            () -> RandomPrograms.withRules(dice).declarations())
                    .limit(100)
                    .filter(program -> !plainRules(program).isEmpty())
                    .findFirst()
                    .orElseThrow();
            List<String> rules = plainRules(original);
            String source = original + String.join("\n", rules);
            long repeated = JnbeCompiler.create().check(List.of(Input.of("random.lam", source))).stream()
                    .filter(found -> found.line() > original.lines().count())
                    .filter(found -> found.message().startsWith("this rule can never fire"))
                    .count();
            assertEquals(rules.size(), repeated, source);
        });
    }
}
