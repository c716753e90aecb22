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

    @TestFactory
    Stream<DynamicTest> everyStuckFunctionIsExplained() {
        return Seeds.tests(6, dice -> {
            Sample sample = RandomPrograms.withRules(dice);
            Program program = JnbeCompiler.create().withMetering().compile(sample.declarations());
            Evaluator evaluator = program.evaluator().withFuel(10_000).withMaxSize(10_000);
            List<String> functions = program.names().stream()
                    .filter(name -> sample.declarations().lines().anyMatch(line -> line.startsWith(name + " ")))
                    .toList();
            for (String query : sample.queries()) {
                try {
                    assertExplained(evaluator.normalise(program.parse(query)), functions, program, sample);
                } catch (LimitException reached) {
                    // A random query need not have a normal form.
                }
            }
        });
    }

    private static void assertExplained(Term result, List<String> functions, Program program, Sample sample) {
        List<String> notes = program.evaluator().explain(result).stream()
                .map(Diagnostic::message)
                .filter(message -> message.contains(" is stuck: "))
                .toList();
        for (String word : result.toString().split("[^\\w']+", -1)) {
            if (notes.size() < CALLS_EXPLAINED && functions.contains(word)) {
                assertTrue(
                        notes.stream().anyMatch(note -> note.contains("`" + word + "`")),
                        () -> word + " in " + result + " has none of " + notes + "\n" + sample.declarations());
            }
        }
    }

    @TestFactory
    Stream<DynamicTest> aRuleThatIsRepeatedCanNeverFire() {
        return Seeds.tests(6, dice -> {
            String original = RandomPrograms.withRules(dice).declarations();
            List<String> rules = original.lines()
                    .filter(line -> line.startsWith("rule ") && !line.contains(" when "))
                    .toList();
            String source = original + String.join("\n", rules);
            long repeated = JnbeCompiler.create().check(List.of(Input.of("random.lam", source))).stream()
                    .filter(found -> found.line() > original.lines().count())
                    .filter(found -> found.message().startsWith("this rule can never fire"))
                    .count();
            assertEquals(rules.size(), repeated, source);
        });
    }
}
