package dev.jnbe.dedukti.kernel;

import dev.jnbe.Core;
import dev.jnbe.Env;
import dev.jnbe.Head;
import dev.jnbe.Value;
import dev.jnbe.Workspace;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The λΠ-calculus in a workspace. The sorts are constructors, and so is the product, which is applied to its domain and
 * a λ. A variable's tag is its name. Whatever looks at a value does so within the time that the item has left.
 */
public final class Values {
    private static final char SERIAL_MARK = '#';
    private static final Duration FOREVER = Duration.ofDays(36_500);

    final Workspace<String> workspace;
    final boolean eta;
    final Value type;
    final Value kind;
    final Value product;
    final Core typeCore;
    private final Core productCore;
    private final Map<Value, Symbol> symbols = new HashMap<>();
    private long serial;
    private boolean timed;
    private long deadline;

    Values(Workspace<String> workspace, boolean eta) {
        this.workspace = workspace;
        this.eta = eta;
        type = workspace.constructor(unique("Type"));
        kind = workspace.constructor(unique("Kind"));
        product = workspace.constructor(unique("->"));
        typeCore = Core.of(type);
        productCore = Core.of(product);
    }

    /** A name that the workspace does not have. */
    String unique(String name) {
        return name + SERIAL_MARK + serial++;
    }

    /** The name of a variable or a global, as the user knows it. */
    public String nameOf(Value value) {
        String name = value.toString();
        int mark = name.lastIndexOf(SERIAL_MARK);
        return mark < 0 || isBound(value) ? name : name.substring(0, mark);
    }

    void register(Symbol symbol) {
        symbols.put(symbol.value, symbol);
    }

    public @Nullable Symbol symbolOf(Value value) {
        return symbols.get(value);
    }

    public boolean isProduct(Value value) {
        return value.equals(product);
    }

    boolean isBound(Value value) {
        return workspace.tag(value).isPresent();
    }

    Core product(String binder, Core domain, Core codomain) {
        return productCore.apply(domain, Core.lambda(binder, codomain));
    }

    public Value variable(String name) {
        return workspace.variable(name);
    }

    public Value eval(Core term, Env env) {
        return workspace.eval(term, env);
    }

    Value eval(Term term, Env env) {
        return eval(term.core, env);
    }

    /** The codomain of a product at an argument. */
    Value codomain(Head product, Value argument) {
        return workspace.apply(product.argument(1), argument);
    }

    Head head(Value value) {
        poll();
        return workspace.head(value);
    }

    public boolean convertible(Value left, Value right) {
        poll();
        return workspace.convertible(left, right, eta);
    }

    public Core folded(Value value, Env scope) {
        poll();
        return workspace.quoteFolded(value, scope);
    }

    public Core normalForm(Value value, Env scope) {
        poll();
        return workspace.quote(value, scope);
    }

    /** Of a closed value. */
    public Core weakHeadNormalForm(Value value) {
        Head head = head(value);
        Core[] arguments = new Core[head.argumentCount()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = folded(head.argument(i), Env.empty());
        }
        Core function = head.kind() == Head.Kind.LAMBDA ? folded(head.value(), Env.empty()) : Core.of(head.value());
        return arguments.length == 0 ? function : function.apply(arguments);
    }

    /** Allows this much time from now on, for all calls together. */
    public void allow(Duration time) {
        timed = time.compareTo(FOREVER) < 0;
        if (timed) {
            deadline = System.nanoTime() + time.toNanos();
        } else {
            workspace.setTimeout(time);
        }
    }

    /** A workspace's own timeout is for each call, and short calls never look at it. */
    public void poll() {
        if (Thread.currentThread().isInterrupted()) {
            throw new Halt(Halt.Reason.INTERRUPTED, "");
        } else if (timed) {
            long left = deadline - System.nanoTime();
            if (left <= 0) {
                throw new Halt(Halt.Reason.TIME, "");
            }
            workspace.setTimeout(Duration.ofNanos(left));
        }
    }
}
