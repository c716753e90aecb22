package dev.jnbe.bench.report;

import dev.jnbe.bench.system.Project;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** A Markdown page of tables, which ends with the targets that were measured. */
public final class Report {
    public static final double NO_TARGET = Double.NaN;

    private final StringBuilder text = new StringBuilder();
    private final List<List<String>> targets = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    public Report() {
        paragraph("%s %s on %s (%s), %d cores."
                .formatted(
                        System.getProperty("java.vm.name"),
                        System.getProperty("java.version"),
                        System.getProperty("os.name"),
                        System.getProperty("os.arch"),
                        Runtime.getRuntime().availableProcessors()));
    }

    /** Says on standard error how far a long run has come. */
    public static void progress(String line) {
        System.err.println(line);
    }

    public void paragraph(String paragraph) {
        text.append(paragraph).append("\n\n");
    }

    /** A table without rows is left out. */
    public void table(String caption, List<String> header, List<List<String>> rows) {
        if (rows.isEmpty()) {
            return;
        }
        paragraph(caption);
        row(header);
        row(Collections.nCopies(header.size(), "---"));
        rows.forEach(this::row);
        text.append('\n');
    }

    private void row(List<String> cells) {
        text.append(
                cells.stream().map(cell -> cell.replace("|", "\\|")).collect(Collectors.joining(" | ", "| ", " |\n")));
    }

    /** Records the geometric mean of those values that were measured, against its bound, which is NaN if it has none. */
    public void target(String what, double atMost, List<Double> values) {
        List<Double> known = values.stream()
                .filter(value -> Double.isFinite(value) && value > 0)
                .toList();
        if (known.isEmpty()) {
            return;
        }
        double mean = Math.exp(known.stream().mapToDouble(Math::log).sum() / known.size());
        String extent = values.size() == 1 ? "" : " (mean of " + known.size() + ")";
        String verdict = Double.isNaN(atMost) ? "" : mean <= atMost ? "met" : "missed";
        targets.add(List.of(what + extent, Figures.spell(mean), Figures.spell(atMost), verdict));
    }

    /** Records a wrong answer, or a failure of jnbe. Unlike a missed target, it fails the run. */
    public void fault(String what) {
        progress("error: " + what);
        faults.add(what);
    }

    /** Prints the page, saves it under this name, and returns the exit code. */
    public int finish(String name) {
        table("Targets:", List.of("what", "measured", "at most", ""), targets);
        faults.forEach(fault -> paragraph("**Error:** " + fault));
        System.out.print(text);
        progress("saved as " + Project.write("results/" + name + ".md", text.toString()));
        return faults.isEmpty() ? 0 : 1;
    }
}
