package dev.jnbe.bench.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.jnbe.bench.system.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProceduresTest {
    @TempDir
    Path directory;

    private List<Procedure> procedures(String rules) throws IOException {
        String text =
                "REC-SPEC T SORTS N CONS z : -> N s : N -> N p : N N -> N OPNS f : N -> N g : N -> N VARS X : N RULES\n";
        return Procedures.of(Specification.read(Files.writeString(directory.resolve("t.rec"), text + rules)));
    }

    @Test
    void aRepeatedCallIsMadeOnce() throws IOException {
        assertEquals(List.of("f4xg"), procedures("f(X) -> p(g(X), g(X))").get(0).callees());
    }

    @Test
    void aConditionOfSeveralRulesIsEvaluatedOnce() throws IOException {
        String rules = "f(X) -> z if g(X) = z\nf(X) -> X if g(X) <> z";
        assertEquals(List.of("f4xg"), procedures(rules).get(0).callees());
    }

    @Test
    void aFailedConditionGoesOnWithTheRulesThatOverlap() throws IOException {
        Procedure later =
                procedures("f(s(X)) -> z if X = z\nf(z) -> z\nf(X) -> X").get(0);
        assertEquals("f3xf_after0", later.name());
        assertEquals(1, later.arms().size());
    }

    @Test
    void aPatternWithACallIsRefused() {
        assertThrows(Failure.class, () -> procedures("f(g(X)) -> X"));
    }
}
