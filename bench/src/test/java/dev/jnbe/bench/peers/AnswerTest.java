package dev.jnbe.bench.peers;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;

class AnswerTest {
    private final Answer own = Answer.ofTerms("cons(a,cons(b,nil))\n", Map.of());

    @Test
    void exportedNamesAndSpacingDoNotMatter() {
        assertTrue(own.agreesWith(Answer.ofTerms("C0 a C0 b nil \n", Map.of("C0", "cons"))));
    }

    @Test
    void theOrderOfNamesMatters() {
        assertFalse(own.agreesWith(Answer.ofTerms("cons(b,cons(a,nil))", Map.of())));
    }

    @Test
    void aBareSizeIsComparedAsASize() {
        assertTrue(own.agreesWith(Answer.ofSizes("2\n3\n")));
        assertFalse(own.agreesWith(Answer.ofSizes("4\n")));
    }
}
