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
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompileMojoTest {
    @TempDir
    Path project;

    private List<String> excludes = List.of();
    private List<String> includes = List.of();
    private long timeout = 300;
    private boolean failOnWarning;
    private String output = "classes";
    private final List<String> warnings = new ArrayList<>();

    private void write(String path, String text) throws IOException {
        Files.createDirectories(project.resolve(path).getParent());
        Files.writeString(project.resolve(path), text);
    }

    private List<String> build() throws Exception {
        return build("src");
    }

    /** Runs an execution for each directory, and returns the names of the files that they have compiled. */
    private List<String> build(String... directories) throws Exception {
        List<String> compiled = new ArrayList<>();
        Map<String, Object> context = new HashMap<>();
        warnings.clear();
        for (String directory : directories) {
            execute(directory, directory, context, compiled);
        }
        return compiled;
    }

    private void execute(String id, String directory, Map<String, Object> context, List<String> compiled)
            throws Exception {
        CompileMojo mojo = new CompileMojo();
        mojo.setPluginContext(context);
        mojo.sourceDirectory = project.resolve(directory).toFile();
        mojo.outputDirectory = project.resolve(output).toFile();
        mojo.workDirectory = project.resolve("work").resolve(id).toFile();
        mojo.includes = includes;
        mojo.failOnWarning = failOnWarning;
        mojo.excludes = excludes;
        mojo.timeout = timeout;
        mojo.setLog(new SystemStreamLog() {
            @Override
            public void info(CharSequence line) {
                if (line.toString().startsWith("Compiling ")) {
                    compiled.add(line.toString().replaceFirst(".*[/\\\\]", ""));
                }
            }

            @Override
            public void warn(CharSequence line) {
                warnings.add(line.toString());
            }
        });
        mojo.execute();
    }

    private List<String> filesIn(String directory) {
        return Stream.of(project.resolve(directory).toFile().list()).sorted().toList();
    }

    /** The names of the rule sets that a build leaves. */
    private String chosen(List<String> included, List<String> excluded) throws Exception {
        includes = included;
        excludes = excluded;
        build();
        return String.join(" ", filesIn("classes/META-INF/jnbe")).replace(".index", "");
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
    void patternsMeanWhatTheyDoElsewhereInMaven() throws Exception {
        for (String name : List.of("a", "b.inc", "lib/c", "lib/deep/d.inc", "more/e", ".hidden")) {
            write("src/" + name + ".lam", "x = 1");
        }
        write("src/more/notes.txt", "no source");
        List<String> none = List.of();
        assertEquals("a c e", chosen(none, List.of("**/*.inc.lam")));
        assertEquals("a b.inc e", chosen(none, List.of("lib/")));
        assertEquals("a b.inc e", chosen(none, List.of("lib\\**")));
        assertEquals("a b.inc", chosen(List.of("*.lam"), none));
        assertEquals("c e", chosen(List.of("lib/", "more/"), List.of("%regex[.*inc.*]")));
        assertEquals("a b.inc c d.inc e", chosen(Arrays.asList((String) null), Arrays.asList(null, "{")));
        assertEquals("a b.inc", chosen(none, List.of("{lib,more}/**")));
        assertEquals(none, warnings);
        includes = List.of("absent/");
        build();
        assertTrue(warnings.get(0).contains("[absent/]"), warnings::toString);
    }

    @ParameterizedTest
    @ValueSource(strings = {"one two", "two one", "two"})
    void anExecutionLeavesTheClassesThatAnotherNeeds(String laterBuild) throws Exception {
        write("shared.lam", "data T = C\nshared x = x + 1");
        write("one/a.lam", "import \"../shared.lam\"\na = shared 1");
        write("two/b.lam", "import \"../shared.lam\"\nb = shared 2");
        build("one", "two");
        write("two/b.lam", "b = 0");
        build(laterBuild.split(" "));
        assertEquals("2 0", answer("a", "a") + " " + answer("b", "b"));
        write("one/a.lam", "a = 0");
        build("one");
        assertEquals(
                List.of("a", "b"),
                filesIn("classes/jnbe").stream()
                        .map(unit -> unit.replaceFirst("_.*", ""))
                        .toList());
    }

    @Test
    void aSourceMayMoveToAnExecutionThatRunsEarlier() throws Exception {
        write("two/a.lam", "a = 1");
        build("one", "two");
        Files.move(
                project.resolve("two/a.lam"),
                Files.createDirectory(project.resolve("one")).resolve("a.lam"));
        build("one", "two");
        assertEquals("1", answer("a", "a"));
    }

    @Test
    void neitherAnExecutionThatIsGoneNorOneWithAnotherOutputKeepsARuleSet() throws Exception {
        write("src/a.lam", "a = 1");
        write("src/b.lam", "b = 1");
        execute("gone", "src", new HashMap<>(), new ArrayList<>());
        write("tests/a.lam", "a = 1");
        output = "test-classes";
        build("tests");
        output = "classes";
        build();
        Files.delete(project.resolve("src/a.lam"));
        assertEquals("b", chosen(List.of(), List.of()));
        assertEquals(List.of("a.index"), filesIn("test-classes/META-INF/jnbe"));
    }

    @Test
    void theListsOfEarlierReleasesAreRead() throws Exception {
        write("classes/jnbe/own/A.class", "");
        write("classes/jnbe/shared/A.class", "");
        write("work/src/unpacked.txt", "jnbe/own/A.class\njnbe/shared/A.class\n");
        write("work/other/unpacked.txt", "jnbe/shared/A.class\n");
        build();
        assertEquals(List.of("shared"), filesIn("classes/jnbe"));
    }

    @Test
    void twoExecutionsCannotOverwriteEachOthersRuleSet() throws Exception {
        write("one/a.lam", "a = 1");
        write("two/a.lam", "a = 2");
        String message = assertThrows(MojoFailureException.class, () -> build("one", "two"))
                .getMessage();
        assertTrue(message.contains("would both be the rule set `a`"), message);
        assertEquals("1", answer("a", "a"));
    }

    @Test
    void eachWarningIsShownOnceInEveryBuildAndMayFailIt() throws Exception {
        write("src/lib/base.lam", "data T = A | B\n\nf A = 1");
        write("src/a.lam", "import \"lib/base.lam\"\ng B = 2\na = f A");
        write("src/b.lam", "import \"lib/base.lam\"");
        for (int compiled : List.of(3, 0)) {
            assertEquals(compiled, build().size());
            assertEquals(
                    List.of(
                            "a.lam:2:1: warning: missing case: no clause matches `g A`",
                            "base.lam:3:1: warning: missing case: no clause matches `f B`"),
                    warnings.stream()
                            .map(text -> text.lines().findFirst().orElseThrow().replaceFirst(".*[/\\\\]", ""))
                            .sorted()
                            .toList());
        }
        assertEquals("1", answer("a", "a"));
        failOnWarning = true;
        assertFails("failOnWarning", "a.lam:2:1: warning", "base.lam:3:1: warning");
        write("src/lib/base.lam", "data T = A | B\nf x = 3");
        write("src/a.lam", "import \"lib/base.lam\"\na = f A");
        build();
        assertEquals(List.of(), warnings);
        assertEquals("3", answer("a", "a"));
    }

    @Test
    void aProjectWithoutSourcesBuilds() throws Exception {
        assertEquals(List.of(), build());
    }
}
