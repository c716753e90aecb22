package dev.jnbe.compiler.core;

import java.util.List;

/** The simple operations of the intermediate form. Most are methods of {@code Support}. */
public enum Primitive {
    CONSTANT("constant", "V)V", Cost.TRIVIAL),
    EVALUATED_CONSTANT("evaluatedConstant", "V)V", Cost.WORK),
    LITERAL("literal", "V)V", Cost.TRIVIAL),
    BURN("burn", ")V", Cost.EFFECT),
    FORCE("force", "V)V", Cost.FORCES),
    /** Whether a variable has its value already. The emitter writes this test out, and the next one. */
    IS_READY("isReady", "V)Z", Cost.CHEAP),
    /** Takes one step from the budget of a speculative function, if there is one left. */
    SPENDS("spends", ")Z", Cost.EFFECT),
    /** Whether a function needs an argument; written out too, so that each place has a profile of its own. */
    NEEDS("needs", "VI)Z", Cost.CHEAP),
    IS_NEUTRAL("isNeutral", "V)Z", Cost.CHEAP),
    DEFER("defer", "VV)V", Cost.CHEAP),
    KNOT("knot", "V)V", Cost.CHEAP),
    FIX("fix", "VI)V", Cost.CHEAP),
    UNFOLDS("unfolds", "VV)Z", Cost.CHEAP),
    FRAME("frame", ")V", Cost.TRIVIAL),
    PUSH("push", "VV)V", Cost.CHEAP),
    ITEM("item", "VI)V", Cost.CHEAP),
    APPLIED("applied", "VV)V", Cost.CHEAP),
    STUCK_CALL("stuckCall", "VVV)V", Cost.CHEAP),
    STUCK_CASE("stuckCase", "VVV)V", Cost.CHEAP),
    IS_RIGID("isRigid", "V)Z", Cost.FORCES),
    IS_KEY_BELOW("isKeyBelow", "VI)Z", Cost.FORCES),
    PART("part", "VI)V", Cost.WORK),
    FRESH("fresh", ")V", Cost.EFFECT),
    CONTRACTED("contracted", "V)V", Cost.FORCES),
    ABSTRACTION("abstraction", "VVVV)V", Cost.WORK),
    SOLUTION("solution", "VVVVI)V", Cost.WORK),
    IS_ABSTRACTED("isAbstracted", "V)Z", Cost.CHEAP),
    ARE_CONVERTIBLE("areConvertible", "VVI)Z", Cost.WORK),
    ARE_APART("areApart", "VVI)Z", Cost.WORK),
    ROUNDS("rounds", "VVI)V", Cost.CHEAP),
    CELLS("cells", "VI)V", Cost.CHEAP),
    BELOW("below", "VI)V", Cost.CHEAP),
    IS_LONG("isLong", "VI)Z", Cost.CHEAP),
    ARE_SEVERAL("areSeveral", "V)Z", Cost.CHEAP),
    DROP("drop", "VVI)V", Cost.CHEAP),
    REPEAT("repeat", "VVVI)V", Cost.CHEAP),
    COMPUTES("computes", "VVI)Z", Cost.FORCES),
    OPERATE("operate", "VVI)V", Cost.FORCES),
    OPERATE_LAZILY("operateLazily", "VVI)V", Cost.CHEAP);

    /** What passes may assume. */
    public enum Cost {
        /** As good as a variable. */
        TRIVIAL,
        /** It ends soon and evaluates nothing, so it can be done early or not at all. */
        CHEAP,
        /** It evaluates all its arguments. */
        FORCES,
        WORK,
        /** It must be done exactly where it stands. */
        EFFECT
    }

    public final String method;

    /** The parameters and the result, with V for a value. */
    public final String signature;

    public final Cost cost;

    Primitive(String method, String signature, Cost cost) {
        this.method = method;
        this.signature = signature;
        this.cost = cost;
    }

    public boolean isTest() {
        return signature.endsWith("Z");
    }

    public boolean takesOperand() {
        return signature.contains("I");
    }

    public Node.Prim of(Node... arguments) {
        return new Node.Prim(this, List.of(arguments), 0);
    }

    public Node.Prim with(int operand, Node... arguments) {
        return new Node.Prim(this, List.of(arguments), operand);
    }
}
