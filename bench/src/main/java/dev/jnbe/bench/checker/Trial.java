package dev.jnbe.bench.checker;

import dev.jnbe.Evaluator;
import dev.jnbe.bench.system.Metaspace;
import dev.jnbe.bench.system.Stopwatch;
import java.util.Locale;

/** The main class of a JVM that checks one development on one evaluator. Making the evaluator is part of each run. */
public final class Trial {
    enum Engine {
        JNBE,
        GLUED
    }

    private Trial() {}

    /**
     * Prints the milliseconds of the first run and of a warm one, and the megabytes of metaspace after the first.
     *
     * @param arguments the engine, the development, whether it is tiny, and the milliseconds to warm up and to measure
     *     for, or 0 for the first run alone
     */
    public static void main(String[] arguments) {
        System.out.println(Evaluator.onLargeStack(() -> measure(
                Engine.valueOf(arguments[0]),
                Development.named(arguments[1]).source(Boolean.parseBoolean(arguments[2])),
                Long.parseLong(arguments[3]))));
    }

    private static String measure(Engine engine, Source source, long warmMillis) {
        // Otherwise the first run would pay for copying what the parser has made.
        System.gc();
        long start = System.nanoTime();
        check(engine, source);
        double cold = (System.nanoTime() - start) / 1e6;
        double metaspace = Metaspace.peakMegabytes();
        double warm = Double.NaN;
        if (warmMillis > 0) {
            warm = Stopwatch.warmMillis(() -> check(engine, source), warmMillis);
            refute(check(engine, source), source);
        }
        return String.format(Locale.ROOT, "%f %f %f", cold, warm, metaspace);
    }

    static Checker<?, ?, ?> check(Engine engine, Source source) {
        Checker<?, ?, ?> checker =
                engine == Engine.JNBE ? new Checker<>(new OnWorkspace()) : new Checker<>(new OnClosures());
        for (Source.Item item : source.items()) {
            checker.add(item);
        }
        return checker;
    }

    private static void refute(Checker<?, ?, ?> checker, Source source) {
        for (Source.Definition claim : source.refuted()) {
            try {
                checker.add(claim);
            } catch (Checker.IllTyped expected) {
                continue;
            }
            throw new IllegalStateException("a false claim was accepted");
        }
    }
}
