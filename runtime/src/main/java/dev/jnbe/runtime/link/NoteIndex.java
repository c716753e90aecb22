package dev.jnbe.runtime.link;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which units of a program have a note under each key, so that a look-up does not cost a step for every unit. */
public final class NoteIndex {
    static final NoteIndex EMPTY = new NoteIndex(new Layers<>(Map.of(), null));

    /** Notes that are worked out as they are read, and so do not know their exact keys beforehand. */
    public interface LazyNotes {
        Set<String> possibleKeys();
    }

    /** A unit that may have the note, and those before it. */
    public static final class Holder {
        public final Unit unit;
        public final @Nullable Holder older;

        private Holder(Unit unit, @Nullable Holder older) {
            this.unit = unit;
            this.older = older;
        }
    }

    private final Layers<Holder> holders;

    private NoteIndex(Layers<Holder> holders) {
        this.holders = holders;
    }

    NoteIndex with(Unit unit) {
        Map<String, String> notes = unit.code().notes();
        Map<String, Holder> added = new HashMap<>();
        for (String key : notes instanceof LazyNotes lazy ? lazy.possibleKeys() : notes.keySet()) {
            added.put(key, new Holder(unit, holders.get(key)));
        }
        return new NoteIndex(holders.with(added));
    }

    public @Nullable Holder newest(String key) {
        return holders.get(key);
    }
}
