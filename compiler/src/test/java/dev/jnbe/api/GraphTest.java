package dev.jnbe.api;

import static dev.jnbe.api.Programs.assertLimit;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Declaration;
import dev.jnbe.Evaluator;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.LimitException.Limit;
import dev.jnbe.Program;
import dev.jnbe.Strategy;
import dev.jnbe.Term;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Terms and results whose trees no machine would hold. */
class GraphTest {
    private static final Term F = Term.name("f");
    private static final Term A = Term.name("a");
    private static final Program PROGRAM = Programs.compile("""
            data Tree = Leaf | Node Tree Tree
            up n t = if n == 0 then t else up (n - 1) (Node t t)
            twice g n x = if n == 0 then x else let y = twice g (n - 1) x in g y y
            upTo a b rest = if a == b then rest else a :: upTo (a + 1) b rest
            ones = 1 :: ones
            """);
    private static final Evaluator EVALUATOR = PROGRAM.evaluator();

    static Term repeated(int times, Term start, UnaryOperator<Term> step) {
        return Stream.iterate(start, step).skip(times).findFirst().orElseThrow();
    }

    static Term doubled(int times, Term start) {
        return repeated(times, start, x -> F.apply(x, x));
    }

    private static Term normal(String query) {
        return EVALUATOR.normalise(PROGRAM.parse(query));
    }

    private static Term choice(Term condition, Term yes, Term no) {
        return Term.match(condition, Term.parse("False"), no, Term.parse("True"), yes);
    }

    @Test
    void aBuiltGraphIsMeasuredAndComparedAsOne() {
        Term term = doubled(60, A);
        assertEquals((1L << 61) - 1, term.size());
        assertEquals(doubled(60, A), term);
        assertEquals(doubled(60, A).hashCode(), term.hashCode());
        assertNotEquals(doubled(60, Term.name("b")), term);
        assertEquals(term, EVALUATOR.normalise(term));
        assertEquals(term, normal("twice f 60 a"));
        assertEquals(doubled(59, A), normal("twice f 60 a").arguments().get(1));
        assertEquals(term, EVALUATOR.normalise(Term.parse(term.toString())));
    }

    @Test
    void aSizeBeyondALongIsReported() {
        assertLimit(Limit.SIZE, doubled(200, A)::size);
        assertNotEquals(doubled(201, A), doubled(200, A));
        assertEquals(doubled(200, A), normal("twice f 200 a"));
        assertLimit(Limit.SIZE, () -> EVALUATOR.withMaxSize((1L << 61) - 2).normalise(doubled(60, A)));
        assertLimit(Limit.SIZE, () -> EVALUATOR.print(doubled(60, A), Term.Notation.SOURCE_NAMES, new StringBuilder()));
    }

    @Test
    void aSharedPartMeansWhatItsNamesMeanWhereItStands() {
        Term big = doubled(50, A);
        Term both = Term.pair(big, Term.lambda("a", big).apply(Term.name("b")));
        assertEquals(Term.pair(big, doubled(50, Term.name("b"))), EVALUATOR.normalise(both));
        assertEquals(Term.lambda("b", doubled(50, Term.name("b"))), Term.lambda("a", big));
        assertNotEquals(Term.lambda("b", big), Term.lambda("a", big));
        List<UnaryOperator<Term>> steps = List.of(
                x -> Term.lambda("a", F.apply(x, x, A)),
                x -> F.apply(x, Term.lambda("a", x)),
                x -> F.apply(
                        Term.lambda("y", x), Term.lambda("z", Term.name("z").apply(x))),
                x -> choice(A, x, x),
                x -> Term.fix("g", List.of("n"), Term.pair(x, x)),
                x -> A.apply(x, x, x));
        for (UnaryOperator<Term> step : steps) {
            Term term = repeated(60, A, step);
            Term normal = EVALUATOR.normalise(term);
            assertEquals(term, normal);
            assertEquals(term.hashCode(), normal.hashCode());
            assertEquals(term, EVALUATOR.normalise(EVALUATOR.share(normal)));
        }
    }

