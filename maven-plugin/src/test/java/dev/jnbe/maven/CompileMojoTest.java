package dev.jnbe.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Program;
import dev.jnbe.Term;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompileMojoTest {
    @TempDir
    Path project;

    private List<String> excludes = List.of();
    private long timeout = 300;

    private void write(String path, String text) throws IOException {
        Files.createDirectories(project.resolve(path).getParent());
        Files.writeString(project.resolve(path), text);
    }

    /** The names of the files that it has compiled. */
    private List<String> build() throws Exception {
        List<String> compiled = new ArrayList<>();
        CompileMojo mojo = new CompileMojo();
        mojo.sourceDirectory = project.resolve("src").toFile();
        mojo.outputDirectory = project.resolve("classes").toFile();
        mojo.workDirectory = project.resolve("work").toFile();
        mojo.excludes = excludes;
        mojo.timeout = timeout;
        mojo.setLog(new SystemStreamLog() {
            @Override
            public void info(CharSequence line) {
                if (line.toString().startsWith("Compiling ")) {
                    compiled.add(line.toString().replaceFirst(".*[/\\\\]", ""));
                }
            }
        });
        mojo.execute();
        return compiled;
    }

    private String answer(String ruleSet, String name) throws IOException {
        URL[] path = {project.resolve("classes").toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(path, null)) {
            return Program.load(ruleSet, loader)
                    .evaluator()
                    .normalise(Term.name(name))
                    .toString();
        }
    }

    private void assertFails(String... words) {
        String message = assertThrows(MojoFailureException.class, this::build).getMessage();
        Stream.of(words).forEach(expected -> assertTrue(message.contains(expected), message));
    }

    @Test
    void onlyWhatHasChangedIsCompiledAgainWhereverItsImportsAre() throws Exception {
        write("outside/base.lam", "base = 1");
        write("outside/middle.lam", "import \"base.lam\"");
        write("src/a.lam", "import \"../outside/middle.lam\"\na = base + 1\nassert a <> 0\n(\\x. x x) (\\x. x x)");
        write("src/deep/b.lam", "b = 5");
        assertEquals(List.of("a.lam", "b.lam"), build());
        assertEquals("2 5", answer("a", "a") + " " + answer("b", "b"));
        assertEquals(List.of(), build());
        write("outside/base.lam", "base = 2");
        assertEquals(List.of("a.lam"), build());
        assertEquals("3", answer("a", "a"));
        assertFalse(Files.exists(project.resolve("classes/META-INF/MANIFEST.MF")));
    }

    @Test
    void aRecFileFollowsItsBase() throws Exception {
        String base =
                "REC-SPEC Base\nSORTS\n S\nCONS\n x : -> S\n y : -> S\nOPNS\n f : -> S\nVARS\nRULES\n f -> %s\nEND-SPEC\n";
        write("src/lib/base.rec", base.formatted("x"));
        write("src/top.rec", "REC-SPEC Top : Base\nSORTS\nCONS\nOPNS\n g : -> S\nVARS\nRULES\n g -> f\nEND-SPEC\n");
        excludes = List.of("lib/**");
        assertEquals(List.of("top.rec"), build());
        write("src/lib/base.rec", base.formatted("y"));
        assertEquals(List.of("top.rec"), build());
        assertEquals("y", answer("top", "g"));
    }

    @Test
    void lostClassesComeBackAndThoseOfARemovedSourceGo() throws Exception {
        write("classes/Own.class", "");
        write("src/a.lam", "a = 1");
        build();
        Files.delete(project.resolve("classes/META-INF/jnbe/a.index"));
        assertEquals(List.of(), build());
        assertEquals("1", answer("a", "a"));
        Files.delete(project.resolve("src/a.lam"));
        build();
        assertEquals(
                List.of("Own.class"),
                List.of(project.resolve("classes").toFile().list()));
    }

    @Test
    void errorsAndFailedAssertionsFailEveryBuildWithTheirPlaces() throws Exception {
        write("src/a.lam", "a = 1\nassert a = 2\nassert a <> 1");
        write("src/b.lam", "b = 1\n\nc = missing");
        for (int i = 0; i < 2; i++) {
            assertFails("a.lam:2:1: error: assertion failed", "right: 2", "a.lam:3:1:", "b.lam:3:5: error:");
        }
        assertFalse(Files.exists(project.resolve("classes")));
    }

    @Test
    void anEndlessAssertionReachesTheTimeLimit() throws Exception {
        write("src/a.lam", "spin n = spin n\nassert spin 0 = 1");
        timeout = 1;
        assertFails("a.lam:2:1: error: the time limit");
    }

    @Test
    void twoSourcesOfOneNameAreRefused() throws Exception {
        write("src/a.lam", "a = 1");
        write("src/other/a.lam", "a = 2");
        assertFails("would both be the rule set `a`");
    }

    @Test
    void aProjectWithoutSourcesBuilds() throws Exception {
        assertEquals(List.of(), build());
    }
}
