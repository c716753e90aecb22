package dev.jnbe.bench.process;

import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import dev.jnbe.Term;
import dev.jnbe.bench.system.Metaspace;

/** The main class of a JVM that adds definitions to a program one at a time, runs them, and prints its metaspace in MB. */
public final class Extending {
    private Extending() {}

    public static void main(String[] arguments) {
        int count = Integer.parseInt(arguments[0]);
        Program program = JnbeCompiler.create().compile("f0 x = x");
        for (int i = 1; i <= count; i++) {
            program = program.extend("f" + i + " x = f" + (i - 1) + " (x + 1)");
        }
        Term result = program.evaluator().normalise(program.parse("f" + count + " 0"));
        if (result.integer().intValueExact() != count) {
            throw new IllegalStateException("the answer is " + result + ", but should be " + count);
        }
        System.out.println(Metaspace.peakMegabytes());
    }
}
