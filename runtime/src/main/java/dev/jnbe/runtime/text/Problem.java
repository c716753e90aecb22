package dev.jnbe.runtime.text;

import java.util.Comparator;
import java.util.List;

/** Something to tell the user, and the place that it is about. */
public record Problem(Severity severity, Place place, String message) {
    /** Only an error stops a program from running. */
    public enum Severity {
        ERROR,
        WARNING,
        NOTE
    }

    /** The problems by their place in each file. The files keep the order of their first problems. */
    public static List<Problem> inOrder(List<Problem> problems) {
        List<Source> sources = problems.stream()
                .map(problem -> problem.place().source())
                .distinct()
                .toList();
        return problems.stream()
                .sorted(Comparator.<Problem>comparingInt(
                                problem -> sources.indexOf(problem.place().source()))
                        .thenComparingInt(problem -> problem.place().offset()))
                .toList();
    }

    public static Problem error(Place place, String message) {
        return new Problem(Severity.ERROR, place, message);
    }

    public static Problem warning(Place place, String message) {
        return new Problem(Severity.WARNING, place, message);
    }
}
