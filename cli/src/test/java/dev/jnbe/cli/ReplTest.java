package dev.jnbe.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code jnbe repl} on a pipe. */
@Timeout(60)
class ReplTest {
    @TempDir
    Path directory;

    /** A broken bar separates lines. */
    private static Outcome entering(String lines) {
        return Outcome.piping(lines.replace(" ¦ ", "\n"), "repl");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '⇒', quoteCharacter = '"', textBlock = """
            clauses make one function   ⇒ f 0 = 1 ¦ f n = n * f (n - 1) ¦ f 5                    ⇒ 120
            users see a new definition  ⇒ x = 1 ¦ y = x + 1 ¦ y ¦ x = 5 ¦ y                      ⇒ 2 ¦ 6
            a query ends a function     ⇒ f 0 = 1 ¦ f 0 ¦ f 1 = 2 ¦ (f 0, f 1)                   ⇒ 1 ¦ (f 0, 2)
            a clause can be corrected   ⇒ f 0 = 1 ¦ f n = 2 ¦ f 0 = 3 ¦ (f 0, f 1)               ⇒ (3, 2)
            another arity starts anew   ⇒ f 0 = 1 ¦ f a b = b ¦ f 0 7                            ⇒ 7
            small constructors          ⇒ data B = no | yes ¦ g no = 0 ¦ g yes = 1 ¦ (g no, g yes) ⇒ (0, 1)
            data can be replaced        ⇒ data T = A ¦ A ¦ data T = A _ ¦ A                      ⇒ A ¦ \\x. A x
            rules join a function       ⇒ f 0 = 1 ¦ f k ¦ rule forall n. f n = n ¦ f k           ⇒ f k ¦ k
            a rule can be corrected     ⇒ symbol s ¦ rule s 0 = 1 ¦ s 0 ¦ rule s 0 = 2 ¦ s 0     ⇒ 1 ¦ 2
            mutual recursion            ⇒ e 0 = True ¦ e n = o (n - 1) ¦ o 0 = False ¦ o n = e (n - 1) ¦ e 9 ⇒ False
            a block                     ⇒ :{ ¦ a = b ¦ b = 4 ¦ :} ¦ a                            ⇒ 4
            a signature comes first     ⇒ f : Int -> Int ¦ 1 ¦ f x = x ¦ :type f                 ⇒ 1 ¦ f : Int -> Int
            open brackets go on         ⇒ f ( ¦ 1, ¦ [2, ¦ 3])                                   ⇒ f (1, [2, 3])
            keywords go on              ⇒ let a = 1 ¦ in if a == 1 ¦ then 2 ¦ else 3             ⇒ 2
            operators go on             ⇒ x = ¦ 1 + ¦ 2 ¦ x                                      ⇒ 3
            indented lines go on        ⇒ f 1 ¦   2 ¦ -- a comment ¦   :: xs                     ⇒ f 1 2 :: xs
            use holds from then on      ⇒ \\x. g x ¦ use eta ¦ \\x. g x                          ⇒ \\x. g x ¦ g
            long forms                  ⇒ long \\f. f : (a -> a) -> a -> a                       ⇒ \\f x. f x
            commands can be shortened   ⇒ :t (1, True) ¦ :q ¦ 2                                  ⇒ (1, True) : (Int, Bool)
            a comment after a command   ⇒ :type 1 -- one                                         ⇒ 1 : Int
            whatever its variables      ⇒ symbol s ¦ rule forall a b. s a b = a ¦ 0 ¦ rule forall y x. s x y = y ¦ s 1 2 ⇒ 0 ¦ 2
            and it keeps its place      ⇒ symbol s ¦ rule s 0 = 1 ¦ rule s _ = 2 ¦ rule s 0 = 3 ¦ s 0 ⇒ 3
            repeated variables differ   ⇒ symbol s ¦ rule forall a. s a a = 1 ¦ rule forall a b. s a b = 2 ¦ (s 0 0, s 0 1) ⇒ (1, 2)
            conditions tell rules apart ⇒ symbol s ¦ rule forall a. s a = 1 when a = 0 ¦ rule forall a. s a = 2 when a = 1 ¦ rule forall b. s b = 3 when b = 0 ¦ (s 0, s 1) ⇒ (3, 2)
            a condition can be added    ⇒ symbol s ¦ rule forall a. s a = 1 ¦ rule forall a. s a = 2 when a = 0 ¦ (s 0, s 1) ⇒ (2, s 1)
            a rule can be removed       ⇒ symbol s ¦ rule forall a. s [a] = 1 ¦ rule s _ = 2 ¦ :remove forall x. s (Cons x Nil) ¦ s [0] ⇒ 2
            also by its conditions      ⇒ symbol s ¦ rule forall a. s a = 1 when a = 0 ¦ rule forall a. s a = 2 when a = 1 ¦ :remove rule forall a. s a = 2 when a = 1 ¦ (s 0, s 1) ⇒ (1, s 1)
            it is the last result       ⇒ it ¦ k + 1 ¦ [it, it] ¦ assert it = [k + 1, k + 1] ¦ \\it. it ⇒ it ¦ k + 1 ¦ [k + 1, k + 1] ¦ \\it. it
            it has a type               ⇒ 1 + 1 ¦ :type it                                       ⇒ 2 ¦ it : Int
            a declaration keeps it      ⇒ 6 * 7 ¦ f 0 = it ¦ f n = it + n ¦ 5 ¦ (f 0, f 1) ¦ :browse ⇒ 42 ¦ 5 ¦ (42, 43) ¦ f : Int -> Int
            a declared it wins          ⇒ it = 1 ¦ 2 ¦ it                                        ⇒ 2 ¦ 1
            browsing                    ⇒ data T = A Int ¦ w x = x x ¦ :browse                   ⇒ A : Int -> T ¦ w
            info                        ⇒ f 0 = 1 ¦ rule f 1 = ¦   2 ¦ :info f fst               ⇒ <line 1>:1: f 0 = 1 ¦ <line 2>:1: rule f 1 = ¦   2 ¦ fst : (a, b) -> a -- built in
            options are set and unset   ⇒ f x = 1 ¦ :set --opaque f --names levels ¦ \\y. f y ¦ :set ¦ :unset opaque ¦ f 0 ⇒ \\x0. f x0 ¦ --names=levels ¦ --opaque=f ¦ 1
            reset forgets               ⇒ x = 1 ¦ :reset ¦ x                                     ⇒ x
            """)
    void answers(String what, String lines, String results) {
        entering(lines).assertPrints(results.split(" ¦ "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '⇒', textBlock = """
            x = missing      ⇒ 2 ⇒ <line 2>:1:5: error: `missing` is not declared
            x : Bool         ⇒ 2 ⇒ Bool
            use speed        ⇒ 2 ⇒ <line 2>:1:
            x ) 1            ⇒ 2 ⇒ <line 2>:1:3: error:
            assert x = 2     ⇒ 1 ⇒ assertion failed
            let y = y + x in y ⇒ 3 ⇒ needs itself
            :frobnicate      ⇒ 2 ⇒ there is no command `:frobnicate`
            :load            ⇒ 2 ⇒ the form is `:load FILE...`
            :load absent.lam ⇒ 2 ⇒ there is no such file
            :type \\f. f f   ⇒ 2 ⇒ type
            :explain y = 1   ⇒ 2 ⇒ takes a query
            :set --fuel many ⇒ 2 ⇒ a whole number
            :set --jobs 2    ⇒ 2 ⇒ --jobs
            :set --opaque no ⇒ 2 ⇒ cannot make `no` opaque
            :set --help      ⇒ 2 ⇒ no option to set
            :unset speed     ⇒ 2 ⇒ no option to unset
            :info y          ⇒ 2 ⇒ `y` is not declared
            :remove x 1      ⇒ 2 ⇒ no rule of the sources has this left side
            :time y = 1      ⇒ 2 ⇒ takes a query
            """)
    void aMistakeKeepsTheDefinitions(String mistake, int exitCode, String message) {
        entering("x = 1 ¦ " + mistake + " ¦ x").assertReports(exitCode, message, "1");
    }

    @Test
    void anUnfinishedLastItemIsAnError() {
        entering("1 ¦ f (2").assertReports(2, "<line 2>:1:3: error:", "1");
    }

    @Test
    void timesOneQueryOrAll() {
        assertEquals(
                "query 1: T\ntiming is on\nquery 3: T\ntiming is off\n",
                entering(":time 1 ¦ 2 ¦ :time ¦ 3 ¦ :time off ¦ 4").err().replaceAll("\\d+\\.\\d ms", "T"));
    }

    @Test
    void fuelCanBeSetAndTakenBack() {
        entering("d 0 = 0 ¦ d n = d (n - 1) ¦ :set fuel 10 ¦ d 99 ¦ :unset fuel ¦ d 99")
                .assertReports(3, "fuel ran out", "0");
    }

    @Test
    void explainsAndChecks() {
        entering("f 0 = 1 ¦ :explain f k").assertReports(0, "is blocked by `k`", "f k");
        assertEquals(new Outcome(0, "1\n1\n", "<line 1>:1: f 0 = 1\n"), entering("f 0 = 1 ¦ :trace f 0 ¦ f 0"));
        entering("f 0 = 1 ¦ :profile f 0").assertReports(0, "1 <line 1>:1: f", "1");
        entering("f 0 = 1 ¦ :check").assertReports(0, "missing case");
        entering("f 0 = 1 ¦ f k").assertPrints("f k");
    }

    @Test
    void eachWarningComesOnce() {
        Outcome outcome = entering("symbol s ¦ rule s 0 = 1 ¦ when x = 1 ¦ 1 ¦ symbol join ¦ jion a");
        assertEquals(2, outcome.err().split("warning:", -1).length - 1, outcome.err());
        outcome.assertReports(0, "indent it", "1", "jion a");
        outcome.assertReports(0, "did you mean `join`?", "1", "jion a");
    }

    @Test
    void theRulesOfFilesAreReplacedAndRemovedUntilTheyAreLoadedAgain() throws IOException {
        Path rules =
                Files.writeString(directory.resolve("a b.lam"), "symbol s\nrule s 0 = one\nrule s 1 = 5\nrule s _ = 9");
        Path one = Files.writeString(directory.resolve("one.lam"), "one = 1");
        String all = " ¦ [s 0, s 1]";
        entering(":load \"" + rules + "\" " + one + all + " ¦ two = 2 ¦ rule s 0 = two" + all + " ¦ :remove s 1" + all
                        + " ¦ :reload" + all)
                .assertPrints("[1, 5]", "[2, 5]", "[2, 9]", "[1, 5]");
    }

    @Test
    void helpListsTheCommands() {
        String help = entering(":help").out();
        assertTrue(help.matches("(?s).*:load.*:reload.*:reset.*:type.*:time.*:help.*:quit.*"), help);
    }

    @Test
    void takesFilesAndTheOptionsOfRun() throws IOException {
        String nat =
                Files.writeString(directory.resolve("nat.lam"), RunTest.NAT).toString();
        Outcome.piping("spin Z\n\\n. plus Z n", "repl", nat, "--fuel", "99", "--opaque", "plus", "--names", "levels")
                .assertReports(3, "fuel", "\\x0. plus Z x0");
    }

    @Test
    void answersEachLineAsItComesAndReloadsChangedFiles() throws IOException {
        Path file = Files.writeString(directory.resolve("my rules.lam"), "x = 1\n99");
        PipedOutputStream keys = new PipedOutputStream();
        PipedInputStream in = new PipedInputStream(keys);
        PipedOutputStream out = new PipedOutputStream();
        BufferedReader answers = new BufferedReader(new InputStreamReader(new PipedInputStream(out), UTF_8));
        CompletableFuture<Outcome> repl = CompletableFuture.supplyAsync(() -> Outcome.connecting(in, out, "repl"));

        assertEquals("2", ask(":load " + file + "\ny = x + 1\ny\n", keys, answers));
        Files.writeString(file, "x = missing");
        assertEquals("2", ask(":reload\ny\n", keys, answers));
        Files.writeString(file, "x = 10");
        assertEquals("11", ask(":reload\ny\n", keys, answers));
        keys.close();
        repl.join().assertReports(2, "my rules.lam:1:5: error:");
    }

    private static String ask(String lines, PipedOutputStream keys, BufferedReader answers) throws IOException {
        keys.write(lines.getBytes(UTF_8));
        keys.flush();
        return answers.readLine();
    }
}
