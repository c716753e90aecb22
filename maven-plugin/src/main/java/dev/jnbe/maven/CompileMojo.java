package dev.jnbe.maven;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Compiles each source to a rule set among the project's classes, runs its assertions and shows its warnings. */
@Mojo(name = "compile", defaultPhase = LifecyclePhase.COMPILE, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class CompileMojo extends AbstractMojo {
    /** Where the .lam and .rec files are, at any depth. */
    @Parameter(defaultValue = "${project.basedir}/src/main/jnbe")
    File sourceDirectory;

    /** Patterns, relative to the source directory, of the files to compile. By default all are. */
    @Parameter
    List<String> includes = List.of();

    /** Patterns, relative to the source directory, of files that are only imported or included. */
    @Parameter
    List<String> excludes = List.of();

    /** Where the rule sets go. */
    @Parameter(defaultValue = "${project.build.outputDirectory}")
    File outputDirectory;

    /** The time for each assertion, in seconds. */
    @Parameter(property = "jnbe.timeout", defaultValue = "300")
    long timeout;

    /** Fails the build if a source has a warning. */
    @Parameter(property = "jnbe.failOnWarning", defaultValue = "false")
    boolean failOnWarning;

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
            Path work = Files.createDirectories(absolute(workDirectory));
            Path classes = absolute(outputDirectory);
            Unpacker.unpack(build(work), classes, new Ledger(work, classes));
        } catch (IOException | UncheckedIOException failure) {
            throw new MojoExecutionException("Cannot build the rule sets: " + failure, failure);
        }
    }

    private List<RuleSet> build(Path work) throws IOException, MojoFailureException {
        List<RuleSet> ruleSets = new ArrayList<>();
        // Sources that import a faulty one all report it.
        Set<String> errors = new LinkedHashSet<>();
        Set<String> warnings = new LinkedHashSet<>();
        for (Map.Entry<String, Path> source : sources().entrySet()) {
            RuleSet rules = new RuleSet(source.getKey(), source.getValue(), work);
            List<String> faults = List.of();
            if (rules.isUpToDate()) {
                getLog().info("The rule set " + source.getKey() + " is up to date");
            } else {
                getLog().info("Compiling " + source.getValue());
                faults = rules.build(Duration.ofSeconds(timeout));
            }
            errors.addAll(faults);
            warnings.addAll(faults.isEmpty() ? rules.warnings() : List.of());
            ruleSets.add(rules);
        }
        warnings.forEach(getLog()::warn);
        if (!errors.isEmpty()) {
            throw new MojoFailureException("The rule sets have errors:\n" + String.join("\n", errors));
        } else if (failOnWarning && !warnings.isEmpty()) {
            throw new MojoFailureException(
                    "The rule sets have warnings, and failOnWarning is set:\n" + String.join("\n", warnings));
        }
        return ruleSets;
    }

    /** By the names that {@code Program.load} takes. */
    private Map<String, Path> sources() throws MojoFailureException {
        Map<String, Path> sources = new TreeMap<>();
        for (Path file : sourceFiles()) {
            String name = Normalizer.normalize(file.getFileName().toString(), Normalizer.Form.NFC)
                    .replaceFirst("\\.[^.]*$", "");
            Object other = namesOfThisBuild()
                    .putIfAbsent(absolute(outputDirectory).resolve(name).toString(), file);
            if (other != null && !other.equals(file)) {
                throw new MojoFailureException(other + " and " + file + " would both be the rule set `" + name
                        + "`; rename one, or list it under <excludes> if it is only imported");
            }
            sources.put(name, file);
        }
        return sources;
    }

    /** The source of each rule set so far. Maven gives one map to all executions for a project. */
    @SuppressWarnings("unchecked")
    private Map<String, Object> namesOfThisBuild() {
        if (getPluginContext() == null) {
            setPluginContext(new HashMap<>());
        }
        return getPluginContext();
    }

    private List<Path> sourceFiles() {
        if (!sourceDirectory.isDirectory()) {
            getLog().info("There is no " + sourceDirectory);
            return List.of();
        }
        List<Path> files = Sources.under(absolute(sourceDirectory), includes, excludes);
        if (files.isEmpty() && !includes.isEmpty()) {
            getLog().warn("No source in " + sourceDirectory + " is chosen by the includes " + includes);
        }
        return files;
    }

    private static Path absolute(File directory) {
        return directory.toPath().toAbsolutePath().normalize();
    }
}
