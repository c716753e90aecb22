package dev.jnbe.runtime.link;

import dev.jnbe.runtime.domain.Reviver;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.Operator;
import dev.jnbe.runtime.value.Cons;
import dev.jnbe.runtime.value.Entries;
import dev.jnbe.runtime.value.False;
import dev.jnbe.runtime.value.Nil;
import dev.jnbe.runtime.value.Pair;
import dev.jnbe.runtime.value.True;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The unit that every program starts from: its constructors, the projections, the operators and the natives. */
public final class Prelude extends Entries implements Code {
    private static final int FIRST = 5;
    private static final int FIRST_OPERATOR = 7;
    private static final int FIRST_NATIVE = FIRST_OPERATOR + Operator.values().length;

    public static final Unit UNIT = new Unit(Identity.anonymous("prelude"), headings(), new Prelude(), Linkage.NOTHING);

    Prelude() {}

    private static List<Heading> headings() {
        List<Heading> headings = new ArrayList<>();
        headings.add(constructor(Head.FALSE, 0, 1));
        headings.add(constructor(Head.TRUE, 0, 2));
        headings.add(constructor(Head.NIL, 0, 1));
        headings.add(constructor(Head.CONS, 2, 2));
        headings.add(constructor(Head.PAIR, 2, 1));
        headings.add(new Heading(Head.FIRST, Heading.Kind.FUNCTION, 1, 0, true, "p"));
        headings.add(new Heading(Head.SECOND, Heading.Kind.FUNCTION, 1, 0, true, "p"));
        for (Operator operator : Operator.values()) {
            headings.add(new Heading(operator.spelling(), Heading.Kind.FUNCTION, 2, 0, true, ""));
        }
        for (Native function : Native.values()) {
            headings.add(new Heading(function.spelling(), Heading.Kind.FUNCTION, 1, 0, true, "x"));
        }
        return headings;
    }

    private static Heading constructor(String name, int arity, int tag) {
        return new Heading(name, Heading.Kind.CONSTRUCTOR, arity, tag, true, "");
    }

    static Symbol symbol(Operator operator) {
        return UNIT.symbols().get(FIRST_OPERATOR + operator.ordinal());
    }

    @Override
    public Value call(int index, Value[] arguments, int depth) {
        return switch (index) {
            case 0 -> False.INSTANCE;
            case 1 -> True.INSTANCE;
            case 2 -> Nil.INSTANCE;
            case 3 -> Cons.of(arguments[0], arguments[1]);
            case 4 -> Pair.of(arguments[0], arguments[1]);
            case FIRST, FIRST + 1 -> {
                Value pair = Reviver.upToDate(arguments[0]);
                yield pair instanceof Pair known
                        ? known.field(index - FIRST)
                        : new StuckCall(UNIT.symbols().get(index), pair, pair);
            }
            default ->
                index < FIRST_NATIVE
                        ? Arithmetic.operate(Operator.numbered(index - FIRST_OPERATOR), arguments[0], arguments[1])
                        : callNative(index, Reviver.upToDate(arguments[0]));
        };
    }

    private static Value callNative(int index, Value argument) {
        Value result = Native.numbered(index - FIRST_NATIVE).apply(argument);
        return result != null
                ? Cons.of(result, Nil.INSTANCE)
                : new StuckCall(UNIT.symbols().get(index), argument, argument);
    }

    /** Its functions are not recursive, and call nothing. */
    @Override
    public Declared body(Symbol symbol) {
        return new Declared(symbol) {
            @Override
            protected long rank() {
                return 1;
            }
        };
    }

    @Override
    public byte @Nullable [] classFile(String name) {
        return null;
    }
}
