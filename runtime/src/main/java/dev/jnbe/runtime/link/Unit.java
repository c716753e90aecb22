package dev.jnbe.runtime.link;

import dev.jnbe.runtime.loading.UnitLoader;
import dev.jnbe.runtime.value.Entries;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Declarations that were compiled together, with a class loader of their own, so they are freed together too. */
public final class Unit {
    private final Identity identity;
    private final List<Symbol> symbols = new ArrayList<>();
    private final Code code;
    private final int rank;
    private final Linkage linkage;
    private volatile @Nullable UnitLoader loader;
    private final @Nullable Entries[] entries;

    /** Adds a unit on top of those that its code refers to. */
    public Unit(Identity identity, List<Heading> headings, Code code, Linkage base) {
        this.identity = identity;
        this.code = code;
        this.rank = base.unitCount();
        for (Heading heading : headings) {
            symbols.add(new Symbol(heading, this, symbols.size()));
        }
        this.entries = new Entries[symbols.size() / Entries.GROUP + 1];
        this.linkage = base.with(this);
    }

    public Identity identity() {
        return identity;
    }

    public List<Symbol> symbols() {
        return symbols;
    }

    public Code code() {
        return code;
    }

    /** How many units were linked before it. */
    public int rank() {
        return rank;
    }

    /** This unit and all below it. */
    public Linkage linkage() {
        return linkage;
    }

    /** The sample value of a constructor's class, or the only value of a closure's class that has no fields. */
    public Value instance(String simpleName) {
        return loader().instance(simpleName);
    }

    /** A unit whose code stays cold never has one. */
    UnitLoader loader() {
        UnitLoader known = loader;
        return known != null ? known : newLoader();
    }

    private synchronized UnitLoader newLoader() {
        UnitLoader known = loader != null ? loader : new Loader();
        loader = known;
        return known;
    }

    /** The unit that a generated class belongs to. */
    public static Unit of(Class<?> generated) {
        return ((Loader) generated.getClassLoader()).unit();
    }

    Entries entries(int index) {
        // A race makes two objects that have no state.
        Entries group = entries[index / Entries.GROUP];
        if (group == null) {
            group = this == Prelude.UNIT ? new Prelude() : loader().instantiate(Entries.className(index));
            entries[index / Entries.GROUP] = group;
        }
        return group;
    }

    final class Loader extends UnitLoader {
        static {
            registerAsParallelCapable();
        }

        Loader() {
            super(identity.name());
        }

        Unit unit() {
            return Unit.this;
        }

        @Override
        protected @Nullable UnitLoader loaderOf(String unit) {
            Unit owner = linkage.unit(unit);
            return owner == null ? null : owner.loader();
        }

        @Override
        protected byte @Nullable [] classFile(String simpleName) {
            return code.classFile(simpleName);
        }
    }
}
