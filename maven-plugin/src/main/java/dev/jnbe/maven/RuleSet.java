package dev.jnbe.maven;

import dev.jnbe.Diagnostic;
import dev.jnbe.Evaluator;
import dev.jnbe.Input;
import dev.jnbe.InputException;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.LimitException;
import dev.jnbe.Program;
import dev.jnbe.Query;
import dev.jnbe.Term;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One source, and what the work directory keeps of it: its jar, its warnings, and a hash of what they were made from. */
final class RuleSet {
    private static final int MAX_SHOWN_SIZE = 200;
    private static final Duration MAX_SHOWING_TIME = Duration.ofMillis(500);

    /** Stands between the warnings in their file, since each has several lines. */
    private static final String SEPARATOR = "\0";

    private final String name;
    private final Path source;
    private final Path jar;
    private final Path warnings;
    private final Path stamp;
    private final String inputs;

    RuleSet(String name, Path source, Path workDirectory) throws IOException {
        this.name = name;
        this.source = source;
        this.jar = workDirectory.resolve(name + ".jar");
        this.warnings = workDirectory.resolve(name + ".warnings");
        this.stamp = workDirectory.resolve(name + ".inputs");
        this.inputs = Inputs.hash(source);
    }

    Path source() {
        return source;
    }

    /** Those of {@code jnbe check}, once it has been built without errors. */
    List<String> warnings() throws IOException {
        return Stream.of(Files.readString(warnings).split(SEPARATOR))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    Path jar() {
        return jar;
    }

    boolean isUpToDate() throws IOException {
        return Files.exists(jar)
                && Files.exists(warnings)
                && Files.exists(stamp)
                && Files.readString(stamp).equals(inputs);
    }

    /** Returns the errors. Only a source without any gets a jar. */
    List<String> build(Duration timeout) throws IOException {
        Files.deleteIfExists(stamp);
        try {
            Program program = JnbeCompiler.create().compile(source);
            List<String> errors = failedAssertions(program, timeout);
            if (errors.isEmpty()) {
                program.writeJar(jar, name);
                Files.writeString(warnings, String.join(SEPARATOR, check()));
                Files.writeString(stamp, inputs);
            }
            return errors;
        } catch (InputException refused) {
            return refused.diagnostics().stream().map(Diagnostic::toString).toList();
        } catch (LimitException reached) {
            return List.of(source + ": error: " + reached.getMessage());
        }
    }

    private List<String> check() {
        try {
            return JnbeCompiler.create().check(List.of(Input.of(source))).stream()
                    .map(Diagnostic::toString)
                    .toList();
        } catch (LimitException reached) {
            return List.of(source + ": warning: the search for warnings was given up: " + reached.getMessage());
        }
    }

    private static List<String> failedAssertions(Program program, Duration timeout) {
        List<String> errors = new ArrayList<>();
        for (Query query : program.queries()) {
            boolean equal = query.kind() == Query.Kind.ASSERT_EQUAL;
            if (!equal && query.kind() != Query.Kind.ASSERT_DIFFERENT) {
                continue;
            }
            Evaluator evaluator = program.evaluator().forQuery(query).withTimeout(timeout);
            Term left = query.terms().get(0);
            Term right = query.terms().get(1);
            try {
                if (evaluator.convertible(left, right) != equal) {
                    String how = equal
                            ? "not convertible\n    left:  " + show(evaluator, left) + "\n    right: "
                            : "convertible\n    both: ";
                    errors.add(query.error("assertion failed: the sides are " + how + show(evaluator, right))
                            .toString());
                }
            } catch (LimitException reached) {
                errors.add(query.error(String.valueOf(reached.getMessage())).toString());
            }
        }
        return errors;
    }

    private static String show(Evaluator evaluator, Term side) {
        try {
            return evaluator
                    .withMaxSize(MAX_SHOWN_SIZE)
                    .withTimeout(MAX_SHOWING_TIME)
                    .normalise(side)
                    .toString();
        } catch (LimitException reached) {
            return "(no small normal form found quickly)";
        }
    }
}
