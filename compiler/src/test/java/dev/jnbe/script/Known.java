package dev.jnbe.script;

import static dev.jnbe.script.Type.BINARY;
import static dev.jnbe.script.Type.DATA;
import static dev.jnbe.script.Type.PROOF;
import static dev.jnbe.script.Type.RECORD;
import static dev.jnbe.script.Type.UNARY;

import dev.jnbe.script.Expr.Name;
import dev.jnbe.script.Expr.Role;
import java.util.List;

/** The names that mean the same in every script. Some of the workspace's hide the program's or the prelude's. */
final class Known {
    static final String PROGRAM = "data T = A | B T | D T T";

    static final List<Name> OF_PROGRAM = List.of(
            new Name("A", Role.PROGRAM_CONSTRUCTOR, DATA),
            new Name("B", Role.PROGRAM_CONSTRUCTOR, UNARY),
            new Name("D", Role.PROGRAM_CONSTRUCTOR, BINARY));

    static final Name ZERO = new Name("A", Role.CONSTRUCTOR, DATA);
    static final Name SUCCESSOR = new Name("B", Role.CONSTRUCTOR, UNARY);
    static final Name NIL = new Name("e", Role.CONSTRUCTOR, DATA);
    static final Name CONS = new Name("Cons", Role.CONSTRUCTOR, BINARY);
    static final Name BIND = new Name("bind", Role.CONSTRUCTOR, DATA.from(UNARY, DATA));
    static final List<Name> CONSTRUCTORS = List.of(ZERO, SUCCESSOR, NIL, CONS, BIND);

    static final Name X = new Name("x", Role.VARIABLE, DATA);
    static final Name Y = new Name("y", Role.VARIABLE, DATA);
    static final List<Name> VARIABLES = List.of(X, Y, new Name("g", Role.VARIABLE, UNARY));

    /** The sum of two numerals. */
    static final Name ADD = new Name("add", Role.OPERATION, BINARY);

    /** Its first argument, if that is convertible with the second. */
    static final Name SAME = new Name("same", Role.OPERATION, BINARY);

    /** Applies a function twice, and looks at nothing. */
    static final Name TWICE = new Name("twice", Role.OPERATION, DATA.from(UNARY, DATA));

    /** Zero, if the function gives that for a fresh variable. */
    static final Name PROBE = new Name("probe", Role.OPERATION, DATA.from(UNARY));

    static final List<Name> OPERATIONS = List.of(ADD, SAME, TWICE, PROBE);

    static final Name ONE_PROOF = new Name("p", Role.OPAQUE, PROOF);
    static final Name OTHER_PROOF = new Name("q", Role.OPAQUE, PROOF);
    static final Name SOME_RECORD = new Name("r", Role.OPAQUE, RECORD);
    static final Name MAKE = new Name("make", Role.CONSTRUCTOR, RECORD.from(DATA, PROOF));
    static final Name CONTENT = new Name("content", Role.SYMBOL, DATA.from(RECORD));
    static final Name EVIDENCE = new Name("evidence", Role.SYMBOL, PROOF.from(RECORD));
    static final Name BOX = new Name("box", Role.CONSTRUCTOR, DATA.from(RECORD, PROOF));
    static final List<Name> FOR_EQUALITIES = List.of(ONE_PROOF, OTHER_PROOF, SOME_RECORD, MAKE, CONTENT, EVIDENCE, BOX);

    private Known() {}
}
