package dev.jnbe.runtime.control;

import java.io.File;

/** Sizes the large stacks: in proportion to the heap, and so that an endless recursion fits the machine beside it. */
final class Stacks {
    static final long SMALLEST = 8L << 20;

    private static final long MIN_WANTED = 512L << 20;
    private static final long MAX_WANTED = 3L << 30;

    /** For the JVM's own code, classes and threads. */
    private static final long RESERVE = 64L << 20;

    /** The system property that says how many threads may recurse deeply at once. */
    private static final String DEEP_THREADS = "jnbe.deepThreads";

    private static final long HEAP = Runtime.getRuntime().maxMemory();
    private static final long ROOM = room(new HostMemory(new File("/")), HEAP);

    private Stacks() {}

    static long size() {
        return size(HEAP, ROOM, Integer.getInteger(DEEP_THREADS, 1));
    }

    static long size(long heap, long room, int deepThreads) {
        long wanted = Math.max(MIN_WANTED, Math.min(MAX_WANTED, heap / 2));
        return Math.max(SMALLEST, Math.min(wanted, room / Math.max(1, deepThreads)));
    }

    /** What all large stacks may take together. Collecting a deep stack takes memory too, so some is left. */
    static long room(HostMemory machine, long heap) {
        long memory = machine.memory();
        // Under a declared size the heap is a share of it, and then a stack in proportion fits.
        long declared = heap / 2 < MIN_WANTED ? machine.declaredMemory() : HostMemory.UNKNOWN;
        memory = Math.min(memory, declared);
        // A heap that is larger than the machine can never be full.
        long besideHeap = heap < memory ? (memory - heap - RESERVE) / 4 * 3 : memory / 4;
        return Math.min(besideHeap, (machine.freeAddressSpace() - RESERVE) / 2);
    }
}
