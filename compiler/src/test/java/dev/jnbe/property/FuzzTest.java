package dev.jnbe.property;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Diagnostic;
import dev.jnbe.Evaluator;
import dev.jnbe.Input;
import dev.jnbe.InputException;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.LimitException;
import dev.jnbe.Program;
import dev.jnbe.Query;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Whatever is done to a source, it gives results or errors with a place. */
class FuzzTest {
    private static final int MUTANTS = 40;
    private static final Pattern WORD = Pattern.compile("[\\w']+|\\s+|[-<>=/:]+|.");

    private static final List<String> INSERTIONS = List.of(
            ("( ) [ ] { } , ; . \\ λ -> → − - -- :: : = == <> | + \" “ ’ _ 0 99999999999999999999 let in if then else case of fix"
                            + " rule forall when data symbol use import assert long # % #include REC-SPEC END-SPEC SORTS CONS"
                            + " OPNS VARS RULES EVAL META and-if -><- \n \r \t \0 \u00A0 \uFEFF \u0301 𝔽")
                    .split(" "));

    private static final String LAM = """
            use eta
            data Tree a = Leaf | Node (Tree a) a (Tree a) -- a comment
            symbol d sin : (Int -> Int) -> Int
            size : Tree a -> Int
            size Leaf = 0
            size (Node l _ r) = size l + 1 + size r
            zip (x :: xs) (y :: ys) = (x, y) :: zip xs ys
            zip _ _ = []
            2 = \\f\\x f (f x)
            sign n = case (n, [n]) of { (0, _) -> 0; (-1, [m]) -> m; _ -> if n < 0 then -1 else 1 }
            count = fix go k t. let next j = go (j + 1); u = t in case u of { Leaf -> k; Node l x r -> next k l }
            rule forall c. d (\\x. c) = 0
            rule forall f a. d (\\x. f x + a) = d f when a <> 0, a = a
            rule forall x. x * 1 = x
            2 2 (λx -> sign x % 3) 7
            assert zip [1, a] [b] = [(1, b)]
            long size : Tree Int -> Int
            count 0 (Node Leaf (d (\\y. y * 1 + 4)) t)
            """;

    private static final String REC = """
            REC-SPEC Main : Base
            #include "more.rec"
            OPNS max : Nat Nat -> Nat % a comment
              two : -> Nat
            VARS N M' : Nat
            RULES
              two -> s(s(z))
              max(N, N) -> N
              max(N; M') -> M' if less(N, M') -><- yes and-if N ->/<- M'
              max(N, M') -> N if less(N, M') = no and-if N <> M' # another
            EVAL max(two, s(z)) less(z, max(z, z))
            END-SPEC
            """;

    private static final String BASE = "REC-SPEC Base SORTS Nat CONS z : -> Nat s : Nat -> Nat END-SPEC";

    private static final String MORE = """
            SORTS Bool CONS yes : -> Bool no : -> Bool
            OPNS less : Nat Nat -> Bool VARS A B : Nat
            RULES less(A, z) -> no less(z, s(B)) -> yes less(s(A), s(B)) -> less(A, B)
            """;

    @TempDir
    Path directory;

    @Test
    void theOriginalsAreValid() {
        assertEquals(4, Outcomes.results(Input.of("original.lam", LAM)).size());
        write("base.rec", BASE.getBytes(UTF_8));
        write("more.rec", MORE.getBytes(UTF_8));
        assertEquals(List.of("s(s(z))", "no"), Outcomes.results(write("main.rec", REC.getBytes(UTF_8))));
    }

    @TestFactory
    Stream<DynamicTest> lamFiles() {
        return Seeds.tests(12, dice -> {
            String random = RandomPrograms.withRules(dice).asking(List.of()).toString();
            for (int i = 0; i < MUTANTS; i++) {
                byte[] mutant = mutate(i % 4 == 0 ? random : LAM, dice);
                check(write("main.lam", mutant), mutant);
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> recFiles() {
        return Seeds.tests(8, dice -> {
            Map<String, String> files = Map.of("main.rec", REC, "base.rec", BASE, "more.rec", MORE);
            for (int i = 0; i < MUTANTS; i++) {
                files.forEach((name, text) -> write(name, text.getBytes(UTF_8)));
                String victim = dice.pick("main.rec", "main.rec", "base.rec", "more.rec");
                byte[] mutant = mutate(files.get(victim), dice);
                write(victim, mutant);
                check(Input.of(directory.resolve("main.rec")), mutant);
            }
        });
    }

    private Input write(String name, byte[] content) {
        return Input.of(Route.write(directory.resolve(name), content));
    }

    private static byte[] mutate(String text, Dice dice) {
        List<String> words =
                WORD.matcher(text).results().map(word -> word.group()).collect(Collectors.toCollection(ArrayList::new));
        for (int n = dice.pick(List.of(1, 1, 1, 2, 5)); n > 0; n--) {
            int at = dice.below(words.size());
            switch (dice.below(6)) {
                case 0 -> words.set(at, "");
                case 1 -> words.add(at, dice.pick(INSERTIONS) + " ");
                case 2 -> words.set(at, dice.pick(INSERTIONS));
                case 3 -> Collections.swap(words, at, dice.below(words.size()));
                default -> replaceName(words, dice);
            }
        }
        byte[] bytes = String.join("", words).getBytes(UTF_8);
        if (dice.percent(10)) {
            bytes[dice.below(bytes.length)] = (byte) dice.below(256);
        }
        return dice.percent(10) ? Arrays.copyOf(bytes, dice.below(bytes.length)) : bytes;
    }

    /** Such a mutant still parses, and so reaches the later phases. */
    private static void replaceName(List<String> words, Dice dice) {
        List<Integer> names = IntStream.range(0, words.size())
                .filter(i -> words.get(i).matches("\\w+"))
                .boxed()
                .toList();
        words.set(dice.pick(names), words.get(dice.pick(names)));
    }

    private static void check(Input input, byte[] mutant) {
        try {
            Program program = JnbeCompiler.create().compile(List.of(input));
            program.queries().forEach(query -> run(program, query));
            assertLocated(JnbeCompiler.create().check(List.of(input)), mutant);
        } catch (InputException refused) {
            assertLocated(refused.diagnostics(), mutant);
        } catch (RuntimeException | LinkageError crash) {
            throw new AssertionError(crash + "\n" + new String(mutant, UTF_8), crash);
        }
    }

    private static void assertLocated(List<Diagnostic> diagnostics, byte[] mutant) {
        for (Diagnostic diagnostic : diagnostics) {
            boolean located = !diagnostic.file().isEmpty() && diagnostic.line() > 0 && diagnostic.column() > 0;
            assertTrue(located, () -> diagnostic + "\n" + new String(mutant, UTF_8));
        }
    }

    private static void run(Program program, Query query) {
        Evaluator evaluator = program.evaluator()
                .forQuery(query)
                .withTimeout(Duration.ofMillis(100))
                .withMaxSize(10_000);
        try {
            query.terms()
                    .forEach(term ->
                            assertFalse(evaluator.normalise(term).toString().isEmpty()));
        } catch (LimitException endless) {
            assertNotEquals(LimitException.Limit.INTERRUPTED, endless.limit());
        }
    }
}
