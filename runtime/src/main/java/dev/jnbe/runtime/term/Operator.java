package dev.jnbe.runtime.term;

import org.jspecify.annotations.Nullable;

/** The infix operators on integers and strings. Jars store the ordinals, so new ones go last. */
public enum Operator {
    ADD("+", Operator.SUM),
    SUBTRACT("-", Operator.SUM),
    MULTIPLY("*", Operator.PRODUCT),
    DIVIDE("/", Operator.PRODUCT),
    REMAINDER("%", Operator.PRODUCT),
    EQUAL("==", Operator.COMPARISON),
    NOT_EQUAL("!=", Operator.COMPARISON),
    LESS("<", Operator.COMPARISON),
    LESS_OR_EQUAL("<=", Operator.COMPARISON),
    GREATER(">", Operator.COMPARISON),
    GREATER_OR_EQUAL(">=", Operator.COMPARISON),
    JOIN("++", Operator.CONS);

    public static final int COMPARISON = 1;
    public static final int CONS = 2;
    public static final int SUM = 3;
    public static final int PRODUCT = 4;

    public static final int BELOW = 1;
    public static final int SAME = 2;
    public static final int ABOVE = 4;

    private static final Operator[] ALL = values();

    private final String spelling;
    private final int precedence;

    Operator(String spelling, int precedence) {
        this.spelling = spelling;
        this.precedence = precedence;
    }

    public static Operator numbered(int ordinal) {
        return ALL[ordinal];
    }

    public static @Nullable Operator spelled(String spelling) {
        for (Operator operator : ALL) {
            if (operator.spelling.equals(spelling)) {
                return operator;
            }
        }
        return null;
    }

    public String spelling() {
        return spelling;
    }

    public int precedence() {
        return precedence;
    }

    public boolean isArithmetic() {
        return precedence >= SUM;
    }

    public boolean isComparison() {
        return precedence == COMPARISON;
    }

    /** Where the left operand may be, beside the right one, for a comparison to hold. Jars store these bits too. */
    public int outcomes() {
        return switch (this) {
            case EQUAL -> SAME;
            case NOT_EQUAL -> BELOW | ABOVE;
            case LESS -> BELOW;
            case LESS_OR_EQUAL -> BELOW | SAME;
            case GREATER -> ABOVE;
            case GREATER_OR_EQUAL -> ABOVE | SAME;
            default -> 0;
        };
    }
}
