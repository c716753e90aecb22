package dev.jnbe.jar;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jnbe.Program;
import dev.jnbe.api.ChildJvm;
import dev.jnbe.compiler.Pipeline;
import java.io.File;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.util.Textifier;

/** An application in a JVM of its own, with default flags and only what it would be shipped with. */
class DeploymentTest {
    private static final String APPLICATION = """
            package app;
            import dev.jnbe.*;
            public class Main {
                public static void main(String[] arguments) {
                    Program program = Program.load("constructs", Main.class.getClassLoader());
                    Evaluator evaluator = program.evaluator();
                    Term k = Term.name("k");
                    System.out.println(evaluator.normalise(Term.name("plus").apply(Term.name("three"), k)));
                    Term many = Term.name("take").apply(Term.integer(300_000), Term.name("naturals"));
                    System.out.println(evaluator.normalise(Term.name("length").apply(many)));
                    Term next = Term.name("go").apply(Term.operation(k, "-", Term.integer(1)));
                    Term loop = Term.lambda("k", Term.match(k, Term.integer(0), k, Term.patternVariable("_"), next));
                    System.out.println(evaluator.normalise(
                            Term.let("go", loop, Term.name("go").apply(Term.integer(300_000)))));
                    try {
                        System.out.println(program.extend("four = S three").evaluator().normalise(Term.name("four")));
                    } catch (IllegalStateException absent) {
                        System.out.println(absent.getMessage());
                    }
                }
            }
            """;
    private static final String NO_COMPILER = "this needs the compiler: add dev.jnbe:jnbe-compiler to the class path";

    @TempDir
    static Path directory;

    private static String shipped;

    @BeforeAll
    static void build() throws Exception {
        Path runtime = ChildJvm.home(Program.class);
        Path classes = directory.resolve("classes");
        Path main = Files.writeString(directory.resolve("Main.java"), APPLICATION);
        Path module = Files.writeString(directory.resolve("module-info.java"), "module app { requires dev.jnbe; }");
        String[] arguments = {"-p", runtime.toString(), "-d", classes.toString(), main.toString(), module.toString()};
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
        shipped = ChildJvm.path(runtime, classes, Jars.build(Jars.constructs(directory)));
    }

    private static void assertRuns(String lastLine, String... arguments) throws Exception {
        assertEquals(List.of("S (S (S k))", "300000", "0", lastLine), ChildJvm.run(directory, arguments));
    }

    @Test
    void theRuntimeAloneServesOnTheClassPath() throws Exception {
        assertRuns(NO_COMPILER, "-cp", shipped, "app.Main");
    }

    @Test
    void theRuntimeAloneServesOnTheModulePath() throws Exception {
        assertRuns(NO_COMPILER, "-p", shipped, "--add-modules", "constructs", "-m", "app/app.Main");
    }

    private static String compiler() throws Exception {
        return ChildJvm.path(
                ChildJvm.home(Pipeline.class),
                ChildJvm.home(ClassReader.class),
                ChildJvm.home(Textifier.class),
                ChildJvm.home(ClassNode.class),
                ChildJvm.home(Analyzer.class));
    }

    @Test
    void theCompilerIsFoundOnTheClassPathOfAModularApplication() throws Exception {
        assertRuns(
                "S (S (S (S Z)))",
                "-p",
                shipped,
                "-cp",
                compiler(),
                "--add-modules",
                "constructs",
                "-m",
                "app/app.Main");
    }

    @Test
    void theCompilerIsFoundOnTheModulePath() throws Exception {
        String modules = shipped + File.pathSeparator + compiler();
        assertRuns("S (S (S (S Z)))", "-p", modules, "--add-modules", "constructs", "-m", "app/app.Main");
    }

    @Test
    void onlyTheApiAndWhatGeneratedCodeNeedsAreExported() throws Exception {
        ModuleDescriptor runtime = ModuleFinder.of(ChildJvm.home(Program.class))
                .find("dev.jnbe")
                .orElseThrow()
                .descriptor();
        assertEquals(
                Set.of("dev.jnbe", "dev.jnbe.runtime.support", "dev.jnbe.runtime.value"),
                runtime.exports().stream()
                        .filter(export -> !export.isQualified())
                        .map(ModuleDescriptor.Exports::source)
                        .collect(Collectors.toSet()));
    }
}
