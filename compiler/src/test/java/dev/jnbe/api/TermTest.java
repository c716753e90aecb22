package dev.jnbe.api;

import static dev.jnbe.api.Programs.NAT;
import static dev.jnbe.api.Programs.assertRefused;
import static dev.jnbe.api.Programs.compile;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Evaluator;
import dev.jnbe.Term;
import dev.jnbe.Type;
import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class TermTest {
    private static final int DEEP = 1_000_000;
    private static final Term F = Term.name("f");
    private static final Term X = Term.name("x");
    private static final Term ONE = Term.integer(1);

    static Stream<Arguments> built() {
        Term successor = Term.name("S").apply(Term.patternVariable("x"));
        return Stream.of(
                Arguments.of(X, Term.Kind.NAME, "x", 1),
                Arguments.of(Term.integer(BigInteger.TEN.pow(20)), Term.Kind.INTEGER, "100000000000000000000", 1),
                Arguments.of(F.apply(X, Term.integer(-1)), Term.Kind.APPLICATION, "f x (-1)", 3),
                Arguments.of(Term.list(List.of(X, ONE)), Term.Kind.APPLICATION, "[x, 1]", 5),
                Arguments.of(Term.pair(X, ONE), Term.Kind.APPLICATION, "(x, 1)", 3),
                Arguments.of(Term.operation(X, "<=", ONE), Term.Kind.OPERATION, "x <= 1", 2),
                Arguments.of(Term.lambda("x", F.apply(X)), Term.Kind.LAMBDA, "\\x. f x", 3),
                Arguments.of(Term.fix("f", List.of("x"), F.apply(X)), Term.Kind.FIX, "fix f x. f x", 4),
                Arguments.of(Term.let("x", ONE, X), Term.Kind.LET, "let x = 1 in x", 3),
                Arguments.of(Term.match(F, successor, X), Term.Kind.CASE, "case f of { S x -> x }", 4));
    }

    @ParameterizedTest
    @MethodSource("built")
    void aBuiltTermPrintsAndParses(Term term, Term.Kind kind, String text, int size) {
        Term parsed = Term.parse(text);
        assertEquals(text, term.toString());
        assertEquals(term, parsed);
        assertEquals(term.hashCode(), parsed.hashCode());
        assertEquals(List.of(kind, kind), List.of(term.kind(), parsed.kind()));
        assertEquals(term.parts(), parsed.parts());
        assertEquals(term.binders(), parsed.binders());
        assertEquals(size, term.size());
    }

    @Test
    void equalityIgnoresOnlyTheNamesOfBoundVariables() {
        Set<Term> distinct = new HashSet<>();
        for (String text : List.of(
                "\\a b. a",
                "\\a b. b",
                "\\a b. c",
                "\\a. a",
                "fix a b. a",
                "let a = 1 in a",
                "let a = 2 in a",
                "c + c",
                "c - c",
                "case c of { (a, b) -> a }",
                "case c of { (a, b) -> b }")) {
            assertTrue(distinct.add(Term.parse(text)), text);
            assertFalse(distinct.add(Term.parse(text.replaceAll("\\b([ab])\\b", "$1'"))), text);
        }
        assertEquals(Term.name("\u00e9"), Term.name("e\u0301"));
    }

    @Test
    void aTermComesApart() {
        Term lambda = Term.parse("\\x. f x (x + 1)");
        Term body = lambda.parts().get(0);
        Term sum = body.arguments().get(1);
        assertEquals(List.of("x"), lambda.binders());
        assertEquals("f", body.head().name());
        assertEquals("+", sum.name());
        assertEquals(BigInteger.ONE, sum.parts().get(1).integer());
        assertEquals(
                Term.Kind.PATTERN_VARIABLE,
                Term.parse("case x of { y -> y }").parts().get(1).kind());
        assertThrows(IllegalStateException.class, lambda::name);
        assertThrows(IllegalStateException.class, lambda::integer);
        assertThrows(UnsupportedOperationException.class, () -> body.parts().clear());
    }

    @Test
    void aResultComesApartWithoutCapture() {
        Term result = compile("").evaluator().normalise(Term.parse("(\\y x. y x) x"));
        String binder = result.binders().get(0);
        assertNotEquals("x", binder);
        assertEquals(X.apply(Term.name(binder)), result.parts().get(0));
        assertEquals(result, Term.lambda(binder, result.parts().get(0)));
    }

    @Test
    void badPartsAreRefusedAtOnce() {
        for (String name : List.of("", "a b", "let", "λ", "+")) {
            assertThrows(IllegalArgumentException.class, () -> Term.name(name), name);
        }
        assertThrows(IllegalArgumentException.class, () -> Term.operation(X, "^", X));
        assertThrows(IllegalArgumentException.class, () -> Term.fix("f", List.of(), X));
        assertThrows(IllegalArgumentException.class, () -> Term.match(X, X));
        assertThrows(NullPointerException.class, () -> F.apply(X, null));
        assertEquals(1, assertRefused("", () -> Term.parse("f (x")).line());
    }

    @Test
    void aBadPatternIsRefusedWhenItIsEvaluated() {
        Evaluator evaluator = compile(NAT).evaluator();
        for (Term pattern : List.of(Term.name("S"), X, Term.lambda("x", X), Term.operation(ONE, "+", ONE))) {
            assertRefused("pattern", () -> evaluator.normalise(Term.match(X, pattern, ONE)));
        }
    }

    @Test
    void printingHasThreeNotations() throws IOException {
        Evaluator evaluator = compile("").evaluator();
        StringBuilder out = new StringBuilder();
        evaluator.print(Term.parse("\\a b. a"), Term.Notation.SOURCE_NAMES, out);
        evaluator.print(Term.parse("\\a b. a"), Term.Notation.LEVEL_NAMES, out.append('|'));
        evaluator.print(Term.parse("cons (s d0) nil"), Term.Notation.REC, out.append('|'));
        assertEquals("\\a b. a|\\x0 x1. x0|cons(s(d0),nil)", out.toString());
    }

    @Test
    void aFailureOfTheOutputIsPassedOn() throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();
        assertThrows(IOException.class, () -> compile("").evaluator().print(X, Term.Notation.SOURCE_NAMES, closed));
    }

    @Test
    void typesAreBuiltParsedAndInspected() {
        Type list = Type.named("List", Type.named("a"));
        Type function = Type.function(list, Type.named("Int"));
        assertEquals("List a -> Int", function.toString());
        assertEquals(Set.of(function), Set.of(Type.parse("(List a) -> Int")));
        assertEquals(Type.Kind.FUNCTION, function.kind());
        assertEquals(list, function.parts().get(0));
        assertEquals("List", list.name());
    }

    @Test
    void aDeepTermIsComparedPrintedAndInspected() {
        Term deep = nested(DEEP, term -> F.apply(term));
        Term result = compile("").evaluator().normalise(deep);
        assertTrue(deep.equals(result));
        assertEquals(deep.hashCode(), result.hashCode());
        assertEquals(DEEP + 1, result.size());
        assertEquals(4 * DEEP - 1, result.toString().length());
        int depth = 0;
        for (Term rest = result;
                rest.kind() == Term.Kind.APPLICATION;
                rest = rest.parts().get(1)) {
            depth++;
        }
        assertEquals(DEEP, depth);
    }

    @Test
    void deepBindersAndSpinesAreConverted() {
        Evaluator evaluator = compile("").evaluator();
        Term binders = nested(DEEP / 10, term -> Term.lambda("x", term));
        Term spine = nested(DEEP / 10, term -> term.apply(ONE));
        assertTrue(evaluator.convertible(binders, evaluator.normalise(binders)));
        assertFalse(evaluator.convertible(spine, spine.apply(ONE)));
        assertEquals(DEEP / 10, evaluator.headForm(spine).argumentCount());
    }

    private static Term nested(int depth, UnaryOperator<Term> layer) {
        Term term = X;
        for (int i = 0; i < depth; i++) {
            term = layer.apply(term);
        }
        return term;
    }
}
