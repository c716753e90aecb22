package dev.jnbe.property;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jnbe.compiler.Pipeline;
import dev.jnbe.compiler.optimise.Optimisation;
import dev.jnbe.compiler.tier.Settings;
import dev.jnbe.runtime.control.Budget;
import dev.jnbe.runtime.control.Stop;
import dev.jnbe.runtime.control.Supervisor;
import dev.jnbe.runtime.eval.Engine;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.spi.Compiled;
import dev.jnbe.runtime.spi.Options;
import dev.jnbe.runtime.spi.Question;
import dev.jnbe.runtime.spi.Text;
import dev.jnbe.runtime.term.EtaReducer;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.Printer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** One way to get a sample's answers from the product. Queries have the strategy of the client. */
record Route(
        Packaging packaging, boolean strictLibrary, boolean strictClient, Set<Optimisation> enabled, int threshold) {
    /** Nothing is compiled, but for the rules that only bytecode can match. */
    static final int NEVER = Integer.MAX_VALUE;

    /** All that runs is compiled. */
    Route(Packaging packaging, boolean strictLibrary, boolean strictClient, Set<Optimisation> enabled) {
        this(packaging, strictLibrary, strictClient, enabled, 0);
    }

    private static final Set<Optimisation> ALL = EnumSet.allOf(Optimisation.class);

    /** Far more than any query needs that the oracle can answer. It only keeps a fault from hanging the tests. */
    static final Duration PATIENCE = Duration.ofSeconds(10);

    private static final long MAX_SIZE = 10_000_000;

    /** Where the declarations come from. */
    enum Packaging {
        ONE_FILE,
        METERED,
        /** One file, with a probe in each clause and rule. */
        TRACED,
        EXTENSION,
        IMPORTED_SOURCE,
        IMPORTED_JAR,
        WHOLE_JAR
    }

    /** A query is asked as it is, and as the body of a definition. */
    record Answer(String interpreted, String compiled) {}

    static List<Route> all(Dice dice) {
        List<Route> routes = new ArrayList<>();
        for (boolean strict : List.of(false, true)) {
            routes.add(new Route(Packaging.ONE_FILE, strict, strict, ALL));
            routes.add(new Route(Packaging.ONE_FILE, strict, strict, Set.of()));
            for (Optimisation off : ALL) {
                routes.add(new Route(Packaging.ONE_FILE, strict, strict, EnumSet.complementOf(EnumSet.of(off))));
            }
            routes.add(new Route(Packaging.ONE_FILE, strict, strict, ALL, NEVER));
            routes.add(new Route(Packaging.ONE_FILE, strict, strict, ALL, 1));
            routes.add(new Route(Packaging.ONE_FILE, strict, strict, ALL, dice.pick(List.of(2, 3, 5, 9, 20))));
            routes.add(new Route(Packaging.TRACED, strict, strict, ALL));
            routes.add(new Route(Packaging.TRACED, strict, strict, ALL, dice.pick(List.of(2, NEVER))));
            routes.add(new Route(Packaging.METERED, strict, strict, ALL));
            Packaging mixed =
                    dice.pick(List.of(Packaging.EXTENSION, Packaging.IMPORTED_SOURCE, Packaging.IMPORTED_JAR));
            routes.add(new Route(mixed, strict, !strict, ALL, dice.pick(List.of(0, 2, NEVER))));
            routes.add(new Route(dice.percent(50) ? Packaging.WHOLE_JAR : Packaging.IMPORTED_JAR, strict, strict, ALL));
        }
        return routes;
    }

    boolean isLazy() {
        return !strictLibrary && !strictClient;
    }

    List<Answer> answers(Sample sample, Path directory, Duration patience) {
        StringBuilder client = new StringBuilder(sample.client());
        for (int i = 0; i < sample.queries().size(); i++) {
            String query = sample.queries().get(i);
            String call = "query" + i + " " + Sample.FREE;
            client.append(query + "\n" + call + " = " + query + "\n" + call + "\n");
        }
        Pipeline pipeline = new Pipeline(new Settings(enabled, threshold));
        Compiled program = Supervisor.run(Budget.NONE, () -> link(pipeline, sample, client.toString(), directory));
        Engine engine = new Engine(program.linkage(), strictClient, pipeline);
        List<String> printed = program.questions().stream()
                .map(question -> answer(engine, question, new Budget(patience.toNanos(), Budget.UNLIMITED)))
                .toList();
        return IntStream.range(0, sample.queries().size())
                .mapToObj(i -> new Answer(printed.get(2 * i), printed.get(2 * i + 1)))
                .toList();
    }

    private Compiled link(Pipeline pipeline, Sample sample, String client, Path directory) {
        String eta = sample.eta() ? "use eta\n" : "";
        String library = eta + (strictLibrary ? "use strict\n" : "") + sample.library();
        String header = eta + (strictClient ? "use strict\n" : "");
        if (packaging == Packaging.ONE_FILE || packaging == Packaging.METERED) {
            return compile(pipeline, library + client, Linkage.prelude(packaging == Packaging.METERED));
        } else if (packaging == Packaging.TRACED) {
            Compiled plain = compile(pipeline, library + client, Linkage.prelude(false));
            return new Compiled(pipeline.traced(plain.linkage()), plain.questions(), plain.warnings());
        } else if (packaging == Packaging.EXTENSION) {
            return compile(
                    pipeline,
                    header + client,
                    compile(pipeline, library, Linkage.prelude(false)).linkage());
        }
        Path imported = write(directory.resolve("library.lam"), library.getBytes(UTF_8));
        if (packaging == Packaging.IMPORTED_JAR) {
            imported = jar(pipeline, compile(pipeline, imported), directory);
        }
        String text = header + "import \"" + imported.getFileName() + "\"\n" + client;
        Compiled program = compile(pipeline, write(directory.resolve("client.lam"), text.getBytes(UTF_8)));
        return packaging == Packaging.WHOLE_JAR
                ? new Compiled(
                        compile(pipeline, jar(pipeline, program, directory)).linkage(),
                        program.questions(),
                        program.warnings())
                : program;
    }

    private static Compiled compile(Pipeline pipeline, Path file) {
        return pipeline.compile(
                List.of(new Text(file.toString(), file, null, false)),
                List.of(),
                Options.DEFAULT,
                Linkage.prelude(false));
    }

    private static Compiled compile(Pipeline pipeline, String text, Linkage base) {
        return pipeline.compile(List.of(new Text("sample.lam", null, text, false)), List.of(), Options.DEFAULT, base);
    }

    private static Path jar(Pipeline pipeline, Compiled program, Path directory) {
        return write(directory.resolve("library.jar"), pipeline.jar(program.linkage(), "library"));
    }

    static Path write(Path file, byte[] content) {
        try {
            return Files.write(file, content);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String answer(Engine engine, Question question, Budget budget) {
        try {
            return Supervisor.run(budget, () -> {
                Flat result = engine.normalise(question.term(), MAX_SIZE);
                return withLevels(question.eta() ? EtaReducer.reduce(result) : result);
            });
        } catch (Stop stop) {
            return "no answer: " + stop.reason();
        }
    }

    private static String withLevels(Flat term) {
        StringBuilder text = new StringBuilder();
        try {
            Printer.print(term, true, text);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }
}
