package dev.jnbe.runtime.text;

/** Something to tell the user, and the place that it is about. */
public record Problem(Severity severity, Place place, String message) {
    /** Only an error stops a program from running. */
    public enum Severity {
        ERROR,
        WARNING,
        NOTE
    }

    public static Problem error(Place place, String message) {
        return new Problem(Severity.ERROR, place, message);
    }
}
