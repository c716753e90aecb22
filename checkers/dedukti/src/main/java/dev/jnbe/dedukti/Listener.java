package dev.jnbe.dedukti;

import dev.jnbe.Diagnostic;
import java.time.Duration;

/**
 * Follows a check. Its methods are called on the checker's threads, but one at a time. Output and messages come in the
 * same order for any number of jobs. What a method throws ends the check, and {@link Checker#check} throws it.
 */
public interface Listener {
    /**
     * Takes an error or a warning.
     *
     * @param message with its place
     */
    void reported(Diagnostic message);

    /**
     * Takes what a command of a named file prints.
     *
     * @param text without a final line break
     */
    default void printed(String text) {}

    /**
     * Learns that an item has been read, and is being checked.
     *
     * @param item which
     */
    default void started(Item item) {}

    /**
     * Learns that the work on an item is over, whatever came of it.
     *
     * @param item what {@link #started} was given
     * @param time how long it took
     */
    default void finished(Item item, Duration time) {}
}
