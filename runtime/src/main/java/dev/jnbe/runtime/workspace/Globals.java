package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.domain.Reviver;
import dev.jnbe.runtime.domain.Variable;
import dev.jnbe.runtime.term.Laws;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The names of a workspace, and the changes to what they mean. */
public final class Globals {
    private final Machine machine;
    private final Map<String, Global> byName = new HashMap<>();
    private int highest;

    /** Those that a mark may drop, in order. */
    private final List<Global> recent = new ArrayList<>(0);

    /** It never goes back, so a global that has been dropped is later than every mark that was open then. */
    int count;

    /** Until then nothing can wait for a hole. */
    boolean hasHoles;

    boolean hasSymbols;
    boolean hasOperations;
    boolean hasMixedArities;

    /** See {@link Rule#quotes}. */
    boolean quotesUnderBinders;

    Globals(Machine machine) {
        this.machine = machine;
    }

    public Value declare(String name, Global.Kind kind, @Nullable Syntax body) {
        Global global = add(name, kind, highest);
        global.body = body;
        hasSymbols |= kind == Global.Kind.SYMBOL;
        hasHoles |= kind == Global.Kind.HOLE;
        return global.handle;
    }

    public Value define(String name, int height, Supplier<Syntax> body) {
        Global global = add(name, Global.Kind.DEFINITION, height);
        global.source = body;
        highest = Math.max(highest, height);
        return global.handle;
    }

    public Value operation(String name, Operation operation) {
        Global global = add(name, Global.Kind.SYMBOL, highest);
        global.rules = new Rules(global, operation);
        hasOperations = true;
        return global.handle;
    }

    public Value withLaws(String name, Laws laws, @Nullable Syntax neutral) {
        Variable.numberFromNowOn();
        Global global = add(name, Global.Kind.SYMBOL, highest);
        global.ownLaws = laws;
        global.neutral = neutral;
        global.rules = new Rules(global, null);
        return global.handle;
    }

    private Global add(String name, Global.Kind kind, int height) {
        Global global = new Global(machine, name, kind, count);
        if (byName.putIfAbsent(name, global) != null) {
            throw new IllegalArgumentException("`" + name + "` is already declared");
        }
        if (count++ == 0) {
            Reviver.enable();
        }
        global.height = height;
        global.supplied = machine.requests.isInCallback();
        if (machine.history.hasMarks() && !global.supplied) {
            recent.add(global);
        }
        return global;
    }

    /** Drops those that were declared when there were so many or more. */
    void dropFrom(int order) {
        while (!recent.isEmpty() && recent.get(recent.size() - 1).order >= order) {
            byName.remove(recent.remove(recent.size() - 1).name);
        }
    }

    void keepAll() {
        recent.clear();
    }

    boolean has(Global global) {
        return byName.get(global.name) == global;
    }

    public @Nullable Value lookUp(String name) {
        Value own = own(name);
        return own != null ? own : machine.program.lookUp(name);
    }

    @Nullable
    Value own(String name) {
        Global global = byName.get(name);
        return global == null ? null : global.handle;
    }

    public void solve(Value hole, Syntax solution) {
        Global global = Global.of(hole);
        if (global == null || global.kind != Global.Kind.HOLE || global.unfolds()) {
            throw new IllegalArgumentException("`" + View.nameOf(hole) + "` is not a hole without a solution");
        }
        machine.requests.requireIdle();
        global.solvedAt = machine.history.beforeChanging(global);
        global.body = solution;
        machine.history.holeIsSolved();
    }

    void addRule(Rule rule, boolean inCallback) {
        Global symbol = rule.owner;
        if (inCallback && (symbol.used || (symbol.rules != null && !symbol.rules.allLast()))) {
            throw new IllegalStateException(
                    "a call-back can give rules only to a symbol that has not been called, and has none that a mark may take back");
        }
        symbol.rules = symbol.rules == null ? new Rules(symbol, null) : symbol.rules;
        // What a call-back adds is part of a definition that it supplies, which no roll-back takes away.
        rule.addedAt = inCallback ? 0 : machine.history.beforeChanging(symbol);
        symbol.rules.add(rule);
        hasMixedArities |= rule.mixed;
        quotesUnderBinders |= rule.quotes;
        if (symbol.used) {
            machine.history.rulesHaveChanged();
        }
    }

    public void setTheory(Theory theory) {
        machine.requests.requireIdle();
        machine.theory = theory;
        machine.history.equalityHasChanged();
    }
}
