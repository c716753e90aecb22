package dev.jnbe.compiler.tier;

import dev.jnbe.runtime.control.Trial;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.value.Value;
import dev.jnbe.runtime.workspace.Global;
import dev.jnbe.runtime.workspace.Machine;
import dev.jnbe.runtime.workspace.Rules;
import dev.jnbe.runtime.workspace.Syntax;
import dev.jnbe.runtime.workspace.Tiers;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Counts the calls of one workspace's symbols and λs, and has those compiled that prove hot. */
public final class WorkspaceTiers implements Tiers {
    private static final int THRESHOLDS_PER_LAMBDA = 4;

    final Machine machine;
    final Settings settings;

    /** The program, and the units of the constructors that have classes. */
    Linkage linkage;

    /** How many constructors have classes. */
    int constructors;

    public WorkspaceTiers(Machine machine, Linkage linkage, Settings settings) {
        this.machine = machine;
        this.linkage = linkage;
        this.settings = settings;
    }

    @Override
    public @Nullable Value heat(Global symbol, Rules rules) {
        if (rules.compiled == null && ++rules.heat > settings.threshold() && !Trial.isUnderWay()) {
            rules.heat = Integer.MIN_VALUE;
            new WorkspaceBatch(this).compile(symbol);
        }
        Supplier<Value> code = rules.compiled;
        return code == null ? null : code.get();
    }

    @Override
    public Syntax.@Nullable Hot heat(Syntax.Lambda lambda) {
        if (codeOf(lambda) == null
                && ++lambda.heat > THRESHOLDS_PER_LAMBDA * (long) settings.threshold()
                && !Trial.isUnderWay()) {
            lambda.heat = Integer.MIN_VALUE;
            lambda.compiled = new WorkspaceBatch(this).compile(lambda);
            // Another workspace may have to count again.
            lambda.heat = lambda.compiled != null ? 0 : lambda.heat;
        }
        return codeOf(lambda);
    }

    @Override
    public Syntax.@Nullable Hot codeOf(Syntax.Lambda lambda) {
        Syntax.Hot code = lambda.compiled;
        return code != null && (code.owner() == null || code.owner() == this) ? code : null;
    }

    /** Hands symbols over to bytecode that was compiled from all their rules. */
    static void install(Map<Rules, Supplier<Value>> entries) {
        for (Map.Entry<Rules, Supplier<Value>> entry : entries.entrySet()) {
            Rules rules = entry.getKey();
            rules.compiled = rules.compiled != null ? rules.compiled : entry.getValue();
            Set<Rules> dependents = new LinkedHashSet<>(rules.dependents);
            dependents.addAll(entries.keySet());
            rules.dependents = new ArrayList<>(dependents);
        }
    }
}
