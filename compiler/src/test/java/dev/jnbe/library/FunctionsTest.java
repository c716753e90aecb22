package dev.jnbe.library;

import static dev.jnbe.api.Programs.answer;
import static dev.jnbe.api.Programs.compile;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jnbe.Input;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import dev.jnbe.Strategy;
import dev.jnbe.compiler.load.Library;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the standard library's functions compute. */
class FunctionsTest {
    private static final Program LIBRARY = compile("import std\nspin = spin");

    @Test
    void itHasThePromisedNames() {
        String names = "Nothing Just id const flip not min max abs maybe null length map filter foldr foldl reverse"
                + " take drop takeWhile dropWhile zip zipWith concat concatMap sum product all any elem iterate"
                + " replicate lookup sort compose append range";
        assertEquals(Set.of(names.split(" ")), Library.names("std"));
    }

    /** Its signatures are not checked when it is imported. The rules of its helpers hold up to associativity. */
    @Test
    void asASourceItHasNoErrorAndNoMissingCase() throws IOException {
        try (InputStream in = Library.class.getResourceAsStream("std.lam")) {
            Input source = Input.of("std.lam", new String(in.readAllBytes(), UTF_8));
            assertEquals(
                    List.of(),
                    JnbeCompiler.create().check(List.of(source)).stream()
                            .filter(found -> !found.message().matches(".* does not join: `\\w+' .*"))
                            .toList());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            [id a, const a spin, flip f a b, compose f g a]       @ [a, a, f b a, f (g a)]
            [not True, not False, null [], null (spin :: spin)]   @ [False, True, True, False]
            [min 1 2, min 2 1, max 1 2, max 2 1, abs (-3), abs 3] @ [1, 1, 2, 2, 3, 3]
            [maybe z f Nothing, maybe z f (Just a)]               @ [z, f a]
            [length [], length [spin, spin], length (a :: b :: l)] @ [0, 2, 2 + length l]
            (map f [a, b], map f (a :: l))                        @ ([f a, f b], f a :: map f l)
            filter (\\n. n % 2 == 1) (range 0 6)                  @ [1, 3, 5]
            filter p [a]                                          @ filter p [a]
            (foldr f z [a, b], foldl f z [a, b])                  @ (f a (f b z), f (f z a) b)
            (foldr const z (a :: spin), foldl (flip const) spin [a]) @ (a, a)
            [reverse [], reverse [a, b, c], reverse (a :: b :: l)] @ [[], [c, b, a], append (reverse l) [b, a]]
            [take 0 spin, take (-1) l, take 1 (a :: spin), take 3 [a]] @ [[], [], [a], [a]]
            [drop 0 l, drop (-1) l, drop 1 [a, b], drop 3 [a], drop n [a]] @ [l, l, [b], [], drop n [a]]
            (takeWhile (\\n. n < 2) [1, 2, 1], dropWhile (\\n. n < 2) [1, 2, 1]) @ ([1], [2, 1])
            [zip [] spin, zip [a] [], zip [a, b] [c], zipWith f [a] [b, c]] @ [[], [], [(a, c)], [f a b]]
            (concat [[a], [], [b, c]], concatMap (\\x. [x, x]) [a, b]) @ ([a, b, c], [a, a, b, b])
            [sum [], sum [1, 2], sum [a, b, c], sum (1 :: 2 :: l)] @ [0, 3, a + b + c, 3 + sum l]
            [product [], product [2, 3], product (a :: l)]        @ [1, 6, a * product l]
            [all id [], all id (False :: spin), any id [], any id (True :: spin)] @ [True, False, False, True]
            [elem 1 [], elem 1 [2, 1], elem 1 [2]]                @ [False, True, False]
            [lookup 1 [(2, a), (1, b), (1, c)], lookup 1 [(2, a)]] @ [Just b, Nothing]
            [take 3 (iterate f a), replicate 2 a, replicate (-1) a] @ [[a, f a, f (f a)], [a, a], []]
            [range 1 1, range 2 1, range (-1) 2, append [a] l]    @ [[], [], [-1, 0, 1], a :: l]
            [sort [a], sort [2, a, 1], sort (2 :: 1 :: l)]        @ [[a], sort [2, a, 1], sort (2 :: 1 :: l)]
            [length (range 0 1000000), sum (range 0 1000000)]     @ [1000000, 499999500000]
            """)
    void computes(String term, String result) {
        assertEquals(result, answer(LIBRARY, term));
    }

    @Test
    void sortSorts() {
        Random random = new Random(1);
        for (int length = 0; length < 70; length++) {
            List<Integer> list = random.ints(length, -20, 20).boxed().toList();
            assertEquals(list.stream().sorted().toList().toString(), answer(LIBRARY, "sort " + list));
        }
    }

    @Test
    void itStaysLazyUnderAnyStrategy() {
        Program strict = JnbeCompiler.create().withStrategy(Strategy.STRICT).compile("import std");
        assertEquals("[1, 2, 4]", answer(strict, "take 3 (iterate (\\n. 2 * n) 1)"));
    }
}
