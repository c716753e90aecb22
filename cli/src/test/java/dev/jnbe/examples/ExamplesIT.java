package dev.jnbe.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** Runs the Maven projects under examples/, which the invoker plugin has built against the installed artifacts. */
class ExamplesIT {
    private static final Path BUILT = Path.of("target", "examples");

    private static List<String> run(String project, int exitCode, String... arguments)
            throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-jar", "target/" + project + ".jar"));
        command.addAll(List.of(arguments));
        Path output = BUILT.resolve(project + ".out");
        Process process = new ProcessBuilder(command)
                .directory(BUILT.resolve(project).toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertTrue(process.waitFor(5, TimeUnit.MINUTES), project + " did not end");
        } finally {
            process.destroyForcibly();
        }
        assertEquals(exitCode, process.exitValue(), Files.readString(output));
        return Files.readAllLines(output);
    }

    @Test
    void postageRunsWithItsRulesAndTheRuntimeAlone() throws Exception {
        assertEquals(
                Set.of("jnbe-runtime-" + System.getProperty("jnbe.version") + ".jar"),
                Set.of(BUILT.resolve("postage/target/lib").toFile().list()));
        assertEquals(
                List.of("2070", "90 + (if grams <= 2000 then 450 else 450 + (grams - 2000) / 10)", "true"),
                run("postage", 0));
    }

    @Test
    void theTestsOfPostageHaveFoundItsRules() throws Exception {
        String report =
                Files.readString(BUILT.resolve("postage/target/surefire-reports/example.postage.RulesTest.txt"));
        assertTrue(report.contains("Tests run: 1, Failures: 0, Errors: 0"), report);
    }

    @Test
    void theTypeCheckerAcceptsProofs() throws Exception {
        List<String> verdicts = run("type-checker", 0, "arithmetic.tt");
        assertTrue(verdicts.containsAll(List.of("squareOfLarge: ok", "plusZero: ok", "eta: ok")), verdicts.toString());
    }

    @Test
    void theTypeCheckerHasLiteralsIrrelevanceRecordsAndSearch() throws Exception {
        List<String> verdicts = run("type-checker", 0, "arithmetic.tt", "kernel.tt");
        assertTrue(
                verdicts.containsAll(List.of("inJava: ok", "irrelevance: ok", "recordEta: ok", "routeFound: ok")),
                verdicts.toString());
    }

    @Test
    void theyMakeNoOtherValuesEqual() throws Exception {
        List<String> verdicts = run("type-checker", 1, "arithmetic.tt", "kernel.tt", "kernel-mistakes.tt");
        assertEquals(
                List.of(
                        "offByOne: Refl Nat 43 has type Eq Nat 43 43, not Eq Nat (add 20 22) 43",
                        "relevant: Refl Nat m has type Eq Nat m m, not Eq Nat m n",
                        "otherRecord: Refl Even r has type Eq Even r r, not Eq Even r s",
                        "otherField: Refl Even r has type Eq Even r r, not Eq Even r (pair Nat IsEven 2 p)",
                        "negative: -1 is not a natural number",
                        "noRoute: no instances give Route 2 5"),
                verdicts.stream().filter(line -> !line.endsWith(": ok")).toList());
    }

    @Test
    void theTypeCheckerRefusesMistakes() throws Exception {
        List<String> verdicts = run("type-checker", 1, "arithmetic.tt", "mistakes.tt");
        assertEquals(
                List.of(
                        "twoIsOne: Refl Nat two has type Eq Nat two two, not Eq Nat two (S Z)",
                        "stuck: Refl Nat n has type Eq Nat n n, not Eq Nat (plus n Z) n",
                        "shadowed: x has type a, not a'",
                        "overApplied: two is used as a function, but its type is Nat",
                        "circular: circular is not defined",
                        "undetermined: nothing determines one of its holes",
                        "escaping: Refl Nat n has type Eq Nat n n, not Eq Nat ?10 n",
                        "infinite: Refl Nat _ has type Eq Nat ?11 ?11, not Eq Nat ?11 (S ?11)",
                        "1+1: expected `name : type` or `name : type = body`"),
                verdicts.stream().filter(line -> !line.endsWith(": ok")).toList());
    }
}
