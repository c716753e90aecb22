package dev.jnbe.compiler.core;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.runtime.term.Scalar;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The verifier refuses each way in which a pass could confuse a thunk with what it stands for. */
class VerifierTest {
    private final Node.Var x = new Node.Var("x");
    private final Node match = Primitive.SOLUTION.of(x, new Node.Literal(Scalar.of(0)), x, Primitive.FRAME.of());

    private Function function(Node.Var parameter, Node body) {
        Function function =
                new Function(new Function.Origin("f", "", 1, true), Function.Role.LOCAL, null, List.of(parameter));
        function.body = body;
        return function;
    }

    private void assertRefused(String fault, Node body) {
        List<Function> unit = List.of(function(x, body));
        assertEquals(
                "after Pass, in f: " + fault,
                assertThrows(IllegalStateException.class, () -> Verifier.verify(unit, "Pass"))
                        .getMessage());
    }

    private Node tested(Sort sort, Node outcome) {
        Node.Var found = new Node.Var("found", sort);
        return new Node.Let(
                found, outcome, new Node.If(Primitive.IS_ABSTRACTED.of(found), Primitive.ITEM.with(0, found), x));
    }

    @Test
    void testsVerifyEveryPass() {
        assertTrue(Boolean.getBoolean("jnbe.verify"));
    }

    @Test
    void aMatchMayBeTestedAndThenRead() {
        assertDoesNotThrow(() -> Verifier.verify(List.of(function(x, tested(Sort.FRAME_OR_FAILURE, match))), "Pass"));
    }

    @Test
    void aMatchCannotBeDelayed() {
        assertRefused(
                "the body of a λ or a delay must be VALUE, but is FRAME_OR_FAILURE",
                tested(Sort.FRAME_OR_FAILURE, new Node.Delay(match)));
    }

    @Test
    void aCallIsNoOutcome() {
        Node call = Nodes.apply(x, List.of(x));
        assertRefused("operand 1 of IS_ABSTRACTED must be OUTCOME, but is VALUE", tested(Sort.VALUE, call));
        assertRefused("the variable found must be FRAME_OR_FAILURE, but is VALUE", tested(Sort.FRAME_OR_FAILURE, call));
    }

    @Test
    void aGuardMustBeEvaluated() {
        assertRefused(
                "operand 2 of UNFOLDS must be EVALUATED, but is VALUE", new Node.If(Primitive.UNFOLDS.of(x, x), x, x));
    }

    @Test
    void framesAndValuesDoNotMix() {
        Node frame = Nodes.frame(List.of(x));
        Node.Var arguments = new Node.Var("arguments", Sort.FRAME);
        Function wide = function(arguments, Primitive.ITEM.with(0, arguments));
        assertRefused("the result must be VALUE, but is FRAME", frame);
        assertRefused("an unknown function is applied to FRAME", Nodes.apply(x, List.of(frame)));
        assertRefused("operand 1 of Call must be FRAME, but is VALUE", new Node.Call(wide, List.of(x)));
    }

    @Test
    void scopesAritiesAndJumpsAreChecked() {
        Node.Label label = new Node.Label(List.of());
        assertRefused("the variable y is not bound", new Node.Var("y"));
        assertRefused("Call has 2 operands", new Node.Call(function(x, x), List.of(x, x)));
        assertRefused(
                "a jump is not in a tail position of its join",
                new Node.Join(label, x, new Node.Delay(new Node.Jump(label, List.of()))));
    }
}
