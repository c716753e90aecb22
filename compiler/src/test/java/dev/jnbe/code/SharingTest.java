package dev.jnbe.code;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A call that a function repeats is evaluated once, and nothing in the result shows it. */
@Timeout(60)
class SharingTest {
    @Test
    void bindersKeepTheirNames() {
        Answers.assertBoth("(k (\\x. x), k (\\y. y))", "f g = (g (\\x. x), g (\\y. y))", "f k");
    }

    @Test
    void aRepeatedCallWithALambdaIsEvaluatedOnce() {
        Answers.assertBoth(
                "1267650600228229401496703205376",
                "f n g = if n == 0 then g 1 else f (n - 1) (\\x. x) + f (n - 1) (\\x. x)",
                "f 100 h");
    }
}
