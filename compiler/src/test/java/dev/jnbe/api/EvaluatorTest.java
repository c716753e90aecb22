package dev.jnbe.api;

import static dev.jnbe.api.Programs.NAT;
import static dev.jnbe.api.Programs.answer;
import static dev.jnbe.api.Programs.compile;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Evaluator;
import dev.jnbe.HeadForm;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import dev.jnbe.Strategy;
import dev.jnbe.Term;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(120)
class EvaluatorTest {
    private final Program program = compile(NAT + "spin n = spin n\nfrom n = n :: from (n + 1)");
    private final Evaluator evaluator = program.evaluator();

    private HeadForm headForm(String text) {
        return evaluator.headForm(program.parse(text));
    }

    @Test
    void conversionStopsAtTheFirstDifference() {
        assertTrue(evaluator.convertible(Term.parse("plus (S k) Z"), Term.parse("S k")));
        assertFalse(evaluator.convertible(Term.parse("1 :: spin 0"), Term.parse("2 :: spin 0")));
    }

    @Test
    void etaIsAChoice() {
        Term expanded = Term.parse("\\x. f (\\y. x y)");
        assertFalse(evaluator.convertible(expanded, Term.name("f")));
        assertEquals(expanded, evaluator.normalise(expanded));
        for (Evaluator eta : List.of(
                evaluator.withEta(true),
                JnbeCompiler.create().withEta().compile("").evaluator())) {
            assertTrue(eta.convertible(expanded, Term.name("f")));
            assertFalse(eta.convertible(expanded, Term.name("g")));
            assertFalse(eta.withEta(false).convertible(expanded, Term.name("f")));
            assertEquals(Term.name("f"), eta.normalise(expanded));
        }
    }

    @Test
    void anArgumentOfAHeadFormIsEvaluatedOnlyOnRequest() {
        HeadForm pair = headForm("(spin 0, from 7)");
        HeadForm rest = pair.argument(1).argument(1);
        assertEquals(Optional.of("Cons"), rest.name());
        assertEquals(Optional.of(BigInteger.valueOf(8)), rest.argument(0).integer());
        assertEquals(Term.integer(8), rest.normaliseArgument(0));
        assertThrows(IndexOutOfBoundsException.class, () -> pair.argument(2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f (spin 0)             | VARIABLE    | f    | 0 | 1
            plus (S Z)             | CONSTRUCTOR | S    | 1 | 1
            plus a b c             | CALL        | plus | 0 | 3
            a + 1                  | CALL        | +    | 0 | 2
            1 + 1                  | INTEGER     |      | 0 | 0
            if a then 1 else 2     | CASE        |      | 0 | 0
            (fix f n. f n) a       | FIX         |      | 0 | 1
            """)
    void everyHeadIsTold(String term, HeadForm.Kind kind, String name, int binders, int arguments) {
        HeadForm form = headForm(term);
        assertEquals(kind, form.kind());
        assertEquals(Optional.ofNullable(name), form.name());
        assertEquals(binders, form.binders().size());
        assertEquals(arguments, form.argumentCount());
    }

    @Test
    void theBindersOfAHeadFormClashWithNothing() {
        HeadForm form = headForm("(\\y x plus. x y plus (\\x. x)) x");
        Set<String> names = new HashSet<>(List.of("x", "plus"));
        names.addAll(form.binders());
        names.addAll(form.argument(2).binders());
        assertEquals(5, names.size());
        assertEquals(Optional.of(form.binders().get(0)), form.name());
        assertEquals(Term.name("x"), form.normaliseArgument(0));
        assertEquals(Term.name(form.binders().get(1)), form.normaliseArgument(1));
    }

    @ParameterizedTest
    @EnumSource(Strategy.class)
    void deepRecursionWorksFromAnOrdinaryThread(Strategy strategy) {
        Program deep = JnbeCompiler.create().withStrategy(strategy).compile("sum 0 = 0\nsum n = n + sum (n - 1)");
        assertEquals("500000500000", answer(deep, "sum 1000000"));
        assertEquals("500000500000", Evaluator.onLargeStack(() -> answer(deep, "sum 1000000")));
    }
}
