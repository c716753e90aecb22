package dev.jnbe.compiler.core;

import dev.jnbe.runtime.link.Link;

/**
 * What a variable or a node stands for. To the JVM all of these are one type, but only a {@link #VALUE} may be a thunk.
 * So a pass may delay a node only where a value is asked for, and {@link Verifier} checks that none has done more.
 */
public enum Sort {
    /** The value of a term, or a thunk of it. */
    VALUE('V'),
    /** A value that is no thunk. */
    EVALUATED('E'),
    /** An evaluated integer, such as a number of rounds. */
    INTEGER('N'),
    /** A declared name, which is also a stuck value. */
    SYMBOL('S'),
    /** The handle of a constant, a literal or the shape of a case. */
    LINK('L'),
    /** The arguments or fields of something wide, or variables that are far from their binders. */
    FRAME('F'),
    /** A value, or the sentinel of a failed match. It is tested before it is used as a value. */
    VALUE_OR_FAILURE('v'),
    /** A frame, or the sentinel of a failed match. It is tested before it is used as a frame. */
    FRAME_OR_FAILURE('f'),
    /** As an operand, either of the last two. */
    OUTCOME('O'),
    /** The answer of a test, which only an {@link Node.If} can take. */
    TRUTH('Z'),
    /** As an operand, anything that can be stored. As a result, the very thing that was stored. */
    STORED('*');

    /** What stands for it in the signature of a {@link Primitive}. */
    private final char letter;

    Sort(char letter) {
        this.letter = letter;
    }

    static Sort written(char letter) {
        for (Sort sort : values()) {
            if (sort.letter == letter) {
                return sort;
            }
        }
        throw new IllegalArgumentException(String.valueOf(letter));
    }

    /** The sort that a node shows at its top. A call or a choice counts as a value. */
    public static Sort of(Node node) {
        if (node instanceof Node.Var variable) {
            return variable.sort;
        } else if (node instanceof Node.Prim prim) {
            return prim.primitive().result;
        } else if (node instanceof Node.Literal literal) {
            return literal.value().isString() ? EVALUATED : INTEGER;
        } else if (node instanceof Node.Global global) {
            return global.kind() == Link.Kind.SYMBOL ? SYMBOL : global.kind() == Link.Kind.CONSTANT ? LINK : VALUE;
        } else if (node instanceof Node.Pooled pooled) {
            return pooled.link().kind() == Link.Kind.VALUE ? VALUE : LINK;
        }
        return node instanceof Node.Construct || node instanceof Node.Close || node instanceof Node.Lambda
                ? EVALUATED
                : VALUE;
    }

    /** The sort that a node asks of one of its operands. The arguments of an unknown function keep the sorts they have. */
    public static Sort ofOperand(Node node, int index) {
        Function target = Nodes.target(node);
        if (target != null) {
            return target.parameters.get(index).sort;
        } else if (node instanceof Node.Prim prim) {
            return prim.primitive().operands.get(index);
        } else if (node instanceof Node.Jump jump) {
            return jump.label().parameters.get(index).sort;
        } else if (node instanceof Node.Construct construct) {
            return construct.constructor().heading().isWide() ? FRAME : VALUE;
        }
        return index == 0 || of(node.children().get(index)).fits(VALUE) ? VALUE : STORED;
    }

    /** Whether something of this sort may stand where the other is asked for. */
    public boolean fits(Sort wanted) {
        if (this == TRUTH || wanted == TRUTH) {
            return this == wanted;
        } else if (this == wanted || this == STORED || wanted == STORED) {
            return true;
        } else if (this == INTEGER || this == SYMBOL) {
            return wanted == EVALUATED || wanted == VALUE;
        } else if (this == VALUE_OR_FAILURE || this == FRAME_OR_FAILURE) {
            return wanted == OUTCOME || wanted == (this == VALUE_OR_FAILURE ? VALUE : FRAME);
        }
        return this == EVALUATED && wanted == VALUE;
    }
}
