package dev.jnbe.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Core;
import dev.jnbe.Desk;
import dev.jnbe.Env;
import dev.jnbe.Head;
import dev.jnbe.Program;
import dev.jnbe.Value;
import dev.jnbe.Workspace;
import dev.jnbe.api.Programs;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Making values, looking at them, comparing and quoting them. */
class ValuesTest {
    private static final String OMEGA = "((\\x. x x) (\\x. x x))";
    private static final Program PROGRAM = Programs.compile(Programs.NAT + "symbol s\nten = 10\n");

    private final Desk desk = new Desk(PROGRAM.evaluator().workspace())
            .constructors("c")
            .symbols("f")
            .holes("h")
            .define("id", "\\x. x")
            .define("twice", "\\g x. g (g x)");
    private final Workspace<String> workspace = desk.workspace;
    private final Value opaque = workspace.defineOpaque("o");

    @Test
    void indicesCountFromTheLastValue() {
        Env env = Env.empty().with(desk.named("a")).with(desk.named("b"));
        Core term = Core.let(
                "y", Core.variable(1), Core.lambda("z", Core.variable(2).apply(Core.variable(1))));
        assertEquals("\\z. b a", desk.show(workspace.eval(term, env)));
        assertEquals(List.of(2, desk.named("b"), desk.named("a")), List.of(env.size(), env.get(0), env.get(1)));
        assertThrows(IndexOutOfBoundsException.class, () -> env.get(2));
    }

