package dev.jnbe.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nothing is misread in silence, and what is printed reads back. */
class WarningsTest {
    private static final String OWN_NAMES = "import std\nappend a b = 0\ndata M = Just _\nfst p = 0\n";

    @TempDir
    Path directory;

    @Test
    void runWarnsAndGoesOn() {
        Outcome.piping("symbol join\njion a b", "-").assertReports(0, "<stdin>:2:1: warning: `jion`", "jion a b");
    }

    @Test
    void werrorMakesCheckFail() {
        Outcome.piping("f 0 = 1", "check", "-").assertReports(0, "missing case");
        Outcome.piping("f 0 = 1", "check", "--werror", "-").assertReports(2, "missing case");
        Outcome.piping("f x = 1", "check", "--werror", "-").assertPrints();
    }

    @Test
    void werrorKeepsCompileFromWritingTheJar() {
        Path jar = directory.resolve("f.jar");
        Outcome.piping("f 0 = 1", "compile", "--werror", "-", "-o", jar.toString())
                .assertReports(2, "missing case");
        assertFalse(Files.exists(jar));
        Outcome.piping("f x = 1\nassert f 0 = 2", "compile", "--werror", "-", "-o", jar.toString())
                .assertReports(0, "leaves the assertions unchecked");
        Outcome.of(jar.toString(), "-e", "f 0").assertPrints("1");
    }

    @Test
    void aHiddenNameOfTheLibraryReadsBack() {
        String[][] results = {
            {"concat [xs, ys]", "std.append xs (std.append ys [])"},
            {"lookup 1 [(1, 2)]", "std.Just 2"},
            {"case m of { std.Just x -> Just x }", "case m of { std.Just x -> Just x }"},
            {"\\std. concat [std]", "\\std. std.append std []"},
            {"fix a (concat [xs])", "fix a ((std.append) xs [])"}
        };
        for (String[] result : results) {
            Outcome.piping(OWN_NAMES + result[0], "-").assertPrints(result[1]);
            Outcome.piping(OWN_NAMES + "assert " + result[0] + " = " + result[1], "-")
                    .assertPrints();
        }
        Outcome.piping(OWN_NAMES + "get (std.Just x) = x\nget std.Nothing = 0\nget (lookup 1 [])", "-")
                .assertPrints("0");
    }

    @Test
    void soDoesOneThatOnlyAnImportSees() throws IOException {
        Files.writeString(directory.resolve("a.lam"), "import std\nrev l = reverse l");
        String main = Files.writeString(directory.resolve("b.lam"), "import \"a.lam\"")
                .toString();
        Outcome.of(main, "-e", "rev l", "-e", "assert rev l = std.reverse l").assertPrints("std.reverse l");
    }

    @Test
    void aDotStillEndsBinders() {
        Outcome.of("-e", "\\std.map", "-e", "\\x std.std").assertPrints("\\std. map", "\\x std. std");
    }

    @Test
    void theSidesOfAFailedAssertionCanBeToldApart() {
        Outcome.piping(OWN_NAMES + "assert lookup 1 [(1, 2)] = Just 2", "-")
                .assertReports(1, "left:  std.Just 2\n    right: Just 2");
        Outcome.piping(OWN_NAMES + "assert std.fst p = case p of { (x, _) -> x }", "-")
                .assertReports(1, "print alike");
        Outcome lists = Outcome.piping("import std\nassert range 0 500 = append (range 0 499) [7]", "-");
        assertEquals(1, lists.exitCode());
        assertTrue(
                lists.err().contains("498, 499]\n    right: ... ")
                        && lists.err().contains("498, 7]"),
                lists.err());
    }
}
