package dev.jnbe.bench.system;

import java.lang.management.ManagementFactory;

/** The memory that this JVM's classes take. */
public final class Metaspace {
    private Metaspace() {}

    public static double peakMegabytes() {
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getName().equals("Metaspace"))
                .mapToDouble(pool -> pool.getPeakUsage().getCommitted() / (1024.0 * 1024))
                .findFirst()
                .orElse(Double.NaN);
    }
}
