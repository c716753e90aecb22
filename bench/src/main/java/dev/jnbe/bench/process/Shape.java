package dev.jnbe.bench.process;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A family of large inputs. The source of each asserts its own answer. */
record Shape(String name, int size, IntFunction<String> source) {
    private static final String NAT = "data Nat = Z | S Nat\ncount sum Z = sum\ncount sum (S n) = count (sum + 1) n\n";

    static final List<Shape> ALL = List.of(
            new Shape("constructors", 5000, Shape::constructors),
            new Shape("fields", 300, Shape::fields),
            new Shape("parameters", 300, Shape::parameters),
            new Shape("captures", 300, Shape::captures),
            new Shape("definitions", 20_000, Shape::definitions),
            new Shape("binders", 50_000, Shape::binders),
            new Shape("list", 100_000, Shape::list),
            new Shape("let", 20_000, Shape::let),
            new Shape("nesting", 200_000, Shape::nesting),
            new Shape("clauses", 25, Shape::clauses),
            new Shape("result", 1_000_000, Shape::result),
            new Shape("recursion", 1_000_000, Shape::recursion),
            new Shape("thunks", 1_000_000, Shape::thunks),
            new Shape("tail-calls", 30_000_000, Shape::tailCalls),
            new Shape("stream", 30_000_000, Shape::stream));

    private static String each(int count, String separator, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining(separator));
    }

    private static String names(int count, String prefix) {
        return each(count, " ", i -> prefix + i);
    }

    private static String claim(String term, long value) {
        return "\nassert " + term + " = " + value + "\n";
    }

    private static String constructors(int n) {
        return "data T = " + each(n, " | ", i -> "C" + i) + each(n, "", i -> "\nindex C" + i + " = " + i)
                + claim("index C" + (n - 1), n - 1);
    }

    private static String fields(int n) {
        return "data T = C" + " _".repeat(n) + "\nlast (C " + names(n, "a") + ") = a" + (n - 1)
                + claim("last (C " + names(n, "") + ")", n - 1);
    }

    private static String parameters(int n) {
        return "sum " + names(n, "a") + " = " + each(n, " + ", i -> "a" + i)
                + claim("sum " + names(n, ""), n * (n - 1L) / 2);
    }

    private static String captures(int n) {
        return "close g %1$s = g (\\k. k %1$s)\nassert close (\\c. c f) %2$s = f %2$s\n"
                .formatted(names(n, "a"), names(n, ""));
    }

    static String matchingDefinitions(int n) {
        return "data Side = L | R\nf0 side x = x"
                + each(n, "", i -> "\nf%1$d L x = f%2$d R (x + 1)\nf%1$d R x = f%2$d L (x + 1)".formatted(i + 1, i))
                + claim("f" + n + " L 0", n);
    }

    static String definitions(int n) {
        return "f0 x = x" + each(n, "", i -> "\nf" + (i + 1) + " x = f" + i + " (x + 1)") + claim("f" + n + " 0", n);
    }

    private static String binders(int n) {
        return "assert (\\x. x) (\\" + names(n, "a") + ". a0) = \\" + names(n, "b") + ". b0\n";
    }

    private static String list(int n) {
        return "sum [] = 0\nsum (x :: xs) = x + sum xs\nitems k = [k, " + each(n, ", ", Integer::toString) + "]"
                + claim("sum (items 0)", n * (n - 1L) / 2);
    }

    private static String let(int n) {
        return "f a0 = let " + each(n, "; ", i -> "a" + (i + 1) + " = a" + i + " + 1") + " in a" + n + claim("f 0", n);
    }

    private static String nesting(int n) {
        return NAT + "deep = " + "S (".repeat(n) + "Z" + ")".repeat(n) + claim("count 0 deep", n);
    }

    /** A plain decision tree for these has 2^n leaves. The source itself grows with the square of n. */
    private static String clauses(int n) {
        return each(n, "\n", i -> "f " + "_ _ ".repeat(i) + "True True " + "_ _ ".repeat(n - 1 - i) + "= " + i)
                + claim("f " + "True False ".repeat(n - 1) + "True True", n - 1);
    }

    private static String result(int n) {
        return "spine n = if n == 0 then 0 else (spine (n - 1), 0)\nspine %1$d\nassert spine %1$d = spine %1$d\n"
                .formatted(n);
    }

    private static String recursion(int n) {
        return "count n = if n == 0 then 0 else 1 + count (n - 1)" + claim("count " + n, n);
    }

    private static String thunks(int n) {
        return "go n sum = if n == 0 then (sum, 0) else go (n - 1) (step sum)\nstep k = if k < 0 then 0 else k + 1"
                + claim("fst (go " + n + " 0)", n);
    }

    private static String tailCalls(int n) {
        return "step self n = if n == 0 then 0 else self self (n - 1)" + claim("step step " + n, 0);
    }

    private static String stream(int n) {
        return "from n = n :: from (n + 1)\nfind k (x :: xs) = if x == k then x else find k xs"
                + claim("find " + n + " (from 0)", n);
    }
}
