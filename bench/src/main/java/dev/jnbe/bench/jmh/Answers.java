package dev.jnbe.bench.jmh;

/** Stops a benchmark that computes the wrong thing. */
final class Answers {
    private Answers() {}

    static <T> void check(T expected, T actual) {
        if (!expected.equals(actual)) {
            throw new IllegalStateException("the answer is " + actual + ", but should be " + expected);
        }
    }
}
