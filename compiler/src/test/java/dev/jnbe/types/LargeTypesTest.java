package dev.jnbe.types;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Evaluator;
import dev.jnbe.InputException;
import dev.jnbe.Program;
import dev.jnbe.Term;
import dev.jnbe.Type;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Inputs that would not end if sharing were lost, or that would overflow a walk that recurses. */
class LargeTypesTest {
    private static String numbered(int count, IntFunction<String> line) {
        return IntStream.rangeClosed(1, count).mapToObj(line).collect(Collectors.joining());
    }

    @Test
    void expandsADeepResult() {
        Program program = Programs.compile("""
                ten s z = s (s (s (s (s (s (s (s (s (s z)))))))))
                many s = ten (ten (ten (ten (ten s))))
                """);
        Evaluator evaluator = program.evaluator();
        Term many = Term.name("many");
        assertEquals(evaluator.normalise(many), evaluator.longForm(many));
        Type higher = Type.parse("((a -> a) -> a -> a) -> (a -> a) -> a -> a");
        Term expanded = evaluator.longForm(many, higher);
        assertEquals(3 * 100_000 + 5, expanded.size());
        assertEquals(expanded, evaluator.longForm(expanded, higher));
    }

    @Test
    void infersADeepType() {
        int depth = 50_000;
        Term term = Term.integer(1);
        for (int i = 0; i < depth; i++) {
            term = Term.list(List.of(term));
        }
        String type = Programs.compile("").evaluator().infer(term).toString();
        assertEquals("List (".repeat(depth - 1) + "List Int" + ")".repeat(depth - 1), type);
    }

    @Test
    void typesThatDoubleStayShared() {
        String pairs = "p0 = []\n" + numbered(200, i -> "p" + i + " = twin p" + (i - 1) + "\n");
        String ground = "q0 = 1\n" + numbered(200, i -> "q" + i + " = (q" + (i - 1) + ", q" + (i - 1) + ")\n");
        Program program = Programs.compile("twin x = (x, x)\nsecond _ y = y\n" + pairs + ground);
        assertEquals("1", Programs.longForm(program, "second ([p200, p200], [q200, q200]) 1"));
        Type inferred = program.evaluator().infer(Term.name("q200"));
        assertEquals(
                Term.list(List.of()), program.evaluator().longForm(Term.name("Nil"), Type.named("List", inferred)));
        String message = Programs.refusal(program, "long q200 + 1").get(0);
        assertTrue(message.contains("...") && message.length() < 1000, message);
    }

    @Test
    void aTypeThatCannotBeSharedIsRefused(@TempDir Path directory) throws IOException {
        IntFunction<String> doubled = i -> "f" + i + " x = f" + (i - 1) + " (f" + (i - 1) + " x)";
        Program program = Programs.compile("f0 x = (x, x)\n" + numbered(40, i -> doubled.apply(i) + "\n"));
        program.writeJar(directory.resolve("doubling.jar"));
        assertTrue(Programs.refusal(program, "long f40").get(0).endsWith("is too large to infer"));

        String lets = "long let f0 x = (x, x)" + numbered(40, i -> "; " + doubled.apply(i)) + " in 1";
        assertTrue(Programs.refusal(lets).get(0).endsWith("grow too large to infer"));
    }

    @Test
    void quadraticWorkIsBounded() {
        Program program = Programs.compile("id x = x");
        assertEquals("Int", Programs.typeOf(program, "id ".repeat(1000) + "1"));
        InputException refused =
                assertThrows(InputException.class, () -> Programs.typeOf(program, "id ".repeat(20_000) + "1"));
        assertTrue(refused.getMessage().endsWith("grow too large to infer"), refused.getMessage());
    }

    @Test
    void followsALongChainOfDefinitions() {
        String chain = "f0 x = x\n" + numbered(5000, i -> "f" + i + " x = f" + (i - 1) + " x\n");
        assertEquals("a -> a", Programs.typeOf(Programs.compile(chain), "f5000"));
    }
}
