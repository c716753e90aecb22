package dev.jnbe.types;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Evaluator;
import dev.jnbe.InputException;
import dev.jnbe.LimitException;
import dev.jnbe.Program;
import dev.jnbe.Term;
import dev.jnbe.Type;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LongFormTest {
    private static final Program PROGRAM = Programs.compile("""
            data Box a = Box a
            swap (a, b) = (b, a)
            length [] = 0
            length (_ :: xs) = 1 + length xs
            count 0 (a, b) = a
            count n (a, b) = count (n - 1) (b, a)
            symbol hide : a -> Int
            symbol make : a -> b -> (a, b)
            rule forall a b. fst (make a b) = a
            symbol left : (a, b) -> a
            rule forall a b. left (a, b) = a
            symbol undo : (a, b) -> Int
            rule forall p. undo (fst p, snd p) = undo p
            symbol any : a
            atFunction : (Int -> Int) -> Int
            atFunction f = hide f
            """);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f : (a -> b) -> c                      | \\x0. f (\\x1. x0 x1)
            f : (a, b) -> (c, d)                   | \\x0. (fst (f (fst x0, snd x0)), snd (f (fst x0, snd x0)))
            p : ((a, b), c -> d)                   | ((fst (fst p), snd (fst p)), \\x0. snd p x0)
            \\a. f (\\b. g a b) : a -> b -> c      | \\x0 x1. f (\\x2. g x0 x2) x1
            \\a. f (\\b. b a) : a -> (b, c)        | \\x0. (fst (f (\\x1. x1 x0)), snd (f (\\x1. x1 x0)))
            Box f : Box (a -> b)                   | Box (\\x0. f x0)
            b : Box (a -> b)                       | b
            \\f. (hide f, f 1)                     | \\x0. (hide (\\x1. x0 x1), x0 1)
            length (f :: (\\x. x) :: r)            | 1 + (1 + length r)
            hide [any, \\x. x]                     | hide [\\x0. any x0, \\x0. x0]
            atFunction f                           | hide (\\x0. f x0)
            atFunction any                         | hide any
            case b of { Box g -> g } : a -> b      | \\x0. (case b of { Box x1 -> \\x2. x1 x2 }) x0
            fix f n. g n : Int -> a -> b           | \\x0 x1. (fix x2 x3. \\x4. g x3 x4) x0 x1
            swap                                   | \\x0. (snd x0, fst x0)
            count 3                                | \\x0. snd x0
            \\p. case p of { ((a, _), _) -> a }    | \\x0. fst (fst x0)
            \\p. case p of { (0, b) -> b }         | \\x0. case (fst x0, snd x0) of { (0, x1) -> x1 }
            fix f p. fst p                         | \\x0. fst x0
            make 1 2                               | (1, snd (make 1 2))
            left (left p)                          | fst (fst p)
            undo p                                 | undo (fst p, snd p)
            """)
    void expands(String query, String expected) {
        assertEquals(expected, Programs.longForm(PROGRAM, query));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p              | (fst p, snd p)             | (a, b)          | true
            p              | (snd p, fst p)             | (a, a)          | false
            f              | \\x. f x                   | a -> b          | true
            \\x. swap (swap x) | \\x. x                 | (a, b) -> (a, b) | true
            [f]            | [\\p. f (fst p, snd p)]    | List ((a, b) -> c) | true
            hide (\\p. p)  | hide (\\p. swap (swap p))  | Int             | true
            hide (\\p. p)  | hide swap                  | Int             | false
            hide any       | hide (fst any, \\x. snd any x) | Int         | true
            \\x y. x       | \\x y. y                   | a -> a -> a     | false
            """)
    void convertsAtAType(String left, String right, String type, boolean expected) {
        Evaluator evaluator = PROGRAM.evaluator();
        assertEquals(expected, evaluator.convertible(PROGRAM.parse(left), PROGRAM.parse(right), Type.parse(type)));
    }

    @Test
    void conversionNeedsBothSidesToHaveTheType() {
        Evaluator evaluator = PROGRAM.evaluator();
        Term one = Term.integer(1);
        assertThrows(InputException.class, () -> evaluator.convertible(one, one, Type.named("Bool")));
        assertThrows(InputException.class, () -> evaluator.convertible(one, Term.name("True"), Type.named("Int")));
    }

    @Test
    void aProgramMayHaveItsOwnProjections() {
        Program program = Programs.compile("fst (a, _) = a\nsnd (_, b) = b\n");
        assertEquals("\\x0. fst x0", Programs.longForm(program, "fst"));
        assertEquals("(snd p, fst p)", Programs.longForm(program, "(snd p, fst p)"));
        assertTrue(program.evaluator()
                .convertible(program.parse("p"), program.parse("(fst p, snd p)"), Type.parse("(a, b)")));
    }

    @Test
    void etaReductionDoesNotApply() {
        assertEquals(List.of("\\x0. f x0"), Programs.longForms(Programs.compile("use eta\nlong f : a -> b")));
    }

    @Test
    void expansionKeepsToTheSizeLimit() {
        Term doubling = Term.parse("f (".repeat(60) + "p" + ")".repeat(60));
        Evaluator limited = PROGRAM.evaluator().withMaxSize(1000);
        LimitException reached =
                assertThrows(LimitException.class, () -> limited.longForm(doubling, Type.parse("(a, b)")));
        assertEquals(LimitException.Limit.SIZE, reached.limit());
    }
}
