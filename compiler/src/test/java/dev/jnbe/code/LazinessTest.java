package dev.jnbe.code;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jnbe.Program;
import dev.jnbe.Strategy;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Strictness, eagerness and speculation must not run into what call by need would leave alone. */
@Timeout(60)
class LazinessTest {
    private static final Program PROGRAM = Answers.compile(Strategy.LAZY, """
        spin n = spin n
        climb n = climb (n + 1)
        square n = square (n * n)
        from n = n :: from (n + 1)
        ones = 1 :: ones
        tree n = (tree (2 * n), tree (2 * n + 1))
        append [] ys = ys
        append (x :: xs) ys = x :: append xs ys
        length n [] = n
        length n (_ :: xs) = length (n + 1) xs
        at 0 (x :: _) = x
        at n (_ :: xs) = at (n - 1) xs
        zip (x :: xs) (y :: ys) = x + y :: zip xs ys
        tail (_ :: xs) = xs
        fibs = 0 :: 1 :: zip fibs (tail fibs)
        isPair (_, _) = True
        second [] [] = 0
        second _ _ = 1
        unused n = [spin n, climb n, square n, length 0 ones, at (-1) (from n), 7]
        halting n = append (n :: spin n) (spin n)
        blocked n x = second (length (spin n) x) [n]
        twice f x = (f (f x), 0)
        fold f z [] = z
        fold f z (x :: xs) = f x (fold f z xs)
        partly f n = f (spin n)
        add a b = a + b
        isClosure f = second f [0]
        counted n = length (at 40 (repeat n)) [1, 2, 3]
        repeat n = n :: repeat n
        """);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        at 5 (unused 2)                          | 7
        at 0 (halting 4)                         | 4
        at 1000 (append (from 0) (spin 0))       | 1000
        at 100 fibs                              | 354224848179261915075
        isPair (fst (snd (tree 1)))              | True
        blocked 0 x                              | 1
        fst (twice g y)                          | g (g y)
        snd (twice spin 0)                       | 0
        snd (twice ((fix f a b. spin a) 0) 0)    | 0
        fst (twice ((fix f a b. a + b) 1) 0)     | 2
        fold (\\x rest. x) 0 (from 3)             | 3
        fold (\\x rest. x + rest) 0 [1, 2, 3]     | 6
        isClosure (partly add 0)                 | 1
        length (at 40 (from 0)) [1, 2, 3]        | 43
        counted x                                | x + 1 + 1 + 1
        counted 9223372036854775806              | 9223372036854775809
        """)
    void whatIsNotNeededDoesNotMatter(String query, String expected) {
        assertEquals(expected, Answers.of(PROGRAM, query));
    }
}
