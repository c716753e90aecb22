package dev.jnbe.maven;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.text.Normalizer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Compiles each source to a rule set among the project's classes, and runs its assertions. */
@Mojo(name = "compile", defaultPhase = LifecyclePhase.COMPILE, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class CompileMojo extends AbstractMojo {
    /** Where the .lam and .rec files are, at any depth. */
    @Parameter(defaultValue = "${project.basedir}/src/main/jnbe")
    File sourceDirectory;

    /** Globs, relative to the source directory, of files that are only imported or included. */
    @Parameter
    List<String> excludes = List.of();

    /** Where the rule sets go. */
    @Parameter(defaultValue = "${project.build.outputDirectory}")
    File outputDirectory;

    /** The time for each assertion, in seconds. */
    @Parameter(property = "jnbe.timeout", defaultValue = "300")
    long timeout;

    /** Does nothing if set. */
    @Parameter(property = "jnbe.skip", defaultValue = "false")
    boolean skip;

    @Parameter(defaultValue = "${project.build.directory}/jnbe/${mojoExecution.executionId}", readonly = true)
    File workDirectory;

    /** Maven calls this. */
    public CompileMojo() {}

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("Skipping the rule sets");
            return;
        }
        if (timeout <= 0) {
            throw new MojoFailureException("timeout takes a number of seconds above 0, not " + timeout);
        }
        try {
            Path work = Files.createDirectories(workDirectory.toPath());
            List<Path> jars = new ArrayList<>();
            List<String> errors = new ArrayList<>();
            for (Map.Entry<String, Path> source : sources().entrySet()) {
                RuleSet rules = new RuleSet(source.getKey(), source.getValue(), work);
                if (rules.isUpToDate()) {
                    getLog().info("The rule set " + source.getKey() + " is up to date");
                } else {
                    getLog().info("Compiling " + source.getValue());
                    errors.addAll(rules.build(Duration.ofSeconds(timeout)));
                }
                jars.add(rules.jar());
            }
            if (!errors.isEmpty()) {
                // Sources that import a faulty one all report it.
                throw new MojoFailureException("The rule sets have errors:\n"
                        + String.join("\n", errors.stream().distinct().toList()));
            }
            Unpacker.unpack(jars, outputDirectory.toPath(), work.resolve("unpacked.txt"));
        } catch (IOException | UncheckedIOException failure) {
            throw new MojoExecutionException("Cannot build the rule sets: " + failure, failure);
        }
    }

    /** By the names that {@code Program.load} takes. */
    private Map<String, Path> sources() throws IOException, MojoFailureException {
        Map<String, Path> sources = new TreeMap<>();
        for (Path file : sourceFiles()) {
            String name = Normalizer.normalize(file.getFileName().toString(), Normalizer.Form.NFC)
                    .replaceFirst("\\.[^.]*$", "");
            Path other = sources.put(name, file);
            if (other != null) {
                throw new MojoFailureException(other + " and " + file + " would both be the rule set `" + name
                        + "`; rename one, or list it under <excludes> if it is only imported");
            }
        }
        return sources;
    }

    private List<Path> sourceFiles() throws IOException {
        if (!sourceDirectory.isDirectory()) {
            getLog().info("There is no " + sourceDirectory);
            return List.of();
        }
        Path root = sourceDirectory.toPath();
        List<PathMatcher> excluded = excludes.stream()
                .map(glob -> FileSystems.getDefault().getPathMatcher("glob:" + glob))
                .toList();
        try (Stream<Path> files = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(Files::isRegularFile)
                    .filter(file -> file.getFileName().toString().matches("(?i)[^.].*\\.(lam|rec)"))
                    .filter(file -> excluded.stream().noneMatch(glob -> glob.matches(root.relativize(file))))
                    .sorted()
                    .toList();
        }
    }
}
