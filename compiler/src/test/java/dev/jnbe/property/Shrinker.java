package dev.jnbe.property;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Makes a failing sample smaller for as long as it fails: it drops queries and lines, and cuts at parentheses. */
final class Shrinker {
    private static final Duration BUDGET = Duration.ofSeconds(Long.getLong("jnbe.shrinkSeconds", 20));
    private static final String SEPARATOR = "-- part\n";

    private final Predicate<Sample> fails;
    private final boolean eta;
    private final long start = System.nanoTime();
    private String text;

    private Shrinker(Sample sample, Predicate<Sample> fails) {
        this.fails = fails;
        this.eta = sample.eta();
        this.text =
                sample.library() + SEPARATOR + sample.client() + SEPARATOR + String.join("\n", sample.queries()) + "\n";
    }

    static Sample shrink(Sample sample, Predicate<Sample> fails) {
        Shrinker shrinker = new Shrinker(sample, fails);
        for (int before = Integer.MAX_VALUE; shrinker.text.length() < before; ) {
            before = shrinker.text.length();
            shrinker.dropLines();
            shrinker.cutGroups();
        }
        return shrinker.sample(shrinker.text);
    }

    private void dropLines() {
        for (int end = text.length(); end > 0; ) {
            int begin = text.lastIndexOf('\n', end - 2) + 1;
            if (!text.startsWith(SEPARATOR, begin)) {
                replace(begin, end, "");
            }
            end = begin;
        }
    }

    private void cutGroups() {
        for (int open = text.indexOf('('); open >= 0; open = text.indexOf('(', open + 1)) {
            int end = groupEnd(open);
            List<String> candidates = new ArrayList<>(List.of("0"));
            for (int inner = text.indexOf('(', open + 1);
                    inner >= 0 && inner < end;
                    inner = text.indexOf('(', groupEnd(inner))) {
                candidates.add(text.substring(inner, groupEnd(inner)));
            }
            for (String candidate : candidates) {
                if (replace(open, end, candidate)) {
                    open--;
                    break;
                }
            }
        }
    }

    private int groupEnd(int open) {
        int end = open + 1;
        for (int depth = 1; depth > 0; end++) {
            depth += text.charAt(end) == '(' ? 1 : text.charAt(end) == ')' ? -1 : 0;
        }
        return end;
    }

    private boolean replace(int begin, int end, String replacement) {
        if (System.nanoTime() - start > BUDGET.toNanos()) {
            return false;
        }
        String smaller = text.substring(0, begin) + replacement + text.substring(end);
        boolean stillFails = fails.test(sample(smaller));
        text = stillFails ? smaller : text;
        return stillFails;
    }

    private Sample sample(String parts) {
        String[] split = parts.split(SEPARATOR, -1);
        return new Sample(split[0], split[1], split[2].lines().toList(), eta);
    }
}
