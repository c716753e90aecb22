package dev.jnbe.api;

import static dev.jnbe.api.Programs.NAT;
import static dev.jnbe.api.Programs.answer;
import static dev.jnbe.api.Programs.assertRefused;
import static dev.jnbe.api.Programs.compile;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.jnbe.Declaration;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import dev.jnbe.Strategy;
import dev.jnbe.Term;
import dev.jnbe.Type;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DeclarationTest {
    private static final Term M = Term.name("m");
    private static final Term N = Term.name("n");
    private static final Term Z = Term.name("Z");
    private static final Term S = Term.name("S");
    private static final Term PLUS = Term.name("plus");
    private static final Type NAT_TYPE = Type.named("Nat");
    private static final List<Declaration> PEANO = List.of(
            Declaration.data("Nat").constructor("Z", 0).constructor("S", NAT_TYPE),
            Declaration.signature("plus", Type.function(NAT_TYPE, Type.function(NAT_TYPE, NAT_TYPE))),
            Declaration.clause("plus", List.of(Z, N), N),
            Declaration.clause("plus", List.of(S.apply(M), N), S.apply(PLUS.apply(M, N))),
            Declaration.rule(List.of("m"), PLUS.apply(M, Z), M));

    @ParameterizedTest
    @EnumSource(Strategy.class)
    void declarationsMeanWhatTheirSourceMeans(Strategy strategy) {
        Program program = JnbeCompiler.create().withStrategy(strategy).declare(PEANO);
        assertEquals(List.of("Z", "S", "plus"), program.names());
        assertEquals("\\n. S (S n)", answer(program, "plus (S (S Z))"));
        assertEquals("S k", answer(program, "plus (S k) Z"));
    }

    @Test
    void rulesTakeConditions() {
        Declaration rule = Declaration.rule(List.of("m", "n"), Term.name("pick").apply(M, N), M);
        Program program = JnbeCompiler.create()
                .declare(List.of(
                        Declaration.symbol("pick"), rule.whenDifferent(M, N).whenEqual(N, Term.integer(0))));
        assertEquals("[1, pick 0 0, pick 1 2]", answer(program, "[pick 1 0, pick 0 0, pick 1 2]"));
    }

    @Test
    void aResultCanBeTheBodyOfAClause() {
        Program base = compile(NAT);
        Term body = base.evaluator().normalise(base.parse("\\k. case k of { S j -> [plus (S Z) j]; Z -> [] }"));
        Program program = base.extend(List.of(Declaration.clause("step", List.of(), body)));
        assertEquals("[S a]", answer(program, "step (S a)"));
    }

    @Test
    void anErrorSaysWhichDeclarationItIsIn() {
        List<Declaration> bad = List.of(Declaration.symbol("f"), Declaration.clause("g", List.of(M), N));
        assertEquals(
                "declaration 2",
                assertRefused("`n` is not declared", () -> JnbeCompiler.create().declare(bad))
                        .file());
        assertThrows(IllegalStateException.class, () -> Declaration.symbol("f").constructor("A", 0));
        assertThrows(IllegalStateException.class, () -> Declaration.symbol("f").whenEqual(M, M));
    }

    @Test
    void aJarOfDeclarationsLinksWithSource(@TempDir Path directory) throws IOException {
        Path jar = directory.resolve("peano.jar");
        JnbeCompiler.create().declare(PEANO).writeJar(jar);
        assertEquals("S (S Z)", answer(Program.load(jar).extend("twice n = plus n n"), "twice (S Z)"));
    }

    @Test
    void jarsOfDifferentDeclarationsAreNotTakenForEachOther(@TempDir Path directory) throws IOException {
        List<Path> jars = new ArrayList<>();
        for (String name : List.of("a", "b", "a")) {
            jars.add(directory.resolve(jars.size() + ".jar"));
            JnbeCompiler.create()
                    .declare(List.of(Declaration.clause(name, List.of(), Term.integer(jars.size()))))
                    .writeJar(jars.get(jars.size() - 1));
        }
        Program first = Program.load(jars.get(0));
        assertEquals("[1, 2]", answer(first.link(jars.get(1)).link(jars.get(0)), "[a, b]"));
        assertRefused("both declare `a`", () -> first.link(jars.get(2)));
    }
}
