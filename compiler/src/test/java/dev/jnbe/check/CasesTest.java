package dev.jnbe.check;

import static dev.jnbe.check.Warnings.assertWarns;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jnbe.Diagnostic;
import dev.jnbe.Input;
import dev.jnbe.JnbeCompiler;
import java.util.List;
import org.junit.jupiter.api.Test;

class CasesTest {
    private static final String UNREACHABLE =
            "this clause is unreachable: the clauses before it match all that it does";

    @Test
    void completeFunctionsAreQuiet() {
        assertWarns("""
                zip [] _ = []
                zip _ [] = []
                zip (x :: xs) (y :: ys) = (x, y) :: zip xs ys
                down 0 = 0
                down n = if n < 0 then 0 else down (n - 1)
                """);
    }

    @Test
    void aClauseAfterAMoreGeneralOneIsUnreachable() {
        assertWarns("f (_ :: _) = 1\nf [0] = 2\nf [] = 3", "2: " + UNREACHABLE);
        assertWarns("f 1 = 1\nf 1 = 2\nf _ = 3", "2: " + UNREACHABLE);
    }

    @Test
    void aDefaultAfterAllConstructorsIsOnlyForOtherTypes() {
        assertWarns(
                "f True = 1\nf False = 2\nf _ = 3",
                "3: this clause is unreachable, except by a value of another type:"
                        + " the clauses before it cover every constructor");
    }

    @Test
    void aDefaultIsReachableWherePatternsMixTypes() {
        assertWarns("f True = 1\nf False = 2\nf [] = 3\nf _ = 4");
    }

    @Test
    void aMissingCaseComesWithAnExample() {
        assertWarns("f True _ = 1\nf _ True = 2", "1: missing case: no clause matches `f False False`");
        assertWarns("f [] = 0\nf [_] = 1", "1: missing case: no clause matches `f (_ :: _ :: _)`");
        assertWarns("f 0 = 0\nf 1 = 1", "1: missing case: no clause matches `f 2`");
    }

    @Test
    void onlyALinearRuleCoversACase() {
        assertWarns("f [] _ = 0\nrule forall x xs y. f (x :: xs) y = 1");
        assertWarns(
                "f [] _ = 0\nrule forall x xs. f (x :: xs) x = 1", "1: missing case: no clause matches `f (_ :: _) _`");
    }

    @Test
    void branchesAreCheckedInClausesRulesAndQueries() {
        assertWarns(
                """
                symbol s
                f x = \\y. case x of { _ -> 1; 0 -> 2 }
                rule forall x. s x = case x of { [] -> 1 }
                assert 1 = case b of { True -> 1 }
                """,
                "2: this branch is unreachable: the branches before it match all that it does",
                "3: missing case: no branch matches `_ :: _`",
                "4: missing case: no branch matches `False`");
    }

    @Test
    void aSharedPreludeConstructorBelongsToTheTypeThatIsMeant() {
        assertWarns("data Tree = Nil | Node Tree Tree\nf Nil = 0\nf (Node _ _) = 1\ng [] = 0\ng (_ :: _) = 1");
    }

    @Test
    void anOperationOfARecFileIsCheckedLikeAFunction() {
        String source = """
                REC-SPEC Test
                SORTS Nat
                CONS z : -> Nat  s : Nat -> Nat
                OPNS pred : Nat -> Nat
                VARS N : Nat
                RULES pred(s(N)) -> N
                END-SPEC
                """;
        assertEquals(List.of("4: missing case: no rule matches `pred(z)`"), Warnings.of(Input.of("test.rec", source)));
    }

    @Test
    void errorsComeTogetherAndInsteadOfWarnings() {
        List<Diagnostic> found = JnbeCompiler.create().check(List.of(Input.of("test.lam", "f 0 = a\ng = b")));
        assertEquals(
                List.of("1 ERROR", "2 ERROR"),
                found.stream().map(each -> each.line() + " " + each.severity()).toList());
    }

    @Test
    void queriesAreNotRun() {
        assertWarns("assert 1 = 2\n(\\x. x x) (\\x. x x)");
    }
}