    @Test
    void aTermShowsItsParts() {
        Core term = Core.lambda("a b", Core.of(opaque).apply(Core.variable(0)).apply(Core.variable(3)));
        List<Core> parts = term.parts().get(0).parts();
        assertEquals("a b", term.binder());
        assertEquals(
                List.of(Core.Kind.CONSTANT, Core.Kind.VARIABLE, Core.Kind.VARIABLE),
                parts.stream().map(Core::kind).toList());
        assertEquals(opaque, parts.get(0).value());
        assertEquals(3, parts.get(2).index());
        assertTrue(term.toString().endsWith("#2"), term.toString());
        assertThrows(IllegalStateException.class, term::index);
        assertThrows(IllegalStateException.class, term::value);
        assertThrows(IllegalStateException.class, parts.get(0)::binder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Nat.add", "?0", "", "a b", "let", "plus", "Cons", "+", "1", "$;/[<é>"})
    void anyTextNamesAGlobal(String name) {
        Value global = workspace.symbol(name);
        assertEquals(Optional.of(global), workspace.lookUp(name));
        assertEquals(name, workspace.head(workspace.apply(global, opaque)).name());
        assertThrows(IllegalArgumentException.class, () -> workspace.hole(name));
    }

    @Test
    void variablesDifferWhateverTheirTags() {
        Value one = workspace.variable("x");
        Value other = workspace.variable("x");
        assertNotEquals(one, other);
        assertFalse(workspace.convertible(one, other));
        Head head = workspace.head(workspace.apply(desk.named("id"), one, other));
        assertTrue(head.is(one) && !head.is(other));
        assertEquals(Optional.of("x"), workspace.tag(head.value()));
        assertEquals(Optional.empty(), workspace.tag(opaque));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '⇒', textBlock = """
            id (\\y. y)           ⇒ LAMBDA y 0       ⇒ DEFINITION id 1
            twice a b            ⇒ VARIABLE a 1     ⇒ DEFINITION twice 2
            (\\x. c x x) a        ⇒ CONSTRUCTOR c 2  ⇒ CONSTRUCTOR c 2
            S a                  ⇒ CONSTRUCTOR S 1  ⇒ CONSTRUCTOR S 1
            Z a                  ⇒ CONSTRUCTOR Z 1  ⇒ CONSTRUCTOR Z 1
            ten                  ⇒ INTEGER 10 0     ⇒ DEFINITION ten 0
            f a                  ⇒ SYMBOL f 1       ⇒ SYMBOL f 1
            s a b                ⇒ SYMBOL s 2       ⇒ SYMBOL s 2
            plus a b e           ⇒ SYMBOL plus 3    ⇒ DEFINITION plus 3
            h a                  ⇒ HOLE h 1         ⇒ HOLE h 1
            o a                  ⇒ DEFINITION o 1   ⇒ DEFINITION o 1
            (if h then 1 else 2) a ⇒ MATCH _ 1      ⇒ MATCH _ 1
            """)
    void headsHaveKindsNamesAndArguments(String term, String unfolded, String folded) {
        Value value = desk.value(term);
        assertEquals(folded, describe(workspace.foldedHead(value)));
        assertEquals(unfolded, describe(workspace.head(value)));
        assertEquals(folded, describe(workspace.foldedHead(value)));
    }

    private static String describe(Head head) {
        return head.kind() + " " + head.name() + " " + head.argumentCount();
    }

    @Test
    void aHeadEvaluatesNoArgumentAndNoBody() {
        Head head = workspace.head(desk.value("c " + OMEGA + " (\\y. " + OMEGA + ") (2 * 3)"));
        assertTrue(head.is(desk.named("c")));
        assertEquals(Head.Kind.LAMBDA, workspace.head(head.argument(1)).kind());
        assertEquals(
                Optional.of(BigInteger.valueOf(6)),
                workspace.head(head.argument(2)).integer());
        assertEquals(Optional.empty(), head.integer());
        assertThrows(IndexOutOfBoundsException.class, () -> head.argument(3));
    }

    @Test
    void nothingIsEvaluatedTwice() {
        Value value = desk.value("twice c (id a)");
        assertEquals(workspace.head(value).argument(0), workspace.head(value).argument(0));
        assertEquals("a", desk.show("(\\x. " + "let x = x x in ".repeat(200) + "x) id a"));
    }

    @Test
    void termsOfTheLanguageSeeTheGlobals() {
        assertEquals("c (c 11) free", desk.show(desk.programValue("twice c (ten + 1) free")));
        assertTrue(workspace.convertible(desk.programValue("f free"), desk.programValue("id (f free)")));
        desk.define("ten", "c");
        assertEquals("c", desk.show(desk.programValue("ten")));
        assertEquals(Optional.empty(), workspace.lookUp("free"));
    }

    @ParameterizedTest(name = "{0} and {1}")
    @CsvSource(delimiter = '⇒', textBlock = """
            twice twice a    ⇒ \\x. a (a (a (a x))) ⇒ true  ⇒ true
            \\x. a x          ⇒ a                   ⇒ false ⇒ true
            \\x y. c x y      ⇒ c                   ⇒ false ⇒ true
            f (\\x. h x)      ⇒ f h                 ⇒ false ⇒ true
            \\x y. a y x      ⇒ a                   ⇒ false ⇒ false
            S                ⇒ \\x. S x             ⇒ true  ⇒ true
            plus (S Z) a     ⇒ S a                 ⇒ true  ⇒ true
            o a              ⇒ o (id a)            ⇒ true  ⇒ true
            o a              ⇒ o a a               ⇒ false ⇒ false
            twice (\\x. a) b  ⇒ twice (\\x. a) e     ⇒ true  ⇒ true
            id a             ⇒ id b                ⇒ false ⇒ false
            """)
    void conversionIsUpToEtaOnRequest(String left, String right, boolean plain, boolean upToEta) {
        assertEquals(plain, desk.convertible(left, right));
        assertEquals(upToEta, workspace.convertible(desk.value(right), desk.value(left), true));
    }

    @Test
    void etaComesFromTheEvaluator() {
        Desk withEta = new Desk(PROGRAM.evaluator().withEta(true).workspace());
        assertTrue(withEta.convertible("\\x. a x", "a"));
        assertFalse(withEta.workspace.convertible(withEta.value("\\x. a x"), withEta.value("a"), false));
    }

    @Test
    void conversionDoesNoNeedlessWork() {
        desk.define("spin", "\\x. " + OMEGA).define("again", "\\x. spin x");
        assertFalse(desk.convertible("c a " + OMEGA, "c b " + OMEGA));
        assertTrue(desk.convertible("spin (id a)", "spin a"));
        assertTrue(desk.convertible("c (spin a)", "c (again a)"));
        assertTrue(desk.convertible("twice (\\x. a) (spin a)", "twice (\\x. a) (spin b)"));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '⇒', textBlock = """
            twice c a          ⇒ twice c a          ⇒ c (c a)
            (\\x. f (id x)) a   ⇒ f (id a)           ⇒ f a
            \\y. id (twice y)   ⇒ \\y. id (twice y)   ⇒ \\y. \\x. y (y x)
            h a                ⇒ c (id a)           ⇒ c a
            plus (S Z) ten     ⇒ plus (S Z) ten     ⇒ S 10
            """)
    void quotingFoldsOrUnfoldsAlsoAfterEvaluation(String term, String folded, String unfolded) {
        desk.solve("h", "\\x. c (id x)");
        Value value = desk.value(term);
        assertEquals(folded, workspace.quoteFolded(value, Env.empty()).toString());
        assertEquals(unfolded, workspace.quote(value, Env.empty()).toString());
        assertEquals(folded, workspace.quoteFolded(value, Env.empty()).toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\y. y a b e",
                "\\y. (\\p q. case p of { Z -> q; S n -> n p }) a (y b)",
                "(\\p. fix go n. p n) a b"
            })
    void quotingTurnsTheScopeIntoIndices(String term) {
        Env scope = Env.empty().with(desk.named("a")).with(opaque).with(desk.named("b"));
        Env other = Env.empty().with(desk.named("u")).with(opaque).with(desk.named("v"));
        Value function = desk.programValue("\\a b e. " + term);
        Value value = workspace.apply(function, desk.named("a"), desk.named("b"), desk.named("e"));
        Value expected = workspace.apply(function, desk.named("u"), desk.named("v"), desk.named("e"));
        assertTrue(workspace.convertible(expected, workspace.eval(workspace.quote(value, scope), other)));
        assertTrue(workspace.convertible(expected, workspace.eval(workspace.quoteFolded(value, scope), other)));
    }

    @Test
    void whatIsForeignOrOpenIsRefused() {
        Value foreign = PROGRAM.evaluator().workspace().symbol("f");
        Env env = Env.empty().with(opaque);
        List<Executable> mistakes = List.of(
                () -> workspace.head(foreign),
                () -> workspace.apply(opaque, foreign),
                () -> workspace.convertible(opaque, foreign),
                () -> workspace.define("d", Core.of(foreign)),
                () -> workspace.quote(opaque, Env.empty().with(foreign)),
                () -> workspace.head(workspace.defer(() -> foreign)),
                () -> Core.of(opaque).apply(Core.of(foreign)),
                () -> env.with(foreign),
                () -> workspace.eval(Core.variable(1), env),
                () -> workspace.define("d", Core.variable(0)),
                () -> workspace.solve(desk.named("h"), Core.variable(0)),
                () -> workspace.solve(opaque, Core.of(opaque)),
                () -> Core.variable(-1));
        mistakes.forEach(mistake -> assertThrows(IllegalArgumentException.class, mistake));
        assertEquals(Optional.empty(), workspace.lookUp("d"));
        desk.solve("h", "c");
        assertThrows(IllegalArgumentException.class, () -> desk.solve("h", "f"));
        assertEquals("c", desk.show("h"));
    }
}
