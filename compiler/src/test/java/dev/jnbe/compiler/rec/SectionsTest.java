package dev.jnbe.compiler.rec;

import static dev.jnbe.property.Outcomes.assertOneError;

import dev.jnbe.Input;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SectionsTest {
    private static final String TEXT = """
            REC-SPEC Bits
            SORTS
              Bit
              Rule
            CONS
              off : -> Bit
              on : -> Bit
            OPNS  % one
              flip : Bit -> Bit
            VARS
              B : Bit
            RULES
              flip(off) -> on
              flip(flip(B)) -> B
            EVAL
              flip(on)
            END-SPEC
            """;

    @ParameterizedTest
    @CsvSource(textBlock = """
            SORTS, SORT,       2, write `SORTS`
            CONS,  CON,        5, write `CONS`
            OPNS,  OPS,        8, write `OPNS`
            OPNS,  opns,       8, write `OPNS`
            OPNS,  OPERATIONS, 8, write one of SORTS
            VARS,  VAR,       10, write `VARS`
            RULES, Rules,     12, write `RULES`
            RULES, EQNS,      12, write one of SORTS
            EVAL,  EVALS,     15, write `EVAL`
            """)
    void aMisspeltOneIsOneErrorThatNamesIt(String right, String wrong, int line, String remedy) {
        assertOneError(
                Input.of("test.rec", TEXT.replace(right, wrong)),
                line + ":1",
                "`" + wrong + "` is no section; " + remedy);
    }

    @Test
    void anUndeclaredConstantIsNotTakenForOne() {
        assertOneError(Input.of("test.rec", TEXT.replace("  flip(on)", "VAL")), "16:1", "is not in CONS");
    }
}
