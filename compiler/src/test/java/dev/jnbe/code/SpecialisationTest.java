package dev.jnbe.code;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.jnbe.Program;
import dev.jnbe.Strategy;
import org.junit.jupiter.api.Test;

/** A fold over a known closure becomes a loop, and still means what it did. */
class SpecialisationTest {
    private static final String SOURCE = """
            foldr f z [] = z
            foldr f z (x :: xs) = f x (foldr f z xs)
            above k xs = foldr (\\x rest. if x > k then x :: rest else rest) [] xs
            """;

    @Test
    void theCopyAppliesNoUnknownFunction() {
        String core = Answers.compile(Strategy.STRICT, SOURCE).dump(Program.Stage.CORE);
        assertEquals(1, core.split("apply\\(", -1).length - 1, core);
        assertFalse(core.contains("foldr(closure"), core);
    }

    @Test
    void aStuckCopyReadsBackAsTheOriginal() {
        Answers.assertBoth(
                "3 :: foldr (\\x rest. if x > 2 then x :: rest else rest) [] more", SOURCE, "above 2 (1 :: 3 :: more)");
        Answers.assertBoth("if a > 2 then [a, 5] else [5]", SOURCE, "above 2 [a, 5]");
    }
}
