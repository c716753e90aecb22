package dev.jnbe.cli.run;

import dev.jnbe.cli.console.Messages;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** What a proof checker says about time: the item in the progress line, and the slowest items at the end. */
final class ItemProgress {
    private static final int SLOWEST_SHOWN = 10;

    /** A progress line that wraps cannot be erased, and the time and memory need room too. */
    private static final int SUBJECT_WIDTH = 50;

    private record Timing(String item, long nanos) {}

    private final Messages messages;
    private final long start = System.nanoTime();
    private final List<Timing> slowest = new ArrayList<>();

    ItemProgress(Messages messages) {
        this.messages = messages;
    }

    void show(String place, String title) {
        String shortTitle = tail(title, SUBJECT_WIDTH / 2);
        messages.showProgress(tail(place, SUBJECT_WIDTH - shortTitle.length()) + " " + shortTitle, start);
    }

    private static String tail(String text, int width) {
        return text.length() <= width ? text : "..." + text.substring(text.length() - width + 3);
    }

    boolean isAmongSlowest(Duration time) {
        return slowest.size() < SLOWEST_SHOWN || slowest.get(SLOWEST_SHOWN - 1).nanos < time.toNanos();
    }

    void record(String item, Duration time) {
        int rank = slowest.size();
        while (rank > 0 && slowest.get(rank - 1).nanos < time.toNanos()) {
            rank--;
        }
        slowest.add(rank, new Timing(item, time.toNanos()));
        if (slowest.size() > SLOWEST_SHOWN) {
            slowest.remove(SLOWEST_SHOWN);
        }
    }

    void reportTimes() {
        messages.time("check", start);
        for (Timing timing : slowest) {
            messages.duration("  " + timing.item, timing.nanos);
        }
    }
}
