package dev.jnbe.types;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Program;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypeErrorTest {
    private static final String RIGID = "; a type variable here stands for every type";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            long 1 + True                    | 1:10 type mismatch: expected `Int`, found `Bool`
            long (\\x. x + 1) []             | 1:18 type mismatch: expected `Int`, found `List a`
            long if 1 then 2 else 3          | 1:9 type mismatch: expected `Bool`, found `Int`
            long 1 2                         | 1:6 type mismatch: expected `a -> b`, found `Int`
            long \\x. x : Int                | 1:6 type mismatch: expected `Int`, found `a -> b`
            long fix f x y. (x + y, x 1)     | 1:25 type mismatch: expected `a -> b`, found `Int`
            long \\x. x x                    | 1:12 type mismatch: expected `a`, found `a -> b`; a type cannot contain itself
            long x : List                    | 1:10 the type `List` takes 1 argument, but has 0
            long x : Int Int                 | 1:10 the type `Int` takes 0 arguments, but has 1
            long x : a -> f a                | 1:15 the type variable `f` cannot take arguments
            long x : (a, _)                  | 1:14 `_` is not a type; write a type or a type variable
            symbol s : Nat                   | 1:12 the type `Nat` is not declared; declare it with `data`, or use a lower-case variable
            True : Int                       | 1:1 type mismatch: expected `Int`, found `Bool`
            """)
    void pointsAtTheFault(String source, String expected) {
        assertEquals(List.of(expected), Programs.refusal(source));
    }

    @Test
    void aSignatureMustNotBeMoreGeneralThanItsDefinition() {
        assertEquals(
                List.of(
                        "2:7 type mismatch: expected `b`, found `a`" + RIGID,
                        "1:1 `f` is checked against this signature"),
                Programs.refusal("f : a -> b\nf x = x\n"));
    }

    @Test
    void aNameHasOneSignature() {
        assertEquals(
                List.of("3:1 `f` already has a signature at extension:1"), Programs.refusal("f : Int\nf = 1\nf : Int"));
    }

    @Test
    void reportsSeveralFaultsAndEachOnce() {
        assertEquals(
                List.of(
                        "1:12 type mismatch: expected `a`, found `a -> b`; a type cannot contain itself",
                        "5:1 `self` is checked because this query reaches it",
                        "3:8 the symbol `s` needs a signature; add `s : ` and its type",
                        "6:1 `s` is checked because this query reaches it",
                        "7:10 type mismatch: expected `Int`, found `List a`"),
                Programs.refusal("""
                        self x = x x
                        user y = self y
                        symbol s
                        unreached = 1 1
                        long user
                        long (self, s)
                        long 1 + []
                        """));
    }

    @Test
    void checksTheFieldsOfTheConstructorsThatAreReached() {
        String data = "data T a = A _ | B b | C Nope | D a\n";
        assertEquals("\\x0. D x0", Programs.longForm(Programs.compile(data), "D"));
        assertEquals(
                "1:14 this field has no type; write one in place of `_`",
                Programs.refusal(data + "f (A _) = 1\nlong f").get(0));
        assertEquals(
                "1:20 the type variable `b` is not a parameter of its data type",
                Programs.refusal(data + "long B").get(0));
        assertTrue(Programs.refusal(data + "long C").get(0).startsWith("1:26 the type `Nope` is not declared"));
        assertEquals(
                "1:1 the type parameter `a` occurs twice",
                Programs.refusal("data T a a = A\nlong A").get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rule f 0 = True                           | 2:12
            rule forall x. f x = x + 1                | 2:24
            rule forall x. f x = x when 1 = True      | 2:33
            rule forall x. f (x + True) = 1           | 2:23
            rule forall g. f (\\x. g x) = g 1         | 2:30
            rule forall x. x + 0 = True               | 2:24
            rule forall x. fst (f x) = snd x          | 2:32
            """)
    void checksTheRulesThatAreReached(String rule, String place) {
        String first = Programs.refusal("symbol f : a -> a\n" + rule + "\nlong fst p + 1")
                .get(0);
        assertTrue(first.startsWith(place + " type mismatch"), first);
    }

    @Test
    void rulesThatAreNotReachedAreHarmless() {
        Program program = Programs.compile("symbol s\nrule s 1 = s\nrule forall x. x * 0 = True\nlong 1 + 2");
        assertEquals(List.of("3"), Programs.longForms(program));
    }

    @Test
    void polymorphicRecursionNeedsASignature() {
        String first = Programs.refusal("f x = f (x, x)\nlong f").get(0);
        assertTrue(first.endsWith("a type cannot contain itself"), first);
    }
}
