package dev.jnbe;

import dev.jnbe.runtime.trace.Site;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** Counts how often each clause and rule fires. Give it to {@link Evaluator#withTrace}. Threads may share it. */
public final class Profile implements Consumer<Firing> {
    private static final int MAX_LINES = 20;

    private final Map<Site, long[]> counts = new LinkedHashMap<>();
    private long total;

    /** Makes one that has counted nothing. */
    public Profile() {}

    @Override
    public void accept(Firing firing) {
        synchronized (counts) {
            counts.computeIfAbsent(firing.site, first -> new long[1])[0]++;
            total++;
        }
    }

    /** {@return the number of firings in all} */
    public long total() {
        synchronized (counts) {
            return total;
        }
    }

    /** {@return a line with the count, the place and the name for each of those that fired most, and one with the total} */
    @Override
    public String toString() {
        synchronized (counts) {
            return table();
        }
    }

    private String table() {
        List<Map.Entry<Site, long[]>> sorted = new ArrayList<>(counts.entrySet());
        sorted.sort((one, other) -> Long.compare(other.getValue()[0], one.getValue()[0]));
        String row = "%" + Long.toString(total).length() + "d %s";
        StringBuilder text = new StringBuilder();
        for (Map.Entry<Site, long[]> entry : sorted.subList(0, Math.min(sorted.size(), MAX_LINES))) {
            Site site = entry.getKey();
            text.append(String.format(Locale.ROOT, row, entry.getValue()[0], site.place + ": " + site.name))
                    .append('\n');
        }
        return text.append(total)
                .append(total == 1 ? " reduction" : " reductions")
                .append(" by clauses and rules in all")
                .toString();
    }
}
