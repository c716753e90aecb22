package dev.jnbe.bench.process;

/** The main class of an empty JVM. */
public final class Empty {
    private Empty() {}

    public static void main(String[] arguments) {}
}
