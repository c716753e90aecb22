package dev.jnbe.cli.stream;

import dev.jnbe.Head;
import dev.jnbe.Value;
import dev.jnbe.Workspace;

/** Takes a filter's result apart. Lists and bits are applied to fresh variables, which no program can imitate. */
final class OutputList {
    static final int END = -1;

    /** The result is not a list of the elements that were asked for. */
    static final class Malformed extends RuntimeException {
        private static final long serialVersionUID = 1;

        Malformed(String message) {
            super(message);
        }
    }

    private final Workspace<String> workspace;
    private final Element element;
    private final Value cons;
    private final Value nil;
    private final Value zero;
    private final Value one;
    private Value rest;

    /** Of the element that is being read, from 1. */
    private long position;

    OutputList(Workspace<String> workspace, Element element, Value list) {
        this.workspace = workspace;
        this.element = element;
        this.cons = workspace.variable("cons");
        this.nil = workspace.variable("nil");
        this.zero = workspace.variable("zero");
        this.one = workspace.variable("one");
        this.rest = list;
    }

    /** The next byte to write, or {@link #END}. */
    int next() {
        position++;
        Head cell = choice(rest, cons, nil);
        if (isJust(cell, nil)) {
            return END;
        } else if (!isCons(cell)) {
            throw malformed("the list neither goes on nor ends", cell);
        }
        rest = cell.argument(1);
        return element == Element.BYTE ? octet(cell.argument(0)) : '0' + bit(cell.argument(0), 0);
    }

    private int octet(Value list) {
        int octet = 0;
        Value bits = list;
        for (int count = 0; ; count++) {
            Head cell = choice(bits, cons, nil);
            if (isJust(cell, nil)) {
                if (count == Byte.SIZE) {
                    return octet;
                }
                throw malformed("it has " + count + (count == 1 ? " bit" : " bits") + ", not 8", cell);
            } else if (!isCons(cell)) {
                throw malformed("it is not a list of bits", cell);
            } else if (count == Byte.SIZE) {
                throw malformed("it has more than 8 bits", cell);
            }
            octet = octet << 1 | bit(cell.argument(0), count + 1);
            bits = cell.argument(1);
        }
    }

    /** The number is the bit's place in its byte, or 0. */
    private int bit(Value bit, int number) {
        Head chosen = choice(bit, zero, one);
        if (isJust(chosen, zero)) {
            return 0;
        } else if (isJust(chosen, one)) {
            return 1;
        }
        throw malformed((number == 0 ? "it" : "its bit " + number) + " is neither `\\x y. x` nor `\\x y. y`", chosen);
    }

    private Head choice(Value chooser, Value first, Value second) {
        return workspace.head(workspace.apply(chooser, first, second));
    }

    private static boolean isJust(Head head, Value variable) {
        return head.is(variable) && head.argumentCount() == 0;
    }

    /** {@code \z. z head tail} leaves its second argument over. */
    private boolean isCons(Head cell) {
        return cell.is(cons)
                && cell.argumentCount() == 3
                && (cell.argument(2).equals(nil) || workspace.convertible(cell.argument(2), nil));
    }

    private Malformed malformed(String problem, Head found) {
        String elements = element == Element.BYTE ? "bytes" : "bits";
        return new Malformed(
                "the output is not a list of " + elements + ": at element " + position + ", " + problem + cause(found));
    }

    private String cause(Head found) {
        String name = "`" + found.name() + "`";
        return switch (found.kind()) {
            case VARIABLE -> workspace.tag(found.value()).isPresent() ? "" : "; found the undeclared name " + name;
            case CONSTRUCTOR -> "; found the constructor " + name + " where a λ is needed";
            case INTEGER -> "; found an integer where a λ is needed";
            case SYMBOL -> "; found a stuck " + name;
            case MATCH -> "; found a stuck `case`, `if` or `fix`";
            default -> "";
        };
    }
}
