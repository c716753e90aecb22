package dev.jnbe.bench.report;

import java.util.List;
import java.util.Locale;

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

    /** Peak memory, which is 0 where it cannot be measured. */
    public static String spellPeak(double megabytes) {
        return megabytes > 0 ? spell(megabytes) : MISSING;
    }
}
