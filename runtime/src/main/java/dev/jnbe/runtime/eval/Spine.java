package dev.jnbe.runtime.eval;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.domain.Linkage;
import dev.jnbe.runtime.domain.StuckCall;
import dev.jnbe.runtime.domain.Symbol;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.value.Applied;
import dev.jnbe.runtime.value.Closure;
import dev.jnbe.runtime.value.Data;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * A value in head normal form: λs around a head and its arguments. The λs' variables become free ones.
 *
 * @param head a symbol, an integer, or a stuck fixpoint or case
 */
record Spine(List<String> binders, Value head, List<Value> arguments) {
    /** Evaluates the value as far as its head. The binders get names that are not taken, and take them. */
    static Spine of(Value value, Set<String> taken, Linkage linkage) {
        List<String> binders = new ArrayList<>();
        Value rest = value.forced();
        while (rest instanceof Closure closure) {
            Run.poll();
            String stem = closure.binders().split(" ", 2)[0];
            String name = stem;
            for (int suffix = taken.size();
                    !linkage.resolve(new Head(name, false)).isFree() || !taken.add(name); ) {
                name = stem + "_" + suffix++;
            }
            binders.add(name);
            rest = closure.apply(Symbol.free(name), 0).forced();
        }
        List<Value> arguments = new ArrayList<>();
        for (; rest instanceof Applied applied; rest = applied.function) {
            arguments.add(applied.argument);
        }
        if (rest instanceof Data data) {
            for (int i = data.arity() - 1; i >= 0; i--) {
                arguments.add(data.field(i));
            }
            rest = Symbol.of(data);
        } else if (rest instanceof StuckCall call) {
            for (int i = call.symbol.arity() - 1; i >= 0; i--) {
                arguments.add(call.argument(i));
            }
            rest = call.symbol;
        }
        Collections.reverse(arguments);
        return new Spine(binders, rest, arguments);
    }
}
