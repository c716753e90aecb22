package dev.jnbe.bench.checker;

import dev.jnbe.bench.system.Project;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A workload of the checker. Each ends with a false claim, so that an evaluator cannot win by agreeing to anything. */
record Development(String name, Kind kind, int size, IntFunction<String> text) {
    enum Kind {
        ORDINARY,
        CONVERSION,
        REFLECTION
    }

    private static final int TINY = 6;
    private static final int SORTED_BITS = 12;
    private static final int PATH_BITS = 4;

    static final List<Development> ALL = List.of(
            new Development("definitions-1000", Kind.ORDINARY, 1000, Development::definitions),
            new Development("definitions-10000", Kind.ORDINARY, 10_000, Development::definitions),
            new Development("definitions-100000", Kind.ORDINARY, 100_000, Development::definitions),
            new Development("binders-200", Kind.ORDINARY, 200, Development::binders),
            new Development("binders-2000", Kind.ORDINARY, 2000, Development::binders),
            new Development("five-million", Kind.CONVERSION, 5_000_000, Development::twoWays),
            new Development("suc-big", Kind.CONVERSION, 5_000_000, Development::equalHeads),
            new Development("sorting", Kind.REFLECTION, 1000, Development::sorting),
            new Development("tautology", Kind.REFLECTION, 15, Development::tautology),
            new Development("arithmetic", Kind.REFLECTION, 400, Development::arithmetic));

    static Development named(String name) {
        return ALL.stream().filter(each -> each.name.equals(name)).findFirst().orElseThrow();
    }

    Source source(boolean tiny) {
        return Parser.parse(file("prelude") + text.apply(tiny ? TINY : size));
    }

    private static String file(String name) {
        return Project.read(Project.bench("workloads/checker/" + name + ".tt"));
    }

    private static String claims(String type, String term, String equal, String different) {
        return """
                def claim : Eq %1$s (%2$s) (%3$s) = refl %1$s (%2$s);
                refute wrong : Eq %1$s (%2$s) (%4$s) = refl %1$s (%2$s);
                """.formatted(type, term, equal, different);
    }

    /** In fours: a number, a lemma that unfolds it once, a type, and a function. Each uses earlier ones, near and far. */
    private static String definitions(int count) {
        StringBuilder text = new StringBuilder("""
                def n0 : Nat = two;
                def T0 : U -> U = \\A. A -> A;
                def f0 : (A : U) -> T0 A -> T0 A = \\A g. g;
                """);
        String four = """
                def n# : Nat = add n< (suc n/);
                def p# : Eq Nat n# (add n< (suc n/)) = refl Nat n#;
                def T# : U -> U = \\A. A -> A;
                def f# : (A : U) -> T# A -> T< A = \\A g x. let y : A = f< A g x in f/ A g (n# A g y);
                """;
        for (int i = 1; i <= count / 4; i++) {
            text.append(four.replace("#", Integer.toString(i))
                    .replace("<", Integer.toString(i - 1))
                    .replace("/", Integer.toString(i / 2)));
        }
        return text + claims("Nat", "n1", "five", "two");
    }

    /** A dependent type is inhabited, compared with a copy, and instantiated. */
    private static String binders(int count) {
        StringBuilder type = new StringBuilder("(A : U) -> (P : A -> U) -> ");
        StringBuilder names = new StringBuilder("A P");
        for (int i = 1; i < count / 2; i++) {
            type.append("(x# : A) -> (p# : P x#) -> ".replace("#", Integer.toString(i)));
            names.append(" x").append(i).append(" p").append(i);
        }
        return """
                def first : %1$s P x1 = \\%2$s. p1;
                def copy : %1$s P x1 = first;
                def applied : %1$s P x1 = \\%2$s. first %2$s;
                refute wrong : %1$s P x2 = first;
                """.formatted(type, names);
    }

    /** Five times a power of ten, from a format for ten times a number. */
    private static String big(String name, String tenTimes, int size) {
        String value = "five";
        for (int reached = 5; reached < size; reached *= 10) {
            value = tenTimes.formatted(value);
        }
        return "def " + name + " : Nat = " + value + ";\n";
    }

    /** The products are grouped differently, so that comparing their factors does not help. */
    private static String twoWays(int size) {
        return big("big", "mul (%s) (mul two five)", size)
                + big("other", "mul (mul five two) (%s)", size)
                + claims("Nat", "big", "other", "suc other");
    }

    private static String equalHeads(int size) {
        return big("big", "mul (%s) (mul two five)", size) + claims("Nat", "suc big", "suc big", "suc two");
    }

    private static String sorting(int count) {
        List<Integer> numbers =
                new Random(1).ints(count, 0, 1 << SORTED_BITS).boxed().toList();
        return file("sorting")
                + "def mixed : List = " + chain("cons", binaries(numbers, SORTED_BITS), "nil") + ";\n"
                + claims(
                        "List",
                        "sort mixed",
                        chain("cons", binaries(numbers.stream().sorted().toList(), SORTED_BITS), "nil"),
                        "mixed");
    }

    /** A chain of equivalences is equivalent to its reverse. */
    private static String tautology(int variables) {
        List<String> paths = binaries(IntStream.range(0, variables).boxed().toList(), PATH_BITS);
        List<String> atoms = paths.stream().map(path -> "var (" + path + ")").toList();
        String last = "neg (" + atoms.get(0) + ")";
        String formula = "iff (" + chain("iff", atoms, last) + ") (" + chain("iff", reversed(atoms), last) + ")";
        return file("tautology")
                + claims(
                        "Bool",
                        "valid (" + chain("more", paths, "none") + ") (" + formula + ") blank",
                        "true",
                        "false");
    }

    /** A factorial is the same from either end. */
    private static String arithmetic(int count) {
        List<String> factors = binaries(IntStream.rangeClosed(1, count).boxed().toList(), 0);
        return file("arithmetic")
                + "def up : List = " + chain("cons", factors, "nil") + ";\n"
                + "def down : List = " + chain("cons", reversed(factors), "nil") + ";\n"
                + claims("Bin", "product up", "product down", "inc (product down)");
    }

    private static List<String> binaries(List<Integer> numbers, int leastWidth) {
        return numbers.stream().map(number -> binary(number, leastWidth)).toList();
    }

    private static String binary(int number, int leastWidth) {
        return number == 0 && leastWidth <= 0
                ? "E"
                : (number % 2 == 0 ? "O (" : "I (") + binary(number / 2, leastWidth - 1) + ")";
    }

    private static String chain(String link, List<String> elements, String end) {
        return elements.stream().map(element -> link + " (" + element + ") (").collect(Collectors.joining())
                + end
                + ")".repeat(elements.size());
    }

    private static List<String> reversed(List<String> elements) {
        List<String> copy = new ArrayList<>(elements);
        Collections.reverse(copy);
        return copy;
    }
}
