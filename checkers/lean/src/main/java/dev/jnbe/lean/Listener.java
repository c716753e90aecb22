package dev.jnbe.lean;

import java.time.Duration;

/**
 * Follows a check. Its methods are called on the checker's threads, but one at a time, and never after the check is over.
 * What a method throws ends the check, and {@link Checker#check} throws it.
 */
public interface Listener {
    /**
     * Takes the error that ends the check. There is one unless the verdict is {@link Verdict#ACCEPTED}.
     *
     * @param line counted from 1, or 0 if it is not about a line
     * @param message what is wrong; it may have several lines
     */
    void failed(int line, String message);

    /**
     * Takes a warning.
     *
     * @param line counted from 1
     * @param message what is doubtful
     */
    default void warned(int line, String message) {}

    /**
     * Takes the statement of a declaration that {@link Checker#withShown} has named, once the export is accepted.
     *
     * @param text the statement, on a second line the axioms that it rests on, and on a third the operations on numbers that
     *     it takes on trust, if there are any
     */
    default void shown(String text) {}

    /**
     * Learns that a declaration is being checked.
     *
     * @param line where it is, which no other declaration is
     * @param name its name, or that of the first type in a block
     */
    default void started(int line, String name) {}

    /**
     * Learns that the work on a declaration is over, whatever came of it.
     *
     * @param line what {@link #started} was given
     * @param name likewise
     * @param time how long it took
     */
    default void finished(int line, String name, Duration time) {}
}
