package dev.jnbe.bench.peers;

import java.time.Duration;
import java.util.List;

/**
 * How long the comparison may take.
 *
 * @param runs at most so many processes give a cold time
 * @param periodMillis a JVM warms up for so long, and is then measured for as long
 */
record Effort(boolean smoke, int runs, int periodMillis, Duration timeout) {
    /**
     * The milliseconds for which a native program warms up after its first run, and is measured. It has no compiler to
     * wait for, but must have touched all of its nursery.
     */
    List<String> nativePeriods(boolean largeNursery) {
        return List.of(Integer.toString(largeNursery ? periodMillis : 0), Integer.toString(1 + periodMillis / 3));
    }
}
