package dev.jnbe.compiler.tier;

import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.compiler.emit.Classes;
import dev.jnbe.compiler.translate.WorkspaceTranslator;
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
    private static final int MAX_NODES = Short.MAX_VALUE;

    private final WorkspaceTiers tiers;
    private final Settings settings;
    private final Allowance allowance = new Allowance();
    private final Set<Global> seen = new HashSet<>();
    private final List<Global> admitted = new ArrayList<>();

    /** The constructors that need a class, with the most arguments that a pattern gives each. */
    private final Map<Global, Integer> matched = new LinkedHashMap<>();

    /** Those with one argument that share a column of patterns with another. */
    private final Set<Global> alternating = new HashSet<>();

    WorkspaceBatch(WorkspaceTiers tiers) {
        this.tiers = tiers;
        this.settings = tiers.settings;
    }

    void compile(Global symbol) {
        seen.add(symbol);
        if (isFunction(symbol) && nodes(termsOf(symbol), null) < MAX_NODES) {
            admitted.add(symbol);
            finish(translator(), List.of());
        }
    }

    /** Null for a λ that is too large, as a tree. */
    Syntax.@Nullable Hot compile(Syntax.Lambda lambda) {
        if (nodes(List.of(lambda), null) >= MAX_NODES) {
            return null;
        }
        admitAllIn(List.of(lambda));
        WorkspaceTranslator translator = translator();
        Function root = translator.lambda(lambda);
        List<Integer> indices = translator.freeIndices();
        Value maker = finish(translator, List.of(root)).entry(root).get().apply(Frame.EMPTY, 0);
        return new Syntax.Hot(maker.forced(), indices, null);
    }

    private WorkspaceTranslator translator() {
        for (int i = 0; i < admitted.size(); i++) {
            admitAllIn(termsOf(admitted.get(i)));
            Map<String, Global> unary = new HashMap<>();
            for (Rule rule : rulesOf(admitted.get(i))) {
                for (int column = 0; column < rule.patterns.length; column++) {
                    note(rule.patterns[column], "" + column, unary);
                }
            }
        }
        promote();
        return new WorkspaceTranslator(tiers.machine, admitted);
    }

    private Batch finish(WorkspaceTranslator translator, List<Function> others) {
        Map<Global, Function> functions = translator.globals();
        Batch batch = new Batch(Nodes.concat(new ArrayList<>(functions.values()), others), tiers.linkage, settings);
        Map<Rules, Supplier<Value>> entries = new LinkedHashMap<>();
        for (Map.Entry<Global, Function> entry : functions.entrySet()) {
            Rules rules = entry.getKey().rules();
            if (rules != null) {
                entries.put(rules, batch.entry(entry.getValue()));
            }
        }
        WorkspaceTiers.install(entries);
        return batch;
    }

    private static List<Rule> rulesOf(Global global) {
        Rules rules = global.rules();
        return rules == null ? List.of() : rules.lasting();
    }

    /** What takes no arguments is evaluated once, and an operation is called as it is. */
    private static boolean isFunction(Global global) {
        Rules rules = global.rules();
        return rules == null
                ? global.lastingBody() instanceof Syntax.Lambda
                : rules.operation == null && rules.arity() > 0 && rules.arity() <= Entries.MAX_ARGUMENTS;
    }

    /** Whether it has been called, and has no bytecode of its own. */
    private static boolean isWarm(Global global) {
        Rules rules = global.rules();
        return rules != null
                ? rules.compiled == null && rules.heat > 0
                : global.lastingBody() instanceof Syntax.Lambda lambda && lambda.heat > 0;
    }

    private static List<Syntax> termsOf(Global global) {
        List<Syntax> terms = new ArrayList<>();
        for (Rule rule : rulesOf(global)) {
            terms.add(rule.right);
        }
        Syntax body = global.lastingBody();
        return body != null ? List.of(body) : terms;
    }

    /** Counts the nodes up to a limit, and collects the globals among them. */
    private static int nodes(List<Syntax> terms, @Nullable List<Global> found) {
        List<Syntax> pending = new ArrayList<>(terms);
        int count = 0;
        for (; count < Math.min(pending.size(), MAX_NODES); count++) {
            Syntax term = pending.get(count);
            Global global = term instanceof Syntax.Known known ? Global.of(known.value) : null;
            if (global != null && found != null) {
                found.add(global);
            }
            pending.addAll(term.parts());
        }
        return count;
    }

    private void admitAllIn(List<Syntax> terms) {
        List<Global> found = new ArrayList<>();
        nodes(terms, found);
        for (Global global : found) {
            if (isFunction(global)
                    && seen.add(global)
                    && allowance.take(nodes(termsOf(global), null), isWarm(global))) {
                admitted.add(global);
            }
        }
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
