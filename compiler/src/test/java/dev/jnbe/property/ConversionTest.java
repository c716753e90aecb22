package dev.jnbe.property;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Evaluator;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import dev.jnbe.Strategy;
import dev.jnbe.Term;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Conversion tells apart values that differ in exactly one place, of whatever kind and however deep. */
class ConversionTest {
    private static final String WIDE = " 0".repeat(39);

    private static final String DECLARATIONS = "data Wide = Wide" + " _".repeat(40) + "\n" + """
            data Nat = Z | S Nat
            data Other = Y | T Nat | Three _ _ _
            symbol k l ruled
            rule forall x. ruled x Y = x
            plus Z n = n
            plus (S m) n = S (plus m n)
            times Z n = Z
            times (S m) n = plus n (times m n)
            guarded n m = if n < 0 then m else guarded (n - 1) m
            choose c t e = if c then t else e
            capture v = fix f n. v
            """;

    /** Normal forms that all differ from each other. */
    private static final List<String> VALUES = List.of("""
            a; b; k; l; Z; Y; []; False; True; 0; 1; -1; 4294967296; 9223372036854775807; 9223372036854775808
            18446744073709551616; -9223372036854775808; S Z; T Z; S; T; Z Z; S Z Z; 0 Z; a Z; a Z Z; b Z; k Z; l Z
            \\x. a x; \\x. x; \\x y. x; \\x y. y; \\x. Z; plus; times; plus a; plus a b; plus b a; times a b; plus a b Z
            ruled a b; guarded a b; a + b; a - b; b + a; a < b; a <= b; 1 / 0; 1 % 0; (a, b); a :: b; fst a; snd a
            fix f x. x; fix f x. f; fix f x y. x; fix f x. \\y. x; (fix f x. x) a; (fix f x y. x) a
            case a of { Z -> Z }; case b of { Z -> Z }; case a of { Y -> Z }; case a of { 0 -> Z }; case a of { 1 -> Z }
            case a of { S x -> x }; case a of { T x -> x }; case a of { S x -> a }; case a of { S Z -> Z }
            case a of { (x, y) -> x }; case a of { (x, y) -> y }; case a of { (Z, x) -> x }; case a of { (x, Z) -> x }
            if a then Z else Y; if a then Y else Z; (if a then Z else Y) Z
            """.strip().split("; |\n"));

    /** Each keeps what takes the place of {@code @} in its normal form. */
    private static final List<String> CONTEXTS = List.of(
            "S @",
            "Three @ Z Z",
            "Three Z @ Z",
            "Three Z Z @",
            "Three @",
            "Wide @" + WIDE,
            "Wide" + WIDE + " @",
            "[Z, @]",
            "Z :: @",
            "(@, Z)",
            "c @",
            "c @ Z",
            "c 1 2 3 4 5 6 @",
            "k @",
            "Z @",
            "3 @",
            "\\v. @",
            "plus c @",
            "plus (c @)",
            "ruled @ c",
            "guarded c @",
            "c + @",
            "@ * c",
            "fix f n. @",
            "capture @",
            "capture @ c",
            "(fix f m n. n) @ c",
            "(fix f m n. n) @",
            "choose c @ Z",
            "choose c Z @",
            "choose (c @) Z Z",
            "choose c Z Z @",
            "case c of { S (S n) -> Z; 0 -> @; _ -> Z }");

    private static final Program PROGRAM = JnbeCompiler.create().compile(DECLARATIONS);

    @ParameterizedTest
    @EnumSource(Strategy.class)
    void eachValueEqualsOnlyItself(Strategy strategy) {
        Evaluator evaluator = PROGRAM.evaluator().withStrategy(strategy);
        List<Term> terms = VALUES.stream().map(PROGRAM::parse).toList();
        for (int i = 0; i < terms.size(); i++) {
            Term copy = PROGRAM.parse("(\\v. v) (" + VALUES.get(i) + ")");
            for (int j = 0; j < terms.size(); j++) {
                assertEquals(i == j, evaluator.convertible(copy, terms.get(j)), copy + " and " + terms.get(j));
            }
        }
    }

    /** Each side is both interpreted and compiled, since the two make values of different classes. */
    @TestFactory
    Stream<DynamicTest> oneDifferenceIsFoundInAnyContext() {
        return Seeds.tests(150, dice -> {
            String context = "@";
            for (int depth = dice.between(1, 4); depth > 0; depth--) {
                context = dice.pick(CONTEXTS).replace("@", "(" + context + ")");
            }
            int index = dice.below(VALUES.size());
            String left = context.replace("@", VALUES.get(index));
            String right = context.replace("@", VALUES.get((index + dice.between(1, 3)) % VALUES.size()));
            Program program =
                    PROGRAM.extend(dice.pick("", "use strict\n") + "left a b c = " + left + "\nright a b c = " + right);
            Evaluator evaluator = program.evaluator().withStrategy(dice.pick(List.of(Strategy.values())));
            List<String> sides = List.of(left, "left a b c", right, "right a b c");
            for (int i = 0; i < sides.size(); i++) {
                for (int j = 0; j < sides.size(); j++) {
                    boolean convertible =
                            evaluator.convertible(program.parse(sides.get(i)), program.parse(sides.get(j)));
                    assertEquals(i / 2 == j / 2, convertible, sides + ": " + i + " and " + j);
                }
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "k", "a Z", "Z", "fix f x. x", "if a then Z else Y", "a + b"})
    void onlyEtaEquatesATermWithItsExpansion(String head) {
        for (String context : CONTEXTS) {
            Term term = PROGRAM.parse(context.replace("@", "(" + head + ")"));
            Term expanded = PROGRAM.parse(context.replace("@", "(\\p q. (" + head + ") p q)"));
            Term swapped = PROGRAM.parse(context.replace("@", "(\\p q. (" + head + ") q p)"));
            assertFalse(PROGRAM.evaluator().convertible(term, expanded), context);
            assertTrue(PROGRAM.evaluator().withEta(true).convertible(term, expanded), context);
            assertFalse(PROGRAM.evaluator().withEta(true).convertible(swapped, term), context);
        }
    }
}
