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
            :load            ⇒ 2 ⇒ the form is `:load FILE`
            :load absent.lam ⇒ 2 ⇒ there is no such file
            :type \\f. f f   ⇒ 2 ⇒ type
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
