package dev.jnbe.cli;

import static dev.jnbe.cli.RunTest.NAT;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compile, check and dump, the help, and wrong command lines. */
class CommandsTest {
    @TempDir
    Path directory;

    private String compiled() {
        String jar = directory.resolve("nat.jar").toString();
        Outcome.piping(NAT, "compile", "-", "-o", jar).assertReports(0, "assertions unchecked");
        return jar;
    }

    @Test
    void aJarHoldsTheDeclarationsAndNoQueries() {
        String jar = compiled();
        Outcome.of(jar).assertPrints();
        Outcome.of(jar, "-e", "plus (S Z) k").assertPrints("S k");
        Outcome.piping("plus Z 1", "repl", jar).assertPrints("1");
    }

    @Test
    void aJarSaysWhichOptionsItCannotHonour() {
        String jar = compiled();
        Outcome.of(jar, "--fuel", "9", "-e", "Z").assertReports(2, "load its source");
        Outcome.of(jar, "--opaque", "plus", "-e", "Z").assertReports(2, "load its source");
        Outcome.of(jar, "--explain", "-e", "plus k Z").assertReports(0, "load its source", "plus k Z");
    }

    @Test
    void aFailedCompilationLeavesTheOldJar() throws IOException {
        String jar = compiled();
        byte[] before = Files.readAllBytes(Path.of(jar));
        Outcome.piping("f = missing", "compile", "-", "-o", jar).assertReports(2, "`missing`");
        assertArrayEquals(before, Files.readAllBytes(Path.of(jar)));
        Outcome.piping(NAT, "compile", "-", "-o", jar + "/inside.jar").assertReports(2, "cannot write");
    }

    @Test
    void checkRunsNothingAndFailsOnlyForErrors() {
        Outcome.piping("f x = x\nassert f 1 = 2\nf 3", "check", "-").assertPrints();
        Outcome.piping("f _ = 1\nf 0 = 2", "check", "-").assertReports(0, "<stdin>:2:1: warning:");
        Outcome errors = Outcome.piping("f = missing\ng = absent", "check", "-");
        errors.assertReports(2, "<stdin>:1:5: error:");
        errors.assertReports(2, "<stdin>:2:5: error:");
    }

    @ParameterizedTest
    @CsvSource({"core, switch", "bytecode, ARETURN"})
    void dumpShowsAStage(String stage, String word) {
        Outcome dump = Outcome.piping(NAT, "dump", "--stage", stage, "-");
        assertEquals(new Outcome(0, dump.out(), ""), dump);
        assertTrue(dump.out().contains("plus") && dump.out().contains(word), dump.out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            --version;      jnbe \\d+\\.\\d+\\.\\d+\\S*\\n
            --help;         Usage: jnbe .*run.*compile.*check.*dump.*repl.*Exit codes.*
            run --help;     Usage: jnbe run .*-e +ITEM.*--fuel N.*
            compile --help; Usage: jnbe compile .*-o +OUT.jar.*
            check -h;       Usage: jnbe check .*-I +DIR.*
            dump --help;    Usage: jnbe dump .*--stage core.bytecode.*
            repl --help;    Usage: jnbe repl .*--timeout SECONDS.*
            """)
    void helpGoesToStandardOutput(String line, String pattern) {
        Outcome help = Outcome.of(line.split(" "));
        assertEquals(new Outcome(0, help.out(), ""), help);
        assertTrue(help.out().matches("(?s)" + pattern), help.out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            rnu a.lam;                   no command or file `rnu`
            run;                         nothing to run
            run --timeot 1 a.lam;        did you mean --time
            run a.lam --print;           missing required parameter for option
            run a.lam --print all;       one of term, shared, size, none, not `all`
            run a.lam --timeout 0;       seconds above 0
            run a.lam --timeout 1,5;     seconds above 0
            run a.lam --fuel -1;         a whole number
            run a.lam --eta=maybe;       --eta
            run a.lam -I absent;         -I takes a directory
            run a.lam -o a.jar;          unknown option
            compile a.lam;               -o OUT.jar
            compile a.lam -o b.lam;      ends in .jar
            check;                       FILE
            dump a.lam b.lam;            one file too many: `b.lam`
            dump --stage machine a.lam;  one of core, bytecode
            repl -;                      leave out `-`
            """)
    void wrongUsageNamesItsCauseAndTheHelp(String line, String cause) {
        Outcome outcome = Outcome.of(line.split(" "));
        outcome.assertReports(2, cause);
        outcome.assertReports(2, "--help`");
    }

    @Test
    void noArgumentsListTheCommands() {
        Outcome.of().assertReports(2, "run, compile, check, dump, repl");
    }

    @Test
    void twoDashesEndTheOptions() {
        Outcome.of("run", "--", "--time").assertReports(2, "cannot read --time");
    }
}
