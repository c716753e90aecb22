package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.domain.Big;
import dev.jnbe.runtime.domain.Scalars;
import dev.jnbe.runtime.domain.Variable;
import dev.jnbe.runtime.eval.Application;
import dev.jnbe.runtime.link.StuckCall;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.value.Applied;
import dev.jnbe.runtime.value.Closure;
import dev.jnbe.runtime.value.Data;
import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Value;
import java.util.Arrays;

/** A value in weak head form, taken apart. The array is not to be changed. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and a list would cost a copy for each look.
public record View(Kind kind, Value head, Value[] arguments) {
    /** In the order of the public kinds. */
    public enum Kind {
        LAMBDA,
        VARIABLE,
        CONSTRUCTOR,
        INTEGER,
        SYMBOL,
        HOLE,
        DEFINITION,
        MATCH
    }

    public static final Value[] NONE = {};

    /** The value is in weak head normal form, or is a {@link Call}. */
    static View of(Value value, Machine machine) {
        if (value instanceof Stuck stuck) {
            return of(stuck.global, stuck.arguments);
        } else if (value instanceof Call call) {
            return of(call.global, call.arguments());
        } else if (value instanceof Closure) {
            return new View(Kind.LAMBDA, value, NONE);
        } else if (value instanceof Variable) {
            return new View(Kind.VARIABLE, value, NONE);
        } else if (value instanceof Applied || value instanceof Data || value instanceof StuckCall) {
            return of(Application.of(value), machine);
        } else if (value instanceof Symbol symbol) {
            return new View(symbol.isFree() ? Kind.VARIABLE : Kind.SYMBOL, machine.program.handleOf(symbol), NONE);
        }
        return new View(
                Big.isInteger(value) ? Kind.INTEGER : Literals.isLiteral(value) ? Kind.CONSTRUCTOR : Kind.MATCH,
                value,
                NONE);
    }

    static View of(Global global, Value[] arguments) {
        return new View(kindOf(global), global.handle, arguments);
    }

    private static View of(Application application, Machine machine) {
        View inner = of(application.head(), machine);
        Value[] all = application.arguments();
        if (inner.arguments.length > 0) {
            all = Arrays.copyOf(inner.arguments, inner.arguments.length + all.length);
            System.arraycopy(application.arguments(), 0, all, inner.arguments.length, application.arguments().length);
        }
        return new View(application.isData() ? Kind.CONSTRUCTOR : inner.kind, inner.head, all);
    }

    private static Kind kindOf(Global global) {
        if (global.kind == Global.Kind.CONSTRUCTOR) {
            return Kind.CONSTRUCTOR;
        }
        return global.kind == Global.Kind.SYMBOL
                ? Kind.SYMBOL
                : global.kind == Global.Kind.HOLE ? Kind.HOLE : Kind.DEFINITION;
    }

    /** Whether nothing that is added later can change its head. */
    boolean isRigid() {
        return kind == Kind.LAMBDA || kind == Kind.CONSTRUCTOR || kind == Kind.INTEGER;
    }

    /** The same for a value in weak head normal form. */
    static boolean isRigid(Value value) {
        Value head = value;
        while (head instanceof Applied applied) {
            head = applied.function;
        }
        return head instanceof Stuck stuck
                ? stuck.isConstructor()
                : Big.isRigid(head) || head.tag == Tags.CLOSURE || head.tag == Tags.OPAQUE;
    }

    /** It evaluates nothing. */
    public static String nameOf(Value value) {
        if (value instanceof Stuck || value instanceof Call || value instanceof Variable || value instanceof Opaque) {
            return value.toString();
        } else if (value instanceof Data data && data.arity() == 0) {
            return Symbol.of(data).name();
        }
        return value instanceof Symbol symbol
                ? symbol.name()
                : Scalars.isScalar(value) ? Scalars.of(value).toString() : "_";
    }

    public static String binderOrName(Value head) {
        if (head instanceof Abstraction closure) {
            return closure.lambda.binder;
        }
        return head instanceof Closure closure ? closure.binders().split(" ", 2)[0] : nameOf(head);
    }
}
