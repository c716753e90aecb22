package dev.jnbe.runtime.eval;

import dev.jnbe.runtime.link.StuckCall;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.value.Applied;
import dev.jnbe.runtime.value.Data;
import dev.jnbe.runtime.value.Value;

/**
 * A value in weak head form as a head and its arguments. The head of a constructor's value or of a stuck call is its symbol.
 *
 * @param isData whether that symbol is a constructor's
 */
@SuppressWarnings("ArrayRecordComponent")
public record Application(Value head, Value[] arguments, boolean isData) {
    public static Application of(Value value) {
        int extra = 0;
        Value head = value;
        for (; head instanceof Applied applied; head = applied.function) {
            extra++;
        }
        boolean isData = head instanceof Data;
        Value[] arguments;
        if (head instanceof Data data) {
            arguments = new Value[data.arity() + extra];
            for (int i = 0; i < data.arity(); i++) {
                arguments[i] = data.field(i);
            }
            head = Symbol.of(data);
        } else if (head instanceof StuckCall call) {
            arguments = new Value[call.symbol.arity() + extra];
            for (int i = 0; i < call.symbol.arity(); i++) {
                arguments[i] = call.argument(i);
            }
            head = call.symbol;
        } else {
            arguments = new Value[extra];
        }
        Value rest = value;
        for (int i = arguments.length - 1; rest instanceof Applied applied; rest = applied.function) {
            arguments[i--] = applied.argument;
        }
        return new Application(head, arguments, isData);
    }
}
