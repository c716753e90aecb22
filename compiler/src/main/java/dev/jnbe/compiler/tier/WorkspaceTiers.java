package dev.jnbe.compiler.tier;

import dev.jnbe.runtime.control.Trial;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.value.Value;
import dev.jnbe.runtime.workspace.Global;
import dev.jnbe.runtime.workspace.Machine;
import dev.jnbe.runtime.workspace.Rule;
import dev.jnbe.runtime.workspace.Rules;
import dev.jnbe.runtime.workspace.Syntax;
import dev.jnbe.runtime.workspace.Tiers;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Counts the calls of one workspace's symbols and λs, and has those compiled that prove hot. */
public final class WorkspaceTiers implements Tiers {
    /**
     * Plumbing, such as a projection or a λ that only calls a global, is called the most and gains the least. It waits so many
     * times as long, so that its callers turn hot first and inline it.
     */
    private static final int PATIENCE_WITH_PLUMBING = 32;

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
        if (rules.compiled == null
                && isDue(++rules.heat, 1)
                && (isDue(rules.heat, PATIENCE_WITH_PLUMBING) || !isPlumbing(rules))
                && !Trial.isUnderWay()) {
            rules.heat = Integer.MIN_VALUE;
            new WorkspaceBatch(this).compile(symbol);
        }
        Supplier<Value> code = rules.compiled;
        return code == null ? null : code.get();
    }

    @Override
    public Syntax.@Nullable Hot heat(Syntax.Lambda lambda) {
        if (codeOf(lambda) == null
                && isDue(++lambda.heat, 1)
                && isDue(lambda.heat, patienceWith(lambda))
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

    private boolean isDue(int heat, int thresholds) {
        return heat > (long) thresholds * settings.threshold();
    }

    private static int patienceWith(Syntax.Lambda lambda) {
        Syntax body = lambda;
        while (body instanceof Syntax.Lambda inner) {
            body = inner.body;
        }
        if (lambda.isLarge()) {
            return 1;
        }
        return body instanceof Syntax.Apply call && !(call.function instanceof Syntax.Known)
                ? 4
                : PATIENCE_WITH_PLUMBING;
    }

    /** Whether its first and its last rule only select or call something that they have been given. */
    private static boolean isPlumbing(Rules rules) {
        List<Rule> all = rules.lasting();
        return !all.isEmpty() && passesOn(all.get(0).right) && passesOn(all.get(all.size() - 1).right);
    }

    private static boolean passesOn(Syntax right) {
        return (right instanceof Syntax.Apply call ? call.function : right) instanceof Syntax.Index;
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
