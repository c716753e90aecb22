package dev.jnbe.compiler.tier;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.CorePrinter;
import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.emit.Classes;
import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.compiler.translate.Reach;
import dev.jnbe.compiler.translate.Translator;
import dev.jnbe.runtime.control.Detour;
import dev.jnbe.runtime.interpreter.Tier;
import dev.jnbe.runtime.jar.JarFormat;
import dev.jnbe.runtime.jar.StoredUnit;
import dev.jnbe.runtime.link.Code;
import dev.jnbe.runtime.link.Declared;
import dev.jnbe.runtime.link.Heading;
import dev.jnbe.runtime.link.Identity;
import dev.jnbe.runtime.link.Link;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.link.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The code of a unit that comes from source. Loading it compiles nothing: its functions are interpreted until they are
 * hot. It is compiled as a whole only for a jar, for a jar that calls it, or if it has to count its reductions.
 */
public final class SourceCode implements Code {
    private static final int MAX_RECENT = 64;

    final Settings settings;
    final Tier tier;

    private final List<Definition> definitions;
    private final Supplier<Map<String, String>> notes;
    private final Unit unit;
    private List<SourceFunction> recentlyRun = List.of();
    private volatile @Nullable Classes whole;

    public SourceCode(
            Identity identity,
            List<Definition> definitions,
            Supplier<Map<String, String>> notes,
            Linkage base,
            Settings settings,
            Tier tier) {
        this.definitions = definitions;
        this.notes = notes;
        this.settings = settings;
        this.tier = tier;
        List<Heading> headings = new ArrayList<>(definitions.size());
        for (Definition definition : definitions) {
            headings.add(definition.heading(settings.hasRuns()));
        }
        this.unit = new Unit(identity, headings, this, base);
    }

    public Unit unit() {
        return unit;
    }

    /** The same unit on another base, with other definitions of its names. */
    public Unit relink(UnaryOperator<Definition> change, Linkage base) {
        return new SourceCode(unit.identity(), definitions.stream().map(change).toList(), notes, base, settings, tier)
                .unit;
    }

    public static @Nullable Definition definitionOf(Symbol symbol) {
        return !symbol.isFree() && symbol.unit().code() instanceof SourceCode code
                ? code.definitions.get(symbol.index())
                : null;
    }

    @Override
    public Declared body(Symbol symbol) {
        if (symbol.heading().isConstructor()) {
            return Declared.constructor(symbol, Classes.nameOf(symbol));
        }
        return unit.linkage().isMetered()
                ? new Declared(symbol)
                : new SourceFunction(symbol, definitions.get(symbol.index()), this);
    }

    /** The code of a function of this very unit. */
    @Nullable
    Declared functionOf(Definition definition) {
        Symbol symbol = unit.linkage().resolve(definition.head());
        return symbol.heading().hasCode() && symbol.unit() == unit ? symbol.body() : null;
    }

    synchronized void hasRun(SourceFunction function) {
        recentlyRun = recentlyRun.isEmpty() ? new ArrayList<>(2) : recentlyRun;
        recentlyRun.add(function);
    }

    /** The functions that have first run since the last batch, the latest first. */
    synchronized List<SourceFunction> takeRecentlyRun() {
        List<SourceFunction> taken =
                new ArrayList<>(recentlyRun.subList(Math.max(0, recentlyRun.size() - MAX_RECENT), recentlyRun.size()));
        recentlyRun = List.of();
        Collections.reverse(taken);
        return taken;
    }

    /** The first to finish wins, since classes number their links as they are made. */
    Classes whole() {
        Classes known = whole;
        return known != null ? known : publish(Detour.take(new Whole()));
    }

    private synchronized Classes publish(Classes made) {
        Classes first = whole != null ? whole : made;
        whole = first;
        return first;
    }

    private final class Whole implements Reach, Supplier<Classes> {
        @Override
        public Classes get() {
            Translator translator = new Translator(this, unit.linkage());
            for (Symbol symbol : unit.symbols()) {
                if (symbol.heading().hasCode()) {
                    translator.add(symbol, definitions.get(symbol.index()));
                }
            }
            List<Function> declared = translator.finish();
            List<Function> all = Passes.run(declared, settings.optimisations());
            for (Function function : declared) {
                Symbol symbol = requireNonNull(function.symbol);
                symbol.setStrictParameters(symbol.heading().isWide() ? 0 : function.strictParameters);
            }
            return new Classes(unit, all);
        }

        @Override
        public @Nullable Definition admit(Symbol function) {
            return null;
        }

        /** The other unit comes first, since this code depends on which of its parameters are strict. */
        @Override
        public boolean hasEntry(Symbol function) {
            if (function.unit().code() instanceof SourceCode other) {
                other.whole();
            }
            return true;
        }
    }

    /** The unit with all its classes. */
    public static StoredUnit stored(Unit unit) {
        if (!(unit.code() instanceof SourceCode code)) {
            return (StoredUnit) unit.code();
        }
        // Classes are numbered as they are asked for, so a fresh set keeps the bytes independent of earlier queries.
        Classes all = code.whole().afresh();
        List<Heading> headings = new ArrayList<>();
        List<Integer> strictParameters = new ArrayList<>();
        for (Symbol symbol : unit.symbols()) {
            headings.add(symbol.heading());
            strictParameters.add(symbol.strictParameters());
        }
        Map<String, byte[]> files = all.generateAll();
        Map<String, String> notes = new HashMap<>(code.notes());
        notes.put(JarFormat.REVIVES_KEY, "");
        return new StoredUnit(unit.identity(), headings, strictParameters, all.links(), notes, files);
    }

    public void printCore(StringBuilder out) {
        CorePrinter.print(whole().methodNames(), out);
    }

    @Override
    public byte @Nullable [] classFile(String name) {
        byte[] constructor = Classes.constructor(unit, name);
        return constructor != null ? constructor : whole().generate(name);
    }

    @Override
    public Link link(int index) {
        return whole().link(index);
    }

    @Override
    public Map<String, String> notes() {
        return notes.get();
    }
}
