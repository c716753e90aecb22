package example.postage;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jnbe.Program;
import dev.jnbe.Term;
import org.junit.jupiter.api.Test;

class RulesTest {
    @Test
    void theRulesAreOnTheTestClassPath() {
        Program program = Program.load("postage", getClass().getClassLoader());
        Term letter = Term.name("price").apply(Term.name("Letter"));
        assertEquals(Term.integer(90), program.evaluator().normalise(letter));
    }
}
