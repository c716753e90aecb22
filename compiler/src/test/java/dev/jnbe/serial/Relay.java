package dev.jnbe.serial;

import dev.jnbe.Program;
import dev.jnbe.Term;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a program, passes it on, and prints what it makes of {@code double 21}. It runs without the compiler. */
final class Relay {
    private Relay() {}

    public static void main(String[] arguments) throws Exception {
        Program program = Streams.read(Files.readAllBytes(Path.of(arguments[0])), Program.class);
        Term term = Streams.copy(Term.name("double").apply(Term.integer(21)), Term.class);
        System.out.println(Streams.copy(program, Program.class).evaluator().normalise(term));
    }
}
