package dev.jnbe.property;

import static dev.jnbe.property.RandomTerms.group;

import java.util.List;
import java.util.stream.Stream;

/** Pipelines of list functions, over lists that are long, endless, cyclic, or end in something stuck or undefined. */
final class RandomStreams {
    private static final String LIBRARY = Sample.BASICS + """
            from n = n :: from (n + 1)
            upto n m end = if n > m then end else n :: upto (n + 1) m end
            map f [] = []
            map f (x :: xs) = f x :: map f xs
            filter p xs = case xs of { [] -> []; y :: ys -> if p y then y :: filter p ys else filter p ys }
            append [] ys = ys
            append (x :: xs) ys = x :: append xs ys
            add (x :: xs) (y :: ys) = x + y :: add xs ys
            add _ _ = []
            weave [] ys = ys
            weave (x :: xs) ys = x :: weave ys xs
            take 0 _ = []
            take _ [] = []
            take n (x :: xs) = x :: take (n - 1) xs
            drop n xs = if n == 0 then xs else case xs of { [] -> []; _ :: ys -> drop (n - 1) ys }
            sums s [] = [s]
            sums s (x :: xs) = s :: sums (s + x) xs
            onto ys [] = ys
            onto ys (x :: xs) = onto (x :: ys) xs
            evens (x :: xs) = x :: odds xs
            evens _ = []
            odds (_ :: xs) = evens xs
            odds [] = []
            split [] = ([], [])
            split (x :: xs) = let p = split xs in (x :: snd p, fst p)
            cycle xs = let ys = append xs ys in ys
            sum [] = 0
            sum (x :: xs) = x + sum xs
            length [] = Z
            length (_ :: xs) = S (length xs)
            """;

    private RandomStreams() {}

    static Sample sample(Dice dice) {
        String rules = dice.percent(25) ? "rule forall xs. append xs [] = xs\n" : "";
        String client = "shared = " + list(dice, 1, "[]") + "\nstage xs = " + list(dice, 2, "xs") + "\n";
        List<String> queries = Stream.generate(() -> query(dice)).limit(12).toList();
        return new Sample(LIBRARY + rules, client, queries, false);
    }

    private static String query(Dice dice) {
        String source = dice.pick("shared", "c", group("stage", list(dice, 1, "shared")));
        return group(dice.pick("", "", "sum", "length"), group("take", count(dice), list(dice, 2, source)));
    }

    private static String count(Dice dice) {
        return dice.pick("0", "1", "3", "17", "33", "70");
    }

    private static String list(Dice dice, int depth, String source) {
        if (depth == 0) {
            return switch (dice.below(8)) {
                case 0 -> group("from", dice.pick("0", "k1", "9223372036854775800"));
                case 1 -> dice.pick("[]", "[1, omega, 3]", "[k1, 2]");
                case 2, 3, 4 -> group("upto 1", count(dice), dice.pick("[]", "[]", "[]", "k2", "Z", "omega"));
                default -> source;
            };
        }
        String first = list(dice, depth - 1, source);
        return switch (dice.below(8)) {
            case 0, 1, 2 -> group(dice.pick("append", "add", "weave"), first, list(dice, dice.below(depth), source));
            case 3 -> group(dice.pick("take", "drop"), count(dice), first);
            case 4 -> group(dice.pick("map k1", "map (\\i. i * i)", "filter (\\i. i % 3 != 0)"), first);
            case 5 -> group(dice.pick("fst", "snd"), group("split", first));
            default -> group(dice.pick("sums 0", "onto []", "evens", "odds", "cycle", "0 ::"), first);
        };
    }
}
