package dev.jnbe.types;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.InputException;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InferenceTest {
    private static final Program PROGRAM = Programs.compile("""
            data Nat = Z | S Nat
            data Nest a = Flat | Deep a (Nest (a, a))
            data Box = Loose _ | Tight Int
            id x = x
            map f [] = []
            map f (x :: xs) = f x :: map f xs
            rule forall xs. map id xs = xs
            rule forall f g xs. map f (map g xs) = map (\\x. f (g x)) xs
            even Z = True
            even (S n) = odd n
            odd Z = False
            odd (S n) = even n
            both = (id 1, id True)
            depth : Nest a -> Int
            depth Flat = 0
            depth (Deep _ rest) = 1 + depth rest
            narrow : Int -> Int
            narrow x = x
            ping : a -> Int
            ping x = pong 1 + pong True
            pong x = ping x
            first (x :: _) = x
            rule first [] = 0
            second _ y = y
            rule forall x. second _ (second _ x) = x
            shadow map = map 1
            symbol derive : (Int -> Int) -> Int -> Int
            rule forall f g. derive (\\x. f x + g x) = \\x. derive f x + derive g x
            symbol same : a -> a -> Bool
            rule forall x y. same x y = False when x <> y
            self x = x x
            """);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            \\f g x. f (g x)                          | (a -> b) -> (c -> a) -> c -> b
            map                                       | (a -> b) -> List a -> List b
            odd                                       | Nat -> Bool
            both                                      | (Int, Bool)
            depth                                     | Nest a -> Int
            narrow                                    | Int -> Int
            pong                                      | a -> Int
            first                                     | List Int -> Int
            second                                    | a -> b -> b
            shadow                                    | (Int -> a) -> a
            derive                                    | (Int -> Int) -> Int -> Int
            same                                      | a -> a -> Bool
            Tight                                     | Int -> Box
            Deep                                      | a -> Nest (a, a) -> Nest a
            \\x. x < 100000000000000000000            | Int -> Bool
            let k x y = x in (k 1 True, k [] 2)       | (Int, List a)
            \\x. let y = x in (y, y + 1)              | Int -> (Int, Int)
            \\x. let f y = (x, y) in (f 1, f Z)       | a -> ((a, Int), (a, Nat))
            let ones = 1 :: ones in ones              | List Int
            fix f a n. if n == 0 then a else f a 0    | a -> Int -> a
            \\p. case p of { (0, [x]) -> x; _ -> Z }  | (Int, List Nat) -> Nat
            (free, free 1)                            | (Int -> a, a)
            """)
    void infersTheMostGeneralType(String term, String type) {
        assertEquals(type, Programs.typeOf(PROGRAM, term));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "self",
                "Loose",
                "narrow True",
                "\\f. (f 1, f True)",
                "\\f. let g = f in (g 1, g True)",
                "\\x. let g y = [x, y] in (g 1, g True)",
                "let g = free in (g 1, g True)",
                "let f x = (f 1, f True) in 1",
                "fix f x. f (x, x)",
                "case 1 of { Z -> 1 }",
                "if 1 then 2 else 3",
                "[1, Z]"
            })
    void refusesWhatHasNoType(String term) {
        InputException refused = assertThrows(InputException.class, () -> Programs.typeOf(PROGRAM, term));
        assertTrue(refused.getMessage().contains("type"), refused.getMessage());
    }

    @Test
    void anOpaqueFunctionKeepsItsType() {
        Program program = JnbeCompiler.create().withOpaque("twice").compile("twice f x = f (f x)");
        assertEquals("\\x0 x1. twice (\\x2. x0 x2) x1", Programs.longForm(program, "twice"));
    }

    @Test
    void thePreludeMayBeDeclaredAgain() {
        Program program = Programs.compile("""
                data Bool = True | False
                data List a = Nil | Cons a (List a)
                data Pair a b = Pair a b
                f : Pair Int (List Int) -> Bool
                f (x, _) = x < 1
                """);
        assertEquals("\\x0. fst x0 < 1", Programs.longForm(program, "f : (Int, List Int) -> Bool"));
    }

    @Test
    void aConstructorOfThePreludeMayServeAnotherType() {
        Program program = Programs.compile("""
                data Tree = Nil | Node Tree Tree
                data Answer = True | False | Unknown
                leaves Nil = 1
                leaves (Node l r) = leaves l + leaves r
                """);
        assertEquals("Tree -> Int", Programs.typeOf(program, "leaves"));
        assertEquals("(Tree, List Int)", Programs.typeOf(program, "(Node Nil Nil, [1])"));
        assertEquals("Int -> Answer", Programs.typeOf(program, "\\x. if x < 1 then True else Unknown"));
        assertEquals("[\\x0. f x0]", Programs.longForm(program, "[f] : List (a -> b)"));
    }

    @Test
    void aProgramsOwnTypeHidesThePreludes() {
        Program program = Programs.compile("data List a = Empty | More a (List a)\ndata Pair a b = Both a b\n");
        assertEquals("More 1 Empty", Programs.longForm(program, "More 1 Empty : List Int"));
        assertEquals("p", Programs.longForm(program, "p : Pair a b"));
        assertEquals("(fst p, snd p)", Programs.longForm(program, "p : (a, b)"));
        assertEquals("(Pair Int Int, Int)", Programs.typeOf(program, "(Both 1 2, 3)"));
        assertEquals(
                List.of("1:6 type mismatch: expected `List a`, found `List b`; these hold two types of one name"),
                Programs.refusal(program, "long [] : List a"));
    }
}
