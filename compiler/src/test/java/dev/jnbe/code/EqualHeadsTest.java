package dev.jnbe.code;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Program;
import dev.jnbe.Strategy;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Equal calls are not evaluated, wherever they stand and however hot their function is. */
class EqualHeadsTest {
    private final Program program = Answers.compile(Strategy.LAZY, """
        ack m n = if m == 0 then n + 1 else if n == 0 then ack (m - 1) 1 else ack (m - 1) (ack m (n - 1))
        twice f x = f (f x)
        both f x = f x x
        next x = x + 1
        one = ack 5 5 * 2 + 1
        other = next (both ack 5 * 2)
        times m n f x = m (n f) x
        square n = times n n
        many = square (square (square (square twice)))
        fives f x = f (f (f (f (f x))))
        power ten = let hundred = times ten ten in times (times hundred hundred) ten
        power' ten = let hundred = times ten ten in times ten (times hundred hundred)
        pick n = if n == 0 then \\x. x else pick (n - 1)
        """);

    private boolean convertible(String left, String right) {
        return program.evaluator()
                .withTimeout(Duration.ofMinutes(1))
                .convertible(program.parse(left), program.parse(right));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '=', textBlock = """
        ack 5 5 + 1 = ack 5 5 + 1
        1 + 2 * ack 5 5 = 1 + 2 * ack 5 (2 + 3)
        ack 5 5 < x = ack 5 5 < x
        next (ack 5 5) = ack 5 5 + 1
        one = other
        both ack 5 = ack 5 5
        twice (ack 5) 5 = ack 5 (ack 5 5)
        """)
    void holdsColdAndHot(String left, String right) {
        assertTrue(convertible(left, right));
        assertEquals("1021", Answers.of(program, "ack 3 7"));
        assertTrue(convertible(left, right));
    }

    @Test
    void aLongComparisonGoesOnInBytecodeAndStillFindsEqualCalls() {
        String thrice = "(\\f x. f (f (f x)))";
        String left = "times many " + thrice + " s ";
        String right = "times " + thrice + " many s ";
        assertTrue(convertible(left + "(ack 5 5)", right + "(both ack 5)"));
        assertTrue(convertible("(" + left + "z, twice (ack 5) 5)", "(" + right + "z, ack 5 (ack 5 5))"));
        assertFalse(convertible(left + "z", right + "(s z)"));
    }

    /** With no λ to turn hot, `twice` is unfolded in vain until the comparison evaluates it. */
    @Test
    void aDefinitionThatIsUnfoldedInVainGivesTheSameAnswers() {
        String left = "power (times twice fives) s ";
        String right = "power' (times fives twice) s ";
        assertTrue(convertible(left + "(ack 5 5)", right + "(ack 5 (2 + 3))"));
        assertFalse(convertible(left + "z", right + "(s z)"));
    }

    @Test
    void operandsThatDifferAreComputed() {
        assertTrue(convertible("ack 2 2 + 1", "1 + ack 2 2"));
        assertFalse(convertible("ack 2 2 + 1", "ack 2 2 + 2"));
    }

    @Test
    void aHotFunctionTakesMoreArgumentsThanItsArity() {
        assertEquals("a", Answers.of(program, "pick 10000 a"));
        assertEquals("b c", Answers.of(program, "(\\f. f 3 b c) pick"));
    }
}
