package dev.jnbe.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JobsTest {
    private static final String DEFINITIONS = """
            upto n = if n == 0 then [] else n :: upto (n - 1)
            spin n = case n of { m -> spin m }
            table = upto 50
            loop = loop + 1
            """;

    private static Outcome run(String source, String options) {
        List<String> words = new ArrayList<>(List.of(options.split(" ")));
        words.add("-");
        Outcome outcome = Outcome.piping(source, words.toArray(String[]::new));
        return new Outcome(outcome.exitCode(), outcome.out(), outcome.err().replaceAll("\\d+\\.\\d ms", "some ms"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--time", "--explain", "--fuel 300", "--print size --timeout 100"})
    void everythingIsAsWithOneAtATime(String options) {
        StringBuilder source = new StringBuilder(DEFINITIONS);
        for (int i = 0; i < 40; i++) {
            source.append("upto %d\nassert upto %d = [1]\n(table, upto x)\nloop\n".formatted(i * 317 % 9000, i % 3));
        }
        Outcome alone = run(source.toString(), options);
        assertEquals(3, alone.exitCode());
        assertEquals(alone, run(source.toString(), options + " --jobs 4"));
    }

    @Test
    void aTimeoutStopsOnlyItsQuery() {
        run(DEFINITIONS + "spin 0\n1 + 1\n", "--jobs 2 --timeout 2").assertReports(3, "5:1: error: the time", "2");
    }

    @Test
    void theNumberIsChecked() {
        run("1", "--jobs 0").assertReports(2, "--jobs takes a whole number, 1 or more");
        run("1\n2", "--jobs 99999999999999999999").assertPrints("1", "2");
    }
}
