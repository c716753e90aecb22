package dev.jnbe.lean;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs {@code rules.txt}: each case is accepted, and each of its mutants breaks one rule and is rejected for that. */
class RulesTest {
    private static final Pattern CHOICE = Pattern.compile("«([^¦»]*)¦([^»]*)»");
    private static final Pattern NUMBER = Pattern.compile("\\$n(?:\\+(\\d+))?");
    private static final List<Checker> CHECKERS = List.of(Outcome.CHECKER, Outcome.CHECKER.withInterpretation());

    @TestFactory
    Stream<DynamicTest> eachRuleHolds() {
        return Stream.of(Outcome.resource("rules.txt").split("(?m)^== "))
                .skip(1)
                .map(text -> {
                    String title = text.lines().findFirst().orElseThrow();
                    return dynamicTest(title, () -> {
                        for (long seed : Outcome.seeds()) {
                            run(title, withNumbers(text.substring(title.length()), seed), seed);
                        }
                    });
                });
    }

    private static String withNumbers(String source, long seed) {
        int n = 5000 + new Random(seed).nextInt(5000);
        return NUMBER.matcher(source)
                .replaceAll(use -> "" + (n + (use.group(1) == null ? 0 : Integer.parseInt(use.group(1)))));
    }

    private static void run(String title, String source, long seed) {
        String words = title.substring(title.indexOf(": ") + 2);
        String right = export(title, source, seed);
        CHECKERS.forEach(checker -> Outcome.of(checker, right).assertAccepted());
        List<MatchResult> choices = CHOICE.matcher(source).results().toList();
        assertFalse(choices.isEmpty());
        for (MatchResult choice : choices) {
            for (String wrong : choice.group(2).split("¦", -1)) {
                String mutant = export(
                        title, source.substring(0, choice.start()) + wrong + source.substring(choice.end()), seed);
                for (Checker checker : CHECKERS) {
                    Outcome outcome = Outcome.of(checker, mutant);
                    assertEquals(Verdict.REJECTED, outcome.verdict(), wrong + ": " + outcome);
                    assertTrue(outcome.message().contains(words), wrong + ": " + outcome);
                }
            }
        }
    }

    private static String export(String title, String source, long seed) {
        Export export = title.startsWith("alone") ? new Export(seed) : Outcome.library(seed);
        return export.declare(CHOICE.matcher(source).replaceAll(choice -> Matcher.quoteReplacement(choice.group(1))))
                .text();
    }
}
