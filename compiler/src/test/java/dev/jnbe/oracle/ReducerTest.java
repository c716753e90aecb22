package dev.jnbe.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jnbe.Evaluator;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pins the oracle to answers that follow from the language's definition. */
class ReducerTest {
    private static final String DECLARATIONS = """
            data Nat = Z | S Nat
            symbol same differ slope sin
            omega = (\\x. x x) (\\x. x x)
            plus Z n = n
            plus (S m) n = S (plus m n)
            rule forall x y z. plus (plus x y) z = plus x (plus y z)
            both True True = True
            both _ _ = False
            not b = if b then False else True
            down = \\n. let m = n in if m == 0 then 0 else down (m - 1)
            pass n t = if n == 0 then t else pass (n - 1) t
            rule forall x. x - x = 0
            rule forall x. same x x = True
            rule forall x y. differ x y = True when x <> y
            rule forall c. slope (\\x. c) = 0
            rule forall f. slope (\\x. sin (f x)) = f
            """;

    private static Optional<String> answer(String query, boolean strict) {
        Script script = Script.read(DECLARATIONS + query);
        return Evaluator.onLargeStack(
                () -> Reducer.answer(script, script.queries().get(0), strict));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            (\\x y. x) y                          # \\x0. y
            (\\x y. x) x0                         # \\x0'. x0
            plus (S Z)                            # \\x0. S x0
            plus (plus a b) c                     # plus a (plus b c)
            [both a True, both a False]           # [both a True, False]
            not a                                 # if a then False else True
            (down a, down 3)                      # (down a, 0)
            pass 0 (not a)                        # if a then False else True
            case a of { S _ -> 1 + 1; Z -> b }    # case a of { Z -> b; S x0 -> 2 }
            case S Z Z of { S n -> n; _ -> b }    # case S Z Z of { S x0 -> x0; x0 -> b }
            (fix f m n. m) a (S b)                # a
            (fix f m n. 1 + 1) Z b                # (fix x0 x1 x2. 2) Z b
            [-7 / 2, 7 % (-2), 1 / 0, 2 >= 2]     # [-4, -1, 1 / 0, True]
            (g a - g a) :: a - (b - 1)            # 0 :: a - (b - 1)
            [same g (\\x. g x), same a b]         # [True, same a b]
            [differ (a, 1) (b, 2), differ a b]    # [True, differ a b]
            [slope (\\x. a), slope sin, slope g]  # [0, \\x0. x0, slope g]
            """)
    void answersUnderBothStrategies(String query, String expected) {
        assertEquals(Optional.of(expected), answer(query, false));
        assertEquals(Optional.of(expected), answer(query, true));
    }

    @Test
    void givesUpOnHugeIntegers() {
        String squarings = "let go n x = if n == 0 then x else go (n - 1) (x * x) in go 100 3";
        assertEquals(Optional.empty(), answer(squarings, false));
        assertEquals(Optional.empty(), answer(squarings, true));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(\\x. False) omega",
                "both False omega",
                "let xs = False :: xs in case xs of { _ :: x :: _ -> x }"
            })
    void onlyLazyLeavesAloneWhatIsNotNeeded(String query) {
        assertEquals(Optional.of("False"), answer(query, false));
        assertEquals(Optional.empty(), answer(query, true));
    }
}
