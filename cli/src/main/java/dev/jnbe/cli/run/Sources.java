package dev.jnbe.cli.run;

import dev.jnbe.Input;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.Strategy;
import dev.jnbe.cli.args.Arguments;
import dev.jnbe.cli.args.Option;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Turns a command line into a compiler and its inputs. */
public final class Sources {
    private Sources() {}

    public static JnbeCompiler compiler(Arguments arguments) {
        JnbeCompiler compiler = compilerWithoutOpaque(arguments);
        for (String function : arguments.values(Option.OPAQUE)) {
            compiler = compiler.withOpaque(function);
        }
        return compiler;
    }

    /** Whether both give the same compiler. */
    public static boolean compileAlike(Arguments one, Arguments other) {
        for (Option option : List.of(Option.STRATEGY, Option.ETA, Option.INTERPRET, Option.INCLUDE, Option.OPAQUE)) {
            if (one.has(option) != other.has(option) || !one.values(option).equals(other.values(option))) {
                return false;
            }
        }
        return one.has(Option.FUEL) == other.has(Option.FUEL);
    }

    /** For sources that need not declare the opaque functions. */
    public static JnbeCompiler compilerWithoutOpaque(Arguments arguments) {
        JnbeCompiler compiler = JnbeCompiler.create();
        if (arguments.has(Option.STRATEGY)) {
            boolean strict = arguments.value(Option.STRATEGY).equals("strict");
            compiler = compiler.withStrategy(strict ? Strategy.STRICT : Strategy.LAZY);
        }
        if (arguments.has(Option.ETA)) {
            compiler = compiler.withEta();
        }
        if (arguments.has(Option.FUEL)) {
            compiler = compiler.withMetering();
        }
        if (arguments.has(Option.INTERPRET)) {
            compiler = compiler.withInterpretation();
        }
        for (String directory : arguments.values(Option.INCLUDE)) {
            compiler = compiler.withIncludeDirectory(Path.of(directory));
        }
        return compiler;
    }

    /** Standard input counts once, like any file that is named twice. */
    static List<Input> files(Arguments arguments, InputStream in) {
        List<Input> inputs = new ArrayList<>();
        boolean inputIsRead = false;
        for (String file : arguments.files()) {
            if (!file.equals(Arguments.STANDARD_INPUT)) {
                inputs.add(Input.of(Path.of(file)));
            } else if (!inputIsRead) {
                inputIsRead = true;
                inputs.add(Input.of("<stdin>", readAll(in)));
            }
        }
        return inputs;
    }

    private static byte[] readAll(InputStream in) {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            in.transferTo(bytes);
            return bytes.toByteArray();
        } catch (IOException unreadable) {
            throw new UncheckedIOException("cannot read standard input: " + unreadable.getMessage(), unreadable);
        }
    }

    /** Each {@code -e} is a source of its own, so that an unfinished one cannot swallow the next. */
    static List<Input> expressions(Arguments arguments) {
        List<String> texts = arguments.values(Option.EXPRESSION);
        List<Input> inputs = new ArrayList<>();
        for (String text : texts) {
            inputs.add(Input.of(texts.size() == 1 ? "<-e>" : "<-e " + (inputs.size() + 1) + ">", text));
        }
        return inputs;
    }
}
