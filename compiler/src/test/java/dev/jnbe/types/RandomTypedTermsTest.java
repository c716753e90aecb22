package dev.jnbe.types;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Evaluator;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.JnbeException;
import dev.jnbe.Program;
import dev.jnbe.Strategy;
import dev.jnbe.Term;
import dev.jnbe.Type;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RandomTypedTermsTest {
    private static final int TERMS = 300;

    @ParameterizedTest
    @EnumSource(Strategy.class)
    void longFormsAreTypedLongConvertibleAndStable(Strategy strategy) {
        Program program = JnbeCompiler.create().withStrategy(strategy).compile(TypedTerms.PROGRAM);
        Evaluator evaluator = program.evaluator();
        int expanded = 0;
        for (int seed = strategy.ordinal() * TERMS; seed < (strategy.ordinal() + 1) * TERMS; seed++) {
            boolean pairs = seed % 3 != 0;
            TypedTerms random = new TypedTerms(seed, pairs);
            Type parameter = random.type(2);
            Type result = random.type(2);
            Type type = Type.function(parameter, result);
            Term term = program.parse("\\v0. " + random.under(result, 3, parameter));
            try {
                Term form = evaluator.longForm(term, type);
                LongFormGrammar.check(form, type);
                assertEquals(form, evaluator.longForm(form, type));
                assertEquals(form, evaluator.normalise(form));
                assertTrue(evaluator.convertible(term, form, type));
                // Without pairs, the untyped test is a second opinion.
                assertTrue(pairs || evaluator.withEta(true).convertible(term, form));
                assertEquals(evaluator.longForm(term), evaluator.longForm(term, evaluator.infer(term)));
                expanded += form.equals(evaluator.normalise(term)) ? 0 : 1;
            } catch (AssertionError | JnbeException failure) {
                throw new AssertionError("seed " + seed + ": " + term + " : " + type, failure);
            }
        }
        assertTrue(expanded > TERMS / 3, "only " + expanded + " terms needed η");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            \\f. f                | (a -> a) -> a -> a
            \\p. p                | (a, a) -> (a, a)
            \\f. hide f + f 1     | (Int -> Int) -> Int
            \\x. (\\y. y) x       | a -> a
            \\x. x                | a -> Int
            """)
    void theGrammarRefusesOtherTerms(String term, String type) {
        assertThrows(AssertionError.class, () -> LongFormGrammar.check(Term.parse(term), Type.parse(type)));
    }
}
