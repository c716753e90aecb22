package dev.jnbe.code;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Unboxed counters, where they leave the range of a long or are no integers at all. */
class CountersTest {
    private static final String LOOPS = """
        up   0 x step = x
        up   n x step = up (n - 1) (x + step) step
        down n x step = if n <= 0 then x else down (n - 1) (x - step) step
        grow n x factor = if 0 == n then x else grow (n - 1) (x * factor) factor
        cut  n x by = if n < 1 then (x, x % by) else cut (n - 1) (x / by) by
        swap n a b = if n == 0 then (a, b) else swap (n - 1) b (a + b)
        list n = if n + 1 > 3 then [] else (n, n) :: list (n + 1)
        keep n f = if n == 0 then f else keep (n - 1) (\\y. f (y + n))
        """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        up 3 9223372036854775806 1        | 9223372036854775809
        up 3 9223372036854775809 (-1)     | 9223372036854775806
        down 1 (-9223372036854775807) 1   | -9223372036854775808
        down 2 (-9223372036854775807) 1   | -9223372036854775809
        up 2 (-9223372036854775808) 1     | -9223372036854775806
        down 2 0 (-9223372036854775808)   | 18446744073709551616
        grow 63 (-1) 2                    | -9223372036854775808
        grow 65 1 2                       | 36893488147419103232
        cut 2 (-7) 2                      | (-2, 0)
        cut 1 7 (-2)                      | (-4, 0)
        cut 1 (-9223372036854775808) (-1) | (9223372036854775808, 0)
        cut 1 7 0                         | (7 / 0, 7 / 0 % 0)
        swap 93 0 1                       | (12200160415121876738, 19740274219868223167)
        up 2 x 1                          | x + 1 + 1
        up 2 1 y                          | 1 + y + y
        down k 1 1                        | down k 1 1
        list 0                            | [(0, 0), (1, 1), (2, 2)]
        keep 3 g 0                        | g 6
        """)
    void aLoopAgreesWithArithmetic(String query, String expected) {
        Answers.assertBoth(expected, LOOPS, query);
    }
}
