package dev.jnbe.bench.report;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** An SVG chart of times: a line for each workload, with a mark for each system on a logarithmic axis. */
public final class Chart {
    private static final int WIDTH = 900;
    private static final int LEFT = 170;
    private static final int RIGHT = WIDTH - 40;
    private static final int LINE = 26;

    /** The colours are apart also for colour-blind readers. Those of jnbe are drawn as circles, the others as bars. */
    private static final List<String> OWN_COLOURS = List.of("#0072b2", "#56b4e9", "#222222", "#999999");

    private static final List<String> PEER_COLOURS = List.of("#d55e00", "#f0b860", "#007a58", "#7fd6b8", "#cc79a7");

    private final StringBuilder shapes = new StringBuilder();
    private int y = LINE;

    /** Adds a panel. The first {@code own} systems are jnbe. Each workload has milliseconds for each system, or NaN. */
    public void panel(String title, List<String> systems, int own, Map<String, List<Double>> times) {
        List<Double> known = times.values().stream()
                .flatMap(List::stream)
                .filter(Chart::isShown)
                .toList();
        if (known.isEmpty()) {
            return;
        }
        int low = (int) Math.floor(Math.log10(Collections.min(known)));
        int high = Math.max(low + 1, (int) Math.ceil(Math.log10(Collections.max(known))));
        double decade = (double) (RIGHT - LEFT) / (high - low);
        label(16, y, "font-weight='bold'", title);
        y += LINE;
        for (int system = 0, x = 22; system < systems.size(); system++) {
            mark(x, y - 4, system, own);
            label(x + 10, y, "", systems.get(system));
            x += 36 + 7 * systems.get(system).length();
        }
        int top = y + LINE / 2;
        int bottom = top + LINE * times.size() + LINE / 2;
        for (int power = low; power <= high; power++) {
            double x = LEFT + decade * (power - low);
            line(x, top, x, bottom);
            String unit = power < 3 ? " ms" : " s";
            String tick = BigDecimal.ONE
                    .scaleByPowerOfTen(power < 3 ? power : power - 3)
                    .toPlainString();
            label(x, bottom + 16, "text-anchor='middle'", tick + unit);
        }
        y += LINE;
        times.forEach((workload, row) -> {
            label(LEFT - 14, y + 4, "text-anchor='end'", workload);
            line(LEFT, y, RIGHT, y);
            for (int system = row.size() - 1; system >= 0; system--) {
                if (isShown(row.get(system))) {
                    mark(LEFT + decade * (Math.log10(row.get(system)) - low), y, system, own);
                }
            }
            y += LINE;
        });
        y += 2 * LINE;
    }

    public String svg() {
        return format(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='13'>%n"
                        + "<rect width='100%%' height='100%%' fill='white'/>%n%s</svg>%n",
                WIDTH, y - LINE / 2, shapes);
    }

    private static boolean isShown(double millis) {
        return millis > 0;
    }

    private void mark(double x, int middle, int system, int own) {
        String colour = system < own ? OWN_COLOURS.get(system) : PEER_COLOURS.get(system - own);
        shapes.append(
                system < own
                        ? format("<circle cx='%.1f' cy='%d' r='5.5' fill='%s'/>%n", x, middle, colour)
                        : format(
                                "<rect x='%.1f' y='%d' width='6' height='18' fill='%s'/>%n",
                                x - 3, middle - 9, colour));
    }

    private void line(double x1, int y1, double x2, int y2) {
        shapes.append(format("<path d='M%.1f %dL%.1f %d' stroke='#dddddd'/>%n", x1, y1, x2, y2));
    }

    private void label(double x, int baseline, String style, String text) {
        String escaped = text.replace("&", "&amp;").replace("<", "&lt;");
        shapes.append(format("<text x='%.1f' y='%d' %s>%s</text>%n", x, baseline, style, escaped));
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
    private static String format(String template, Object... values) {
        return String.format(Locale.ROOT, template, values);
    }
}
