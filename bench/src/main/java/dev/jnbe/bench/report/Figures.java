package dev.jnbe.bench.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Summarises and spells measurements. NaN stands for one that is missing. */
public final class Figures {
    public static final String MISSING = "–";

    private Figures() {}

    public static double median(List<Double> samples) {
        List<Double> sorted = samples.stream().sorted().toList();
        return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
    }

    /** Three significant digits, and all digits before the point. */
    public static String spell(double value) {
        if (!Double.isFinite(value)) {
            return MISSING;
        }
        int decimals = value <= 0 ? 0 : Math.max(0, Math.min(4, 2 - (int) Math.floor(Math.log10(value))));
        return String.format(Locale.ROOT, "%,." + decimals + "f", value);
    }

    /** A line of a table. */
    public static List<String> row(String label, double... values) {
        return Stream.concat(Stream.of(label), Arrays.stream(values).mapToObj(Figures::spell))
                .toList();
    }
}
