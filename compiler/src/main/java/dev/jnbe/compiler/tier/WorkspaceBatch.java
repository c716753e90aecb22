package dev.jnbe.compiler.tier;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.compiler.emit.Classes;
import dev.jnbe.compiler.optimise.Optimisation;
import dev.jnbe.compiler.workspace.WorkspaceTranslator;
import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.link.Code;
import dev.jnbe.runtime.link.Declared;
import dev.jnbe.runtime.link.Heading;
import dev.jnbe.runtime.link.Identity;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.link.Unit;
import dev.jnbe.runtime.value.Entries;
import dev.jnbe.runtime.value.Value;
import dev.jnbe.runtime.workspace.Global;
import dev.jnbe.runtime.workspace.Rule;
import dev.jnbe.runtime.workspace.Rules;
import dev.jnbe.runtime.workspace.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Compiles a workspace's hot rules or λ, with the globals around them and a class for each constructor they match on. */
final class WorkspaceBatch {
    private final WorkspaceTiers tiers;
    private final Settings settings;

    /** The constructors that need a class, with the most arguments that a pattern gives each. */
    private final Map<Global, Integer> matched = new LinkedHashMap<>();

    /** Those with one argument that share a column of patterns with another. */
    private final Set<Global> alternating = new HashSet<>();

    WorkspaceBatch(WorkspaceTiers tiers) {
        this.tiers = tiers;
        this.settings = tiers.settings;
    }

    void compile(Global symbol) {
        WorkspaceTranslator translator = translator();
        while (translator.translate(symbol)) {
            if (!promotesFor(translator)) {
                finish(translator, List.of());
                return;
            }
            translator = translator();
        }
    }

    /** Null for a λ that is too large. */
    Syntax.@Nullable Hot compile(Syntax.Lambda lambda) {
        WorkspaceTranslator translator = translator();
        Function root = translator.translate(lambda);
        if (root == null || promotesFor(translator)) {
            return root == null ? null : compile(lambda);
        }
        Value maker = finish(translator, List.of(root)).entry(root).get().apply(Frame.EMPTY, 0);
        return new Syntax.Hot(maker.forced(), translator.freeIndices(), translator.usesMachine() ? tiers : null);
    }

    private WorkspaceTranslator translator() {
        boolean stages = settings.optimisations().contains(Optimisation.PARTIAL_EVALUATION);
        return new WorkspaceTranslator(tiers.machine, stages, new Allowance());
    }

    /** Gives classes to the constructors that the code matches on. Says whether it is worth translating again for that. */
    private boolean promotesFor(WorkspaceTranslator translator) {
        matched.clear();
        for (Global symbol : translator.matching) {
            Map<String, Global> unary = new HashMap<>();
            for (Rule rule : requireNonNull(symbol.rules()).lasting()) {
                for (int column = 0; column < rule.patterns.length; column++) {
                    note(rule.patterns[column], "" + column, unary);
                }
            }
        }
        promote();
        return !matched.isEmpty();
    }

    private Batch finish(WorkspaceTranslator translator, List<Function> others) {
        List<Function> roots = Nodes.concat(new ArrayList<>(translator.symbols.values()), others);
        Batch batch = new Batch(roots, tiers.linkage, settings);
        Map<Rules, Supplier<Value>> entries = new LinkedHashMap<>();
        for (Map.Entry<Global, Function> entry : translator.symbols.entrySet()) {
            entries.put(requireNonNull(entry.getKey().rules()), batch.entry(entry.getValue()));
        }
        WorkspaceTiers.install(entries);
        return batch;
    }

    private void note(Rule.Pattern pattern, String column, Map<String, Global> unary) {
        if (!(pattern instanceof Rule.Headed headed)) {
            return;
        }
        Value head = headed.head();
        Global global = head == null ? null : Global.of(head);
        int arity = headed.arguments().size();
        if (global != null
                && global.kind == Global.Kind.CONSTRUCTOR
                && !global.isNatural()
                && arity <= Entries.MAX_ARGUMENTS) {
            if (global.data() == null) {
                matched.put(global, Math.max(arity, matched.getOrDefault(global, 0)));
            }
            Global other = arity == 1 ? unary.putIfAbsent(column, global) : null;
            if (other != null && other != global) {
                alternating.add(other);
                alternating.add(global);
            }
            for (int i = 0; i < arity; i++) {
                note(headed.arguments().get(i), global.name + " " + i, unary);
            }
        }
    }

    private void promote() {
        List<Heading> headings = new ArrayList<>();
        for (Map.Entry<Global, Integer> entry : matched.entrySet()) {
            boolean counted = settings.hasRuns() && entry.getValue() == 1 && !alternating.contains(entry.getKey());
            int tag = ++tiers.constructors;
            headings.add(new Heading(
                    entry.getKey().name, Heading.Kind.CONSTRUCTOR, entry.getValue(), tag, false, "", counted));
        }
        if (!headings.isEmpty()) {
            Unit unit = new Constructors(headings, tiers.linkage).unit;
            tiers.linkage = unit.linkage();
            int index = 0;
            for (Global constructor : matched.keySet()) {
                constructor.promote(unit.symbols().get(index++));
            }
        }
    }

    private static final class Constructors implements Code {
        final Unit unit;

        Constructors(List<Heading> headings, Linkage base) {
            this.unit = new Unit(Identity.anonymous("data" + base.unitCount()), headings, this, base);
        }

        @Override
        public Declared body(Symbol symbol) {
            return Declared.constructor(symbol, Classes.nameOf(symbol));
        }

        @Override
        public byte @Nullable [] classFile(String name) {
            return Classes.constructor(unit, name);
        }
    }
}
