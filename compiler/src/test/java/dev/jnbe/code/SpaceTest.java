package dev.jnbe.code;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jnbe.Program;
import dev.jnbe.Strategy;
import dev.jnbe.api.ChildJvm;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What must take constant space runs in a JVM with a tiny heap, and what is deep runs on an ordinary thread. */
class SpaceTest {
    private static final String SOURCE = """
        data Nat = Z | S Nat
        even n = if n == 0 then True else odd (n - 1)
        odd n = if n == 0 then False else even (n - 1)
        step self n = if n == 0 then 0 else self self (n - 1)
        from n = n :: from (n + 1)
        map f (x :: xs) = f x :: map f xs
        find k (x :: xs) = if x == k then x else find k xs
        count n = if n == 0 then 0 else 1 + count (n - 1)
        nat n = if n == 0 then Z else S (nat (n - 1))
        size n Z = n
        size n (S m) = size (1 + n) m
        symbol seq
        rule forall y. seq 0 y = y
        rule forall x y. seq x y = y
        touch 0 _ = 0
        touch n (x :: xs) = seq x (touch (n - 1) xs)
        both n xs = (touch n xs, touch 1 xs)
        mix n sum = if n == 0 then sum else mix (n - 1) ((sum * 31 + n) % 7)
        square n x = if n == 0 then 0 else square (n - 1) (x * x)
        fold f z Z = z
        fold f z (S n) = fold f (f z) n

        """;

    public static void main(String[] arguments) {
        Program program = Answers.compile(Strategy.valueOf(arguments[0]), SOURCE);
        for (String query : List.of(arguments).subList(1, arguments.length)) {
            System.out.println(Answers.of(program, query));
        }
    }

    private static List<String> inTinyHeap(Path directory, String... arguments) throws Exception {
        List<String> command =
                new ArrayList<>(List.of("-Xmx24m", "-cp", ChildJvm.CLASS_PATH, SpaceTest.class.getName()));
        command.addAll(List.of(arguments));
        return ChildJvm.run(directory, command.toArray(String[]::new));
    }

    /** At 16 bytes a frame, they would overflow even the worker's stack. */
    @ParameterizedTest
    @EnumSource(Strategy.class)
    void tailCallsTakeNoStack(Strategy strategy, @TempDir Path directory) throws Exception {
        assertEquals(
                List.of("False", "0"), inTinyHeap(directory, strategy.name(), "even 50000001", "step step 50000000"));
    }

    @Test
    void aConsumedStreamTakesNoHeap(@TempDir Path directory) throws Exception {
        assertEquals(
                List.of("5000000", "10000000"),
                inTinyHeap(directory, "LAZY", "find 5000000 (from 0)", "find 10000000 (map (\\x. 2 * x) (from 0))"));
    }

    /** The interpreter leaves it as thunks, which must not keep the compiled loop lazy; nor may one that is not needed be computed. */
    @Test
    void anAccumulatorTakesNoHeap(@TempDir Path directory) throws Exception {
        long sum = 0;
        for (long n = 5_000_000; n > 0; n--) {
            sum = (sum * 31 + n) % 7;
        }
        assertEquals(List.of("" + sum, "0"), inTinyHeap(directory, "LAZY", "mix 5000000 0", "square 9000 3"));
    }

    @Test
    void theValuesOfAStuckCounterShareTheirParts(@TempDir Path directory) throws Exception {
        assertEquals(
                List.of("(0, 0)", "(0, 0)"),
                inTinyHeap(directory, "LAZY", "both 20000 (from v)", "both 20000 (from (count v))"));
    }

    @ParameterizedTest
    @EnumSource(Strategy.class)
    void recursionAndChainsOfThunksMayBeDeep(Strategy strategy) {
        Program program = Answers.compile(strategy, SOURCE);
        for (String query :
                List.of("count 200000", "size (count 0) (nat 200000)", "fold (\\n. n + 1) 0 (nat 200000)")) {
            assertEquals("200000", Answers.of(program, query));
        }
    }
}
