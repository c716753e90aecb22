package dev.jnbe.code;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import java.util.List;
import org.junit.jupiter.api.Test;

class BinderNamesTest {
    @Test
    void aPatternVariableIsNotNamedLikeAConstructorThatItsFileDidNotSee() {
        Program library = JnbeCompiler.create().compile("first p = case p of { (z, s) -> z }");
        Program program = library.extend("data Nat = z | s Nat | z'");
        assertEquals("case p of { (z'', s') -> z'' }", Answers.of(program, "first p"));
    }

    @Test
    void aNumeralOrKeywordIsRenamedOnlyWhereItWouldCapture() {
        Program program = JnbeCompiler.create().compile("");
        for (String term : List.of("(2, \\2. 2)", "(\\if. if, if a then b else c)", "\\of. if of then 1 else 2")) {
            assertEquals(term, Answers.of(program, term));
        }
        assertEquals("\\2_1. (2, 2_1)", Answers.of(program, "(\\a 2. (a, 2)) (1 + 1)"));
        assertEquals("\\if1. if a then b else c", Answers.of(program, "(\\t if. t) (if a then b else c)"));
    }
}
