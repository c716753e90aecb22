package dev.jnbe.runtime.domain;

/**
 * Tells a walk when to remember the values that it meets. Remembering all would slow a tree down many times, and
 * remembering none takes exponential time on a graph. So long fast phases alternate with short watchful ones, which last
 * longer while they meet old values (Adams and Dybvig, "Efficient nondestructive equality checking for trees and graphs").
 */
public final class Phases {
    /** The steps of a fast phase. */
    public static final int FAST = 4096;

    private static final int NEW_VALUES_PER_PHASE = 4;
    private static final int MOST_NEW_VALUES = 256;

    private int allowed;
    private int seen;

    /** Ends a fast phase. */
    public void watch() {
        allowed = NEW_VALUES_PER_PHASE;
        seen = 0;
    }

    public boolean isWatching() {
        return seen < allowed;
    }

    /** Takes note of whether a value had been met before, and returns that. */
    public boolean met(boolean before) {
        if (before) {
            allowed = Math.min(MOST_NEW_VALUES, allowed + 2 * NEW_VALUES_PER_PHASE);
        } else {
            seen++;
        }
        return before;
    }
}
