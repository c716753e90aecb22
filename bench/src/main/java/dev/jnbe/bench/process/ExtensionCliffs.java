package dev.jnbe.bench.process;

import dev.jnbe.Input;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Programs that grow by many calls of {@code extend}. */
final class ExtensionCliffs {
    private static final String FIRST = "data Count = Count Int\nf0 : Count -> Count\nf0 c = c";

    private ExtensionCliffs() {}

    private static String function(int i) {
        return "f" + i + " (Count n) = f" + (i - 1) + " (f0 (Count (n + 1)))\n";
    }

    static void withTypes(int count) {
        Program program = JnbeCompiler.create().compile(FIRST);
        for (int i = 1; i <= count; i++) {
            program = program.extend("f" + i + " : Count -> Count\n" + function(i));
        }
        check(program, count);
    }

    static void withFiles(int count) {
        Program program = JnbeCompiler.create().compile(FIRST);
        try {
            Path folder = Files.createTempDirectory("extensions");
            for (int i = 1; i <= count; i++) {
                Path file = Files.writeString(folder.resolve("f" + i + ".lam"), function(i));
                program = program.extend(Input.of(file));
                Files.delete(file);
            }
            Files.delete(folder);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        check(program, count);
    }

    private static void check(Program program, int count) {
        Cliff.check(program.evaluator()
                .convertible(program.parse("f" + count + " (Count 0)"), program.parse("Count " + count)));
    }
}