    @Test
    void declarationsTakeGraphs() {
        Term body = doubled(60, A);
        for (Strategy strategy : Strategy.values()) {
            Program program = JnbeCompiler.create()
                    .withStrategy(strategy)
                    .declare(List.of(
                            Declaration.symbol("f"),
                            Declaration.symbol("r"),
                            Declaration.clause("big", List.of(A), body),
                            Declaration.rule(List.of("a"), Term.name("r").apply(A), body)));
            assertEquals(doubled(60, Term.integer(1)), program.evaluator().normalise(Term.parse("big 1")));
            assertEquals(doubled(60, Term.integer(2)), program.evaluator().normalise(Term.parse("r 2")));
        }
    }

    @Test
    void strictCodeEvaluatesNoSharedBranchEarly() {
        Term endless = doubled(60, Term.parse("let w = w in w"));
        Term body = Term.pair(choice(A, Term.integer(1), endless), choice(A, Term.integer(2), endless));
        Program program = JnbeCompiler.create()
                .withStrategy(Strategy.STRICT)
                .declare(List.of(Declaration.symbol("f"), Declaration.clause("g", List.of(A), body)));
        Term applied = Term.lambda("a", body).apply(Term.name("True"));
        assertEquals(Term.parse("(1, 2)"), program.evaluator().normalise(Term.parse("g True")));
        assertEquals(Term.parse("(1, 2)"), program.evaluator().normalise(applied));
    }

    @Test
    void aSharedCaseAtTheHeadStillBlocksARecursiveFunction() {
        Term tests = repeated(10, Term.parse("g True b"), x -> choice(Term.name("b"), x, x));
        Program program = JnbeCompiler.create()
                .declare(List.of(Declaration.clause("g", List.of(A, Term.name("b")), choice(A, A, tests))));
        assertEquals("g False k", Programs.answer(program, "g False k"));
    }

    @Test
    void sharedTextIsShortAndReadsBack() {
        assertEquals(
                "\\x. let s1 = g x x in let s2 = g s1 s1 in g s2 s2",
                EVALUATOR.share(normal("\\x. twice g 3 x")).toString());
        assertEquals("[1, 1, 1]", EVALUATOR.share(normal("[1, 1, 1]")).toString());
        for (String query : List.of(
                "up 60 Leaf",
                "\\g x. twice g 60 x",
                "\\x. (twice f 60 x, \\y. twice y 60 x)",
                "twice (\\a b z. z a (\\y. b)) 60 s1")) {
            Term normal = normal(query);
            String text = EVALUATOR.share(normal).toString();
            assertTrue(text.length() < 5000, text);
            assertEquals(normal, normal(text));
        }
    }

    @Test
    void sharingIsFoundBelowAndAfterLargeParts() {
        for (int length : new int[] {20, 300, 5000, 100_000}) {
            Term result = normal("(upTo 0 70000 [], up 40 (upTo 0 " + length + " []))");
            assertEquals(1 + 140_001 + ((2L * length + 2) << 40) - 1, result.size());
        }
    }

    @Test
    void etaReducesAGraph() {
        Term result = EVALUATOR.withEta(true).normalise(PROGRAM.parse("twice (\\a b z. f a b z) 60 (\\x. a x)"));
        assertEquals(doubled(60, A), result);
    }

    @Test
    void aResultThatContainsItselfIsReported() {
        for (String query : List.of(
                "let a = 1 :: a in a",
                "ones",
                "let g = \\x. x g in g",
                "let a = f a in (upTo 0 100000 [], a)",
                "let a = upTo 0 300000 a in a",
                "let a = Node a Leaf in a",
                "let a = if c then a else 1 in a",
                "\\x. let a = x + 1 :: b; b = a in (upTo 0 9 [], let t = (x, t) in t)")) {
            assertLimit(Limit.CYCLE, () -> normal(query));
        }
    }
}
