package dev.jnbe.property;

import java.util.ArrayList;
import java.util.List;

/** Recursive functions that are handed known closures, on lists that are closed, open or partly endless. */
final class RandomFolds {
    private RandomFolds() {}

    static Sample sample(Dice dice) {
        String library = Sample.BASICS + """
                foldr f z [] = z
                foldr f z (x :: xs) = f x (foldr f z xs)
                foldl f z xs = case xs of { [] -> z; y :: ys -> foldl f (f z y) ys }
                map f [] = []
                map f (x :: xs) = f x :: map f xs
                keep p [] = []
                keep p (x :: xs) = let r = keep p xs in if p x then x :: r else r
                until p f x = if p x then x else until p f (f x)
                add m n = m + n
                """;
        StringBuilder client = new StringBuilder();
        List<String> queries = new ArrayList<>();
        for (String name : dice.names("h", 6)) {
            client.append(name + " k xs = " + list(dice, 3) + "\n");
            for (int i = 0; i < 3; i++) {
                queries.add(name + " " + dice.pick("0", "2", "a") + " "
                        + dice.pick("[]", "[3, 1, 4, 1, 5]", "(2 :: 7 :: c)", "[a, 3]", "[1, omega, 4]"));
            }
        }
        return new Sample(library, client.toString(), queries, false);
    }

    private static String list(Dice dice, int depth) {
        if (depth == 0) {
            return "xs";
        }
        String inner = "(" + list(dice, depth - 1) + ")";
        return dice.pick(
                "map " + dice.pick("(add k)", "(\\x. x * k)", "(\\x. k)", "(\\x. foldl add x xs)") + " " + inner,
                "keep (\\x. x " + dice.pick("<", ">", "!=") + " k) " + inner,
                "foldr (\\x r. " + dice.pick("if x > k then x :: r else r", "[x]", "x :: k :: r", "r") + ") [k] "
                        + inner,
                "foldl (\\r x. x + k :: r) [] " + inner,
                "until (\\n. n > 9) (add 4) k :: " + inner);
    }
}
