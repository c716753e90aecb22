package dev.jnbe.runtime.types;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.term.Head;
import org.jspecify.annotations.Nullable;

/** A node of a type while it is inferred. Types are graphs that share their parts, and belong to one {@link Unifier}. */
public final class Monotype {
    static final String ARROW = "->";
    static final String INT = "Int";
    static final String STRING = "String";
    static final String BOOL = "Bool";
    static final String LIST = "List";
    static final Monotype[] NO_PARTS = {};

    /** The {@link DataType#key} or the arrow; null for a variable. */
    final @Nullable String constructor;

    final Monotype[] parts;

    /** What unification has made of this node. */
    @Nullable
    Monotype link;

    /** Set for a rigid variable, which equals only itself. It is empty if the variable was never written. */
    @Nullable
    String label;

    /**
     * No flexible variable in the type was made later than this, and 0 means that there is none. It bounds the occurs
     * check, and says what a {@code let} may generalise.
     */
    long birth;

    /** Set for a flexible variable that can only become {@code Int} or {@code String}. It is {@code Int} if nothing decides. */
    boolean compared;

    /** The last occurs check that came by. */
    long visit;

    private final boolean arrow;
    private final boolean pair;

    Monotype(long birth) {
        this.constructor = null;
        this.parts = NO_PARTS;
        this.birth = birth;
        this.arrow = false;
        this.pair = false;
    }

    Monotype(String constructor, Monotype... parts) {
        this.constructor = constructor;
        this.parts = parts;
        this.arrow = constructor.equals(ARROW);
        this.pair = constructor.equals(Head.PAIR);
        refreshBirth();
    }

    public static Monotype function(Monotype from, Monotype to) {
        return new Monotype(ARROW, from, to);
    }

    static Monotype rigid(String label) {
        Monotype variable = new Monotype(0);
        variable.label = label;
        return variable;
    }

    /** The node that stands for this one now. The other methods are about that node. */
    Monotype resolved() {
        Monotype next = link;
        return next == null ? this : next.link == null ? next : compressed();
    }

    private Monotype compressed() {
        Monotype root = this;
        while (root.link != null) {
            root = root.link;
        }
        for (Monotype node = this; node.link != null; ) {
            Monotype next = node.link;
            node.link = root;
            node = next;
        }
        return root;
    }

    boolean isFlexible() {
        return constructor == null && label == null;
    }

    boolean isFunction() {
        return arrow;
    }

    boolean isPair() {
        return pair;
    }

    /** Whether it is known to be neither a function nor a pair. */
    boolean isBase() {
        return !arrow && !pair && !isFlexible();
    }

    void refreshBirth() {
        long latest = 0;
        for (Monotype part : parts) {
            latest = Math.max(latest, part.resolved().birth);
        }
        birth = latest;
    }

    /** Makes all variables of the type rigid. */
    public void freeze() {
        Run.poll();
        Monotype node = resolved();
        if (node.compared) {
            node.link = new Monotype(INT);
        } else if (node.birth > 0) {
            node.birth = 0;
            node.label = node.constructor == null ? "" : null;
            for (Monotype part : node.parts) {
                part.freeze();
            }
        }
    }
}
