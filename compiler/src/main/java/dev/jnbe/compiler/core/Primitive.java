package dev.jnbe.compiler.core;

import java.util.ArrayList;
import java.util.List;

/**
 * The simple operations of the intermediate form. Most are methods of {@code Support}. Each is written with the
 * letters of the {@link Sort sorts} that it takes and gives, and with I for a number that is part of the operation.
 */
public enum Primitive {
    CONSTANT("constant", "L)V", Cost.TRIVIAL),
    EVALUATED_CONSTANT("evaluatedConstant", "L)V", Cost.WORK),
    LITERAL("literal", "L)E", Cost.TRIVIAL),
    BURN("burn", ")V", Cost.EFFECT),
    FORCE("force", "V)E", Cost.FORCES),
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
    UNFOLDS("unfolds", "VE)Z", Cost.CHEAP),
    /** An argument that is never looked at. */
    NOTHING("frame", ")V", Cost.TRIVIAL),
    FRAME("frame", ")F", Cost.TRIVIAL),
    PUSH("push", "FV)F", Cost.CHEAP),
    ITEM("item", "FI)V", Cost.CHEAP),
    /** Pushes a variable of any sort, which the next one reads back. */
    STORE("push", "F*)F", Cost.CHEAP),
    FETCH("item", "FI)*", Cost.CHEAP),
    APPLIED("applied", "VV)V", Cost.CHEAP),
    STUCK_CALL("stuckCall", "S**)V", Cost.CHEAP),
    STUCK_CASE("stuckCase", "LVF)V", Cost.CHEAP),
    IS_RIGID("isRigid", "V)Z", Cost.FORCES),
    IS_KEY_BELOW("isKeyBelow", "VI)Z", Cost.FORCES),
    PART("part", "VI)V", Cost.WORK),
    FRESH("fresh", ")V", Cost.EFFECT),
    CONTRACTED("contracted", "V)E", Cost.FORCES),
    ABSTRACTION("abstraction", "VFFS)v", Cost.WORK),
    SOLUTION("solution", "VNVFI)f", Cost.WORK),
    IS_ABSTRACTED("isAbstracted", "O)Z", Cost.CHEAP),
    ARE_CONVERTIBLE("areConvertible", "VVI)Z", Cost.WORK),
    ARE_APART("areApart", "VVI)Z", Cost.WORK),
    /** Whether a value waits for a workspace's hole; and whether the test that has just failed did. */
    WAITS("waits", "V)Z", Cost.WORK),
    WAITED("waited", ")Z", Cost.EFFECT),
    /** For symbols with laws. They pass on a pool, which holds the operands that no pattern has taken yet. */
    JOIN("join", "SVV)E", Cost.WORK),
    STUCK_OPERANDS("stuckOperands", "V)E", Cost.WORK),
    OPERANDS("operands", "VS)v", Cost.WORK),
    WITHOUT("without", "VV)v", Cost.WORK),
    SHARE("share", "VI)v", Cost.WORK),
    IS_SPENT("isSpent", "V)Z", Cost.WORK),
    FIND_OPERAND("findOperand", "VFV)v", Cost.WORK),
    FIND_NEW_OPERAND("findNewOperand", "VFVI)v", Cost.WORK),
    FIND_OPERANDS("findOperands", "VVI)v", Cost.WORK),
    ROUNDS("rounds", "VNI)N", Cost.CHEAP),
    CELLS("cells", "VI)N", Cost.CHEAP),
    BELOW("below", "VI)V", Cost.CHEAP),
    IS_LONG("isLong", "VI)Z", Cost.CHEAP),
    ARE_SEVERAL("areSeveral", "N)Z", Cost.CHEAP),
    DROP("drop", "VNI)V", Cost.CHEAP),
    REPEAT("repeat", "ENVI)V", Cost.CHEAP),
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

    /** The parameters and the result as the JVM sees them, with V for anything but a number or a truth. */
    public final String signature;

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
    final List<Sort> operands;

    final Sort result;

    public final Cost cost;

    Primitive(String method, String sorts, Cost cost) {
        StringBuilder erased = new StringBuilder();
        List<Sort> all = new ArrayList<>();
        for (int i = 0; i < sorts.length(); i++) {
            char letter = sorts.charAt(i);
            boolean isSort = letter != 'I' && letter != ')';
            erased.append(isSort && letter != 'Z' ? 'V' : letter);
            if (isSort) {
                all.add(Sort.written(letter));
            }
        }
        this.result = all.remove(all.size() - 1);
        this.operands = List.copyOf(all);
        this.method = method;
        this.signature = erased.toString();
        this.cost = cost;
    }

    public boolean isTest() {
        return result == Sort.TRUTH;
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
