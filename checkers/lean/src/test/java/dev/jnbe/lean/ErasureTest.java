package dev.jnbe.lean;

import static dev.jnbe.lean.Outcome.CHECKER;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Levels and parameters are erased, so one value may have several types. A pair that is equal at one of them must not be
 * remembered as equal at another. Only long comparisons remember anything, so these terms are padded.
 */
class ErasureTest {
    private static final String EQUATION = "thm same : Eq.{1} L left right := Eq.refl.{1} L left;";

    @Test
    void functionsThatAreEqualOnUnitDifferOnBool() {
        assertOnlyEqualEndsAreAccepted("Unit.{1}", "Bool", ErasureTest::projections);
    }

    /** A comparison remembers pairs only in some phases, so the length decides whether it meets the end in one. */
    @ParameterizedTest
    @ValueSource(ints = {100, 2100, 4200, 6200, 8300})
    void constructorsThatAreEqualAsProofsDifferAsData(int length) {
        assertOnlyEqualEndsAreAccepted("0", "1", level -> constructors(length, level));
    }

    private static void assertOnlyEqualEndsAreAccepted(String equal, String different, Function<String, Export> lists) {
        for (Checker checker : List.of(CHECKER, CHECKER.withInterpretation())) {
            Outcome.of(checker, lists.apply(equal).declare(EQUATION).text()).assertAccepted();
            Export wrong = lists.apply(different).declare(EQUATION);
            Outcome.of(checker, wrong.text()).assertEnds(Verdict.REJECTED, wrong.lineCount(), "do not match");
        }
    }

    /** Two lists that end in the first and the second projection, at {@code Unit} and then at another type. */
    private static Export projections(String lastType) {
        String source = """
                def Twice (A : Type) : Type := Pair.{1} (A -> A -> A) (A -> A -> A);
                def first (A : Type) : Twice A := Pair.mk.{1} (A -> A -> A) (A -> A -> A) FIRST FIRST;
                def second (A : Type) : Twice A := Pair.mk.{1} (A -> A -> A) (A -> A -> A) SECOND SECOND;
                inductive large L : Type | last : Twice Unit.{1} -> Twice LAST -> L | cons : Nat -> L -> L;
                """;
        Export export = Outcome.library(0)
                .declare(source.replace("FIRST", heavy("x"))
                        .replace("SECOND", heavy("y"))
                        .replace("LAST", lastType));
        defineList(export, "left", 80, "L.cons 0", "L.last (first Unit.{1}) (first " + lastType + ")");
        defineList(export, "right", 80, "L.cons (Nat.pred 0)", "L.last (second Unit.{1}) (second " + lastType + ")");
        return export;
    }

    /** A function that is large enough to be evaluated once for all types. */
    private static String heavy(String result) {
        return "(fun (x y : A) => " + "(fun (z : A) => z) (".repeat(60) + result + ")".repeat(61);
    }

    /** Two lists of different proofs, which end in the same two constructors at some level. */
    private static Export constructors(int length, String lastLevel) {
        Export export = Outcome.library(0).declare("""
                inductive small B.{u} : Sort u | t : B.{u} | f : B.{u};
                inductive large L : Type | last : B.{LEVEL} -> L | cons : B.{0} -> L -> L;
                """.replace("LEVEL", lastLevel));
        defineList(export, "left", length, "L.cons B.t.{0}", "L.last B.t.{" + lastLevel + "}");
        defineList(export, "right", length, "L.cons B.f.{0}", "L.last B.f.{" + lastLevel + "}");
        return export;
    }

    /** The notation is read by recursion, so a long list is written line by line. */
    private static void defineList(Export export, String name, int length, String link, String end) {
        int function = export.expression(new Notation(link).term());
        int list = export.expression(new Notation(end).term());
        for (int i = 0; i < length; i++) {
            list = export.define("ie", Export.json("'app':{'fn':%d,'arg':%d}", function, list));
        }
        export.add(Export.json(
                "{'def':{%s,'safety':'safe','hints':'abbrev','value':%d}}",
                export.signature(name, List.of(), Node.named("L")), list));
    }
}
