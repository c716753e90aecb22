package dev.jnbe.runtime.link;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.Operator;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The units of a program, and what its names mean. It is immutable; adding a unit makes another. */
public final class Linkage {
    static final Linkage NOTHING = new Linkage(null, null, empty(), empty(), empty(), empty(), false);

    private final @Nullable Unit newest;
    private final @Nullable Linkage older;
    private final Layers<Unit> units;
    private final Layers<Unit> byDigest;
    private final Layers<Symbol> declared;
    private final Layers<Symbol> builtins;
    private final boolean metered;

    /** Only types need it. Threads that race make equal ones. */
    private volatile @Nullable NoteIndex notes;

    private Linkage(
            @Nullable Unit newest,
            @Nullable Linkage older,
            Layers<Unit> units,
            Layers<Unit> byDigest,
            Layers<Symbol> declared,
            Layers<Symbol> builtins,
            boolean metered) {
        this.newest = newest;
        this.older = older;
        this.units = units;
        this.byDigest = byDigest;
        this.declared = declared;
        this.builtins = builtins;
        this.metered = metered;
    }

    private static <V> Layers<V> empty() {
        return new Layers<>(Map.of(), null);
    }

    /** The prelude alone. Code that is linked to a metered linkage counts its reductions. */
    public static Linkage prelude(boolean metered) {
        Linkage plain = Prelude.UNIT.linkage();
        return metered
                ? new Linkage(
                        plain.newest, plain.older, plain.units, plain.byDigest, plain.declared, plain.builtins, true)
                : plain;
    }

    Linkage with(Unit unit) {
        Map<String, Unit> byName = new HashMap<>();
        byName.put(unit.identity().name(), unit);
        Map<String, Unit> digests = new HashMap<>();
        for (String digest : unit.identity().digests()) {
            digests.put(digest, unit);
        }
        Map<String, Symbol> own = new HashMap<>();
        Map<String, Symbol> standIns = new HashMap<>();
        for (Symbol symbol : unit.symbols()) {
            (symbol.heading().builtin() ? standIns : own).put(symbol.name(), symbol);
        }
        return new Linkage(
                unit,
                this,
                units.with(byName),
                byDigest.with(digests),
                declared.with(own),
                builtins.with(standIns),
                metered);
    }

    /** What further units are added to. Spare units are always the newest. */
    public Linkage withoutSpares() {
        Linkage rest = this;
        while (rest.newest != null && rest.newest.code().isSpare()) {
            rest = requireNonNull(rest.older);
        }
        return rest;
    }

    public boolean isMetered() {
        return metered;
    }

    public int unitCount() {
        return newest == null ? 0 : newest.rank() + 1;
    }

    /** The units after the prelude, each after those that it refers to. */
    public List<Unit> units() {
        return unitsAfter(1);
    }

    /** The units but for so many of the oldest. */
    public List<Unit> unitsAfter(int count) {
        List<Unit> all = new ArrayList<>();
        for (Linkage rest = this; rest != null && rest.unitCount() > count; rest = rest.older) {
            all.add(requireNonNull(rest.newest));
        }
        Collections.reverse(all);
        return all;
    }

    public @Nullable Unit unit(String name) {
        return units.get(name);
    }

    /** The newest unit that was compiled from a file with this digest. */
    public @Nullable Unit compiledFrom(String digest) {
        return byDigest.get(digest);
    }

    /** It goes on from that of the largest base program that has one. */
    public NoteIndex notes() {
        Linkage indexed = this;
        while (indexed.notes == null && indexed.unitCount() > 1) {
            indexed = requireNonNull(indexed.older);
        }
        NoteIndex index = requireNonNullElse(indexed.notes, NoteIndex.EMPTY);
        for (Unit unit : unitsAfter(indexed.unitCount())) {
            index = index.with(unit);
            unit.linkage().notes = index;
        }
        return index;
    }

    /** The name of the unit that gives rules to the operators or projections, or nothing. */
    public String operators() {
        return newest == null ? "" : newest.identity().operators();
    }

    /** What the program itself declares under this name. */
    public @Nullable Symbol declared(String name) {
        return declared.get(name);
    }

    /** A name of the prelude, or an operator by its spelling. */
    public @Nullable Symbol builtin(String name) {
        return builtins.get(name);
    }

    public Symbol operator(Operator operator) {
        return requireNonNull(builtins.get(operator.spelling()));
    }

    /** The declaration, or else the prelude's, or else a free variable. */
    public Symbol resolve(Head head) {
        Symbol symbol = head.builtin() ? null : declared.get(head.name());
        if (symbol == null) {
            symbol = builtins.get(head.name());
        }
        return symbol != null ? symbol : Symbol.free(head.name());
    }

    /** The symbol of each of the term's heads. */
    public Value[] link(Flat term) {
        Value[] links = new Value[term.heads().size()];
        for (int i = 0; i < links.length; i++) {
            links[i] = resolve(term.heads().get(i));
        }
        return links;
    }
}
