package dev.jnbe;

import dev.jnbe.runtime.constant.Lane;
import dev.jnbe.runtime.control.Budget;
import dev.jnbe.runtime.eval.Engine;
import dev.jnbe.runtime.jar.AtomicFile;
import dev.jnbe.runtime.jar.JarFormat;
import dev.jnbe.runtime.jar.JarReader;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.link.Unit;
import dev.jnbe.runtime.serial.ProgramBytes;
import dev.jnbe.runtime.spi.Compiled;
import dev.jnbe.runtime.spi.Options;
import dev.jnbe.runtime.spi.Question;
import dev.jnbe.runtime.spi.Toolchain;
import dev.jnbe.runtime.text.Decoder;
import dev.jnbe.runtime.text.Names;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.text.Problem;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectStreamException;
import java.io.Serial;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Compiled declarations. A program is immutable, and serves many threads at once. Its classes are freed with it.
 *
 * <p>Loading and linking jars and evaluating need only the artifact {@code jnbe-runtime}. Extending, parsing, dumping
 * and writing a jar need {@code jnbe-compiler} too, and throw {@link IllegalStateException} without it. Bad input
 * throws {@link InputException}. An interrupt, or a full heap, throws {@link LimitException}.
 *
 * <p>Its serial form holds what its jar would, and the strategy and η of its {@link #evaluator}, but no queries. It is
 * code, and must be trusted like code. Writing a program that is metered or has opaque functions throws
 * {@link NotSerializableException}, and reading damaged bytes throws {@link InputException}. A serialiser that ignores
 * that form, as Kryo does by default, makes a copy that throws {@link IllegalStateException}.
 */
public final class Program implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    static final String UNNAMED = "program";

    /** What {@link #dump} shows. */
    public enum Stage {
        /** The compiler's intermediate form, after optimising. */
        CORE,
        /** The disassembled classes. */
        BYTECODE
    }

    final transient Linkage linkage;
    final transient @Nullable Toolchain toolchain;
    private final transient Options options;
    private final transient String name;
    private final transient List<Query> queries;
    private final transient @Nullable Supplier<List<Problem>> warnings;
    private transient volatile @Nullable Program traced;

    /** The lazy one and the strict one. A program that only serves workspaces never needs them. */
    private transient volatile @Nullable List<Engine> engines;

    Program(Linkage linkage, @Nullable Toolchain toolchain, Options options, String name, List<Query> queries) {
        this(linkage, toolchain, options, name, queries, null);
    }

    private Program(
            Linkage linkage,
            @Nullable Toolchain toolchain,
            Options options,
            String name,
            List<Query> queries,
            @Nullable Supplier<List<Problem>> warnings) {
        this.warnings = warnings;
        this.linkage = linkage;
        this.toolchain = toolchain;
        this.options = options;
        this.name = name;
        this.queries = queries;
    }

    /**
     * {@return the program in a jar} A jar is code, and must be trusted like code.
     *
     * @param jar one that {@link #writeJar} or {@code jnbe compile} has written
     * @throws InputException if it is unreadable, damaged, foreign or too new
     */
    public static Program load(Path jar) {
        return prelude(JarFormat.programName(jar.toString())).link(jar);
    }

    /**
     * {@return the program in a jar on the class path}
     *
     * @param name the name that the jar was written under; see {@link #writeJar(Path)}
     * @param loader a class loader that sees the jar
     * @throws InputException if there is no such jar, or it is damaged or too new
     */
    public static Program load(String name, ClassLoader loader) {
        return prelude(name).link(name, loader);
    }

    static Program of(ProgramBytes stored) {
        return new Program(stored.linkage(), Toolchains.INSTALLED, stored.options(), stored.name(), List.of());
    }

    private static Program prelude(String name) {
        return new Program(Linkage.prelude(false), Toolchains.INSTALLED, Options.DEFAULT, name, List.of());
    }

    /**
     * {@return this program with the declarations of a jar} What both have from the same source is shared. This
     * program stays as it is.
     *
     * @param jar as for {@link #load(Path)}
     * @throws InputException if it cannot be loaded, or does not fit this program
     */
    public Program link(Path jar) {
        refuseEmptyCopy();
        return new Work<Program>() {
            @Override
            public Program get() {
                Place place = Place.file(jar.toString());
                return with(
                        JarReader.link(Decoder.read(jar, place), jar.toString(), place, linkage, new ArrayList<>()));
            }
        }.perform();
    }

    /**
     * {@return this program with the declarations of a jar on the class path}
     *
     * @param name as for {@link #load(String, ClassLoader)}
     * @param loader a class loader that sees the jar
     * @throws InputException if it cannot be loaded, or does not fit this program
     */
    public Program link(String name, ClassLoader loader) {
        refuseEmptyCopy();
        return new CallersWork<Program>() {
            @Override
            Program onCallersThread() {
                return with(JarReader.linkResources(Names.normalised(name), loader, linkage));
            }
        }.perform();
    }

    private void refuseEmptyCopy() {
        if (linkage == null) {
            throw EmptyCopy.of(Program.class);
        }
    }

    private Program with(Linkage larger) {
        return new Program(larger, toolchain, options, name, List.of());
    }

    Program compile(String name, List<Input> inputs, List<Declaration> declarations) {
        refuseEmptyCopy();
        // The opaque functions are those of the first sources; an extension only remembers that there are some.
        Options current = linkage.unitCount() == 1
                ? options
                : new Options(options.strict(), options.eta(), options.includes(), Set.of());
        Toolchain compiler = toolchain != null ? toolchain : Toolchains.required();
        List<Input> given = List.copyOf(inputs);
        List<Declaration> built = List.copyOf(declarations);
        boolean strict = Boolean.TRUE.equals(options.strict());
        Compiled compiled = new Work<Compiled>() {
            @Override
            public Compiled get() {
                return compiler.compile(Input.texts(given), Declaration.items(built, strict), current, linkage);
            }
        }.perform();
        List<Query> queries = new ArrayList<>();
        for (Question question : compiled.questions()) {
            queries.add(new Query(question, given.get(question.source())));
        }
        return new Program(compiled.linkage(), compiler, options, name, List.copyOf(queries), compiled.warnings());
    }

    /**
     * {@return this program with more declarations} Nothing is compiled again, and this program stays as it is. So
     * the new declarations cannot replace its names, or add rules to them.
     *
     * @param text a source in the {@code .lam} language, which messages call {@code extension}
     */
    public Program extend(String text) {
        return compile(name, List.of(Input.of("extension", text)), List.of());
    }

    /**
     * {@return this program with the declarations of another source or jar}
     *
     * @param input it sees all names of this program
     */
    public Program extend(Input input) {
        return compile(input.programName(), List.of(input), List.of());
    }

    /**
     * {@return this program with more declarations that were built in Java}
     *
     * @param declarations in the order in which a file would have them
     */
    public Program extend(List<Declaration> declarations) {
        return compile(name, List.of(), declarations);
    }

    /**
     * {@return the term in a text} Unlike {@link Term#parse}, this knows the program's constructors and its names that
     * look like integers or keywords.
     *
     * @param text a term of the {@code .lam} language
     * @throws InputException if it is not
     */
    public Term parse(String text) {
        refuseEmptyCopy();
        return Term.parse(text, linkage, false);
    }

    /** {@return the queries of the sources that were compiled last, in order; not those of their imports} */
    public List<Query> queries() {
        refuseEmptyCopy();
        return queries;
    }

    /**
     * {@return warnings about what is valid in the sources that were compiled last, but hardly means what it seems to}
     * They are those of {@link JnbeCompiler#check} that are quick to find: a misplaced {@code when}, a misspelt name in a
     * query, a rule that loops on sight, and the like. Each call looks for them anew.
     */
    public List<Diagnostic> warnings() {
        refuseEmptyCopy();
        return new Work<List<Diagnostic>>() {
            @Override
            public List<Diagnostic> get() {
                return warnings == null ? List.of() : Diagnostic.of(warnings.get());
            }
        }.perform();
    }

    /** {@return the declared constructors, functions and symbols, without the prelude's} */
    public List<String> names() {
        refuseEmptyCopy();
        List<String> names = new ArrayList<>();
        for (Unit unit : linkage.units()) {
            for (Symbol symbol : unit.symbols()) {
                if (!symbol.heading().builtin() && !symbol.isFree()) {
                    names.add(symbol.name());
                }
            }
        }
        return List.copyOf(names);
    }

    /**
     * {@return a note at each item that gives a name its meaning, whose message is the item's text} The signature, the
     * clauses or the declaration come first, and then the rules in the order in which they are tried. There are none for
     * a name that is not declared, or that comes from a jar or the prelude.
     *
     * @param name a name, or the spelling of an operator
     */
    public List<Diagnostic> declarations(String name) {
        refuseEmptyCopy();
        Symbol symbol = linkage.resolve(new dev.jnbe.runtime.term.Head(Names.normalised(name), false));
        return new Work<List<Diagnostic>>() {
            @Override
            public List<Diagnostic> get() {
                return toolchain == null ? List.of() : Diagnostic.of(toolchain.declarations(symbol));
            }
        }.perform();
    }

    /** {@return an evaluator without limits; it is lazy and has no η, unless the compiler was told otherwise} */
    public Evaluator evaluator() {
        refuseEmptyCopy();
        return new Evaluator(
                this, Boolean.TRUE.equals(options.strict()), options.eta(), Budget.NONE, Budget.UNLIMITED, null);
    }

    /** The same program with code that reports its firings. A race makes two, of which either serves. */
    Program traced() {
        Program known = traced;
        if (known == null) {
            known = with((toolchain != null ? toolchain : Toolchains.required()).traced(linkage));
            traced = known;
        }
        return known;
    }

    Engine engine(boolean strict) {
        List<Engine> known = engines;
        return (known != null ? known : newEngines()).get(strict ? 1 : 0);
    }

    private synchronized List<Engine> newEngines() {
        List<Engine> known = engines;
        if (known == null) {
            Lane.Pool lanes = new Lane.Pool();
            known = List.of(new Engine(linkage, false, toolchain, lanes), new Engine(linkage, true, toolchain, lanes));
            engines = known;
        }
        return known;
    }

    /**
     * Writes the whole program, imports included, to a jar. The file is replaced atomically or not at all, and the same
     * sources give the same bytes. On a class path it goes by the name of the last {@link Input}, without directory and
     * extension, or by {@code program} if there was none.
     *
     * @param jar where to write it
     * @throws IOException if it cannot be written
     * @throws IllegalStateException if the program is metered, or has opaque functions
     */
    public void writeJar(Path jar) throws IOException {
        writeJar(jar, name);
    }

    /**
     * Does what {@link #writeJar(Path)} does, under another name.
     *
     * @param jar where to write it
     * @param name what {@link #load(String, ClassLoader)} finds it by
     * @throws IOException if it cannot be written
     * @throws IllegalArgumentException if the name has a slash or a backslash
     */
    public void writeJar(Path jar, String name) throws IOException {
        refuseEmptyCopy();
        if (name.contains("/") || name.contains("\\")) {
            throw new IllegalArgumentException("the name of a rule set cannot be a path: " + name);
        }
        if (!fitsAJar()) {
            throw new IllegalStateException("a program that is metered or has opaque functions cannot become a jar");
        }
        AtomicFile.write(jar, jarBytes(name));
    }

    private boolean fitsAJar() {
        return !linkage.isMetered() && options.opaque().isEmpty();
    }

    private byte[] jarBytes(String name) {
        Toolchain compiler = Toolchains.required();
        return new Work<byte[]>() {
            @Override
            public byte[] get() {
                return compiler.jar(linkage, Names.normalised(name));
            }
        }.perform();
    }

    /**
     * {@return what stands for this program in the stream}
     *
     * @throws ObjectStreamException if it is metered, or has opaque functions
     */
    @Serial
    private Object writeReplace() throws ObjectStreamException {
        refuseEmptyCopy();
        if (!fitsAJar()) {
            throw new NotSerializableException("a program that is metered or has opaque functions cannot be stored;"
                    + " send its source, and compile that where it runs");
        }
        byte[] jar = ProgramBytes.repacked(linkage);
        return new StoredProgram(ProgramBytes.write(name, options, jar != null ? jar : jarBytes(name)));
    }

    /**
     * Refuses a stream that does not go through {@link #writeReplace}.
     *
     * @param in the stream
     * @throws InvalidObjectException always
     */
    @Serial
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw new InvalidObjectException("jnbe did not write this program");
    }

    /**
     * {@return what the compiler has made, for people to read} The form may change in any release.
     *
     * @param stage which form
     */
    public String dump(Stage stage) {
        refuseEmptyCopy();
        Toolchain compiler = Toolchains.required();
        return new Work<String>() {
            @Override
            public String get() {
                return compiler.dump(linkage, stage == Stage.BYTECODE);
            }
        }.perform();
    }
}
