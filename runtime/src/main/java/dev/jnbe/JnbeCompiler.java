package dev.jnbe;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.spi.Options;
import dev.jnbe.runtime.spi.Toolchain;
import dev.jnbe.runtime.text.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Compiles sources to programs. It is immutable, and safe to share between threads. It needs the artifact
 * {@code jnbe-compiler}; without that, compiling throws {@link IllegalStateException}.
 *
 * <pre>{@code
 * Program program = JnbeCompiler.create().compile("twice f x = f (f x)");
 * Term result = program.evaluator().normalise(program.parse("twice twice"));
 * }</pre>
 *
 * <p>Bad input throws {@link InputException}. An interrupt, or a full heap, throws {@link LimitException}.
 */
public final class JnbeCompiler {
    private static final JnbeCompiler DEFAULT = new JnbeCompiler(Options.DEFAULT, false, false);

    private final Options options;
    private final boolean metered;
    private final boolean interpreted;

    private JnbeCompiler(Options options, boolean metered, boolean interpreted) {
        this.options = options;
        this.metered = metered;
        this.interpreted = interpreted;
    }

    private JnbeCompiler with(Options changed) {
        return new JnbeCompiler(changed, metered, interpreted);
    }

    /** {@return a compiler that follows each source's own {@code use} items} */
    public static JnbeCompiler create() {
        return DEFAULT;
    }

    /**
     * {@return a compiler that overrides the strategy of every source}
     *
     * @param strategy the strategy of them all
     */
    public JnbeCompiler withStrategy(Strategy strategy) {
        Boolean strict = requireNonNull(strategy) == Strategy.STRICT;
        return with(new Options(strict, options.eta(), options.includes(), options.opaque()));
    }

    /** {@return a compiler that reads every source as if it had {@code use eta}} */
    public JnbeCompiler withEta() {
        return with(new Options(options.strict(), true, options.includes(), options.opaque()));
    }

    /**
     * {@return a compiler that also looks in a directory for what {@code .rec} files include}
     *
     * @param directory it is searched after those given before
     */
    public JnbeCompiler withIncludeDirectory(Path directory) {
        List<Path> includes = new ArrayList<>(options.includes());
        includes.add(requireNonNull(directory));
        return with(new Options(options.strict(), options.eta(), includes, options.opaque()));
    }

    /**
     * {@return a compiler that treats a function as a symbol: its clauses are left out, and its rules stay}
     *
     * @param function a function of the sources, not of a jar
     */
    public JnbeCompiler withOpaque(String function) {
        Set<String> opaque = new HashSet<>(options.opaque());
        opaque.add(Names.normalised(function));
        return with(new Options(options.strict(), options.eta(), options.includes(), opaque));
    }

    /**
     * {@return a compiler whose code counts its reductions, as {@link Evaluator#withFuel} needs} Such code is slower,
     * and can neither be linked with a jar nor be written to one.
     */
    public JnbeCompiler withMetering() {
        return new JnbeCompiler(options, true, interpreted);
    }

    /**
     * {@return a compiler whose programs compile nothing that they can interpret} Nor do their extensions, evaluators and
     * workspaces. That is slow, and gives a second opinion that rests on less code. Jars, serial forms and
     * {@linkplain #withMetering metered} code are bytecode all the same.
     */
    public JnbeCompiler withInterpretation() {
        return new JnbeCompiler(options, metered, true);
    }

    /**
     * {@return the program of one text}
     *
     * @param text a source in the {@code .lam} language
     */
    public Program compile(String text) {
        return compile(text.isEmpty() ? List.of() : List.of(Input.of(Program.UNNAMED, text)));
    }

    /**
     * {@return the program of one file and its imports}
     *
     * @param file a source or a jar
     */
    public Program compile(Path file) {
        return compile(List.of(Input.of(file)));
    }

    /**
     * {@return the program of several sources, which see each other's declarations}
     *
     * @param inputs none, for the prelude alone
     */
    public Program compile(List<Input> inputs) {
        String name = inputs.isEmpty()
                ? Program.UNNAMED
                : inputs.get(inputs.size() - 1).programName();
        return program(name, inputs, List.of());
    }

    /**
     * {@return the program of declarations that were built in Java}
     *
     * @param declarations in the order in which a file would have them
     */
    public Program declare(List<Declaration> declarations) {
        return program(Program.UNNAMED, List.of(), declarations);
    }

    private Program program(String name, List<Input> inputs, List<Declaration> declarations) {
        Toolchain toolchain = interpreted ? Toolchains.required().interpreting() : Toolchains.required();
        Program prelude = new Program(Linkage.prelude(metered), toolchain, options, name, List.of());
        // Every type checker starts so, and should not wait for a front end that has nothing to read.
        boolean empty =
                inputs.isEmpty() && declarations.isEmpty() && options.opaque().isEmpty();
        return empty ? prelude : prelude.compile(name, inputs, declarations);
    }

    /**
     * {@return the errors of the sources; or if there are none, their warnings} No query is run.
     *
     * @param inputs as for {@link #compile(List)}
     */
    public List<Diagnostic> check(List<Input> inputs) {
        Toolchain toolchain = Toolchains.required();
        List<Input> given = List.copyOf(inputs);
        try {
            return new Work<List<Diagnostic>>() {
                @Override
                public List<Diagnostic> get() {
                    return Diagnostic.of(toolchain.check(Input.texts(given), options));
                }
            }.perform();
        } catch (InputException refused) {
            return refused.diagnostics();
        }
    }
}
