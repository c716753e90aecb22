package dev.jnbe.compiler.resolve;

import static dev.jnbe.property.Outcomes.assertOneError;
import static dev.jnbe.property.Outcomes.results;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jnbe.Input;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What names mean, and the mistakes that parse. In the tables, {@code ¶} ends a line. */
class ResolverTest {
    private static Input file(String text) {
        return Input.of("test.lam", text.replace('¶', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
            fst x = x¶fst (1, 2)¶snd (1, 2)                    # (1, 2)¶2
            symbol Pair¶(1, 2)¶Pair 1 2                        # (1, 2)¶Pair 1 2
            data B = True | False¶not True = False¶not (1 < 2) # False
            data L = Nil _¶Nil 1¶[1]                           # Nil 1¶[1]
            data t = a | b¶f a = b¶f c = c¶f a¶f 1             # b¶1
            data D = 0 | 1¶f 0 = 1¶f 0¶f (2 - 2)               # 1¶f 0
            let 2 = 3 in [2, 1 + 1]                            # [3, 2]
            symbol s¶rule s _ _ = 1¶s a b                      # 1
            symbol s¶rule forall x. s (\\x. x) = 1¶s (\\y. y)¶s (\\y. a)  # 1¶s (\\y. a)
            symbol s¶c = 5¶rule s c = 1¶s 5¶s 4                # 1¶s 4
            rule forall p. fst p = 0¶fst a¶fst (1, 2)          # 0¶1
            """)
    void meaning(String text, String expected) {
        assertEquals(List.of(expected.split("¶")), results(file(text)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
            length x = x¶f = lenght                   # 2:5  # did you mean `length`?
            f _ = _                                   # 1:7  # not declared
            f x x = 1                                 # 1:5  # occurs twice
            f Zero = 1                                # 1:3  # constructor `Zero`
            f (Cons x) = x                            # 1:4  # has 2 fields
            f (g x) = x¶g = 1                         # 1:4  # only a rule
            f 0 = 1¶f a b = 2                         # 2:1  # has 2 patterns
            f 0 = 1¶g = 2¶f n = 3                     # 3:1  # stand together
            data T = A | A                            # 1:14 # already declared
            data T = True | True                      # 1:17 # already declared
            data T = A¶data T = B                     # 2:1  # already declared
            data T = A | _                            # 1:14 # wildcard
            rule forall x. x = 1                      # 1:16 # must start with
            rule forall x. Cons x Nil = x             # 1:16 # make it a `symbol`
            symbol s¶rule s x = 1                     # 2:8  # after `forall`
            symbol s¶rule forall x y. s x = y         # 2:24 # not on the left side
            symbol s¶rule forall f. s (f 1) = 1       # 2:21 # distinct names
            symbol s¶rule s 1 = 1¶rule s 1 2 = 2      # 3:6  # other rules have 1
            """)
    void mistake(String text, String place, String mention) {
        assertOneError(file(text), place, mention);
    }
}
