package dev.jnbe.compiler.load;

import dev.jnbe.runtime.jar.JarFormat;
import dev.jnbe.runtime.link.Unit;
import dev.jnbe.runtime.term.Item;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A parsed source, or a jar. */
public final class SourceFile {
    private static final int FEW_IMPORTS = 16;

    public final String name;
    public final List<Item> items = new ArrayList<>();
    public final List<SourceFile> imports = new ArrayList<>();

    /** The units that hold this file's declarations, if they are compiled already. */
    public final List<Unit> units = new ArrayList<>();

    /** The rules that it was to take out of earlier files, and that none of them has. */
    public final List<Item.Rule> notRetracted = new ArrayList<>();

    /** The rules of later sources that have taken the place of one of its items, and their sources. */
    final IdentityHashMap<Item, SourceFile> guests = new IdentityHashMap<>(0);

    /** The soft keywords that it and its imports declare. */
    final Set<String> keywordsAsNames = new HashSet<>();

    String digest = "";
    boolean strict;
    boolean eta;
    boolean rec;
    boolean root;
    boolean text;
    boolean library;

    /** The libraries that it sees. */
    final Set<String> libraries = new HashSet<>();

    private volatile @Nullable Set<SourceFile> reached;

    SourceFile(String name) {
        this.name = name;
    }

    /** The source that one of its items was written in. */
    public SourceFile homeOf(Item item) {
        return guests.getOrDefault(item, this);
    }

    public String digest() {
        return digest;
    }

    public boolean isStrict() {
        return strict;
    }

    public boolean usesEta() {
        return eta;
    }

    public boolean isRec() {
        return rec;
    }

    /** Whether it was given as a text, and is no file. */
    public boolean isText() {
        return text;
    }

    public boolean isCompiled() {
        return !units.isEmpty();
    }

    /** Whether it is a paragraph of a library. */
    public boolean isLibrary() {
        return library;
    }

    public boolean seesLibrary(String name) {
        return libraries.contains(name);
    }

    /** A file sees itself and all that it imports, directly or not. One that was given to the compiler sees all. */
    public boolean sees(SourceFile other) {
        return this == other || root || isImported(other) || reached().contains(other);
    }

    /** Whether it sees a file that has brought this unit. */
    public boolean sees(Unit unit) {
        if (root) {
            return true;
        }
        for (SourceFile file : reached()) {
            if (file.units.contains(unit)) {
                return true;
            }
        }
        return false;
    }

    /** Most names come from a direct import, and in a long chain of files all that each reaches is a lot to gather. */
    private boolean isImported(SourceFile other) {
        return imports.size() <= FEW_IMPORTS && imports.contains(other);
    }

    private Set<SourceFile> reached() {
        Set<SourceFile> known = reached;
        if (known == null) {
            known = new HashSet<>();
            ArrayDeque<SourceFile> pending = new ArrayDeque<>(imports);
            while (!pending.isEmpty()) {
                SourceFile next = pending.pop();
                if (known.add(next)) {
                    pending.addAll(next.imports);
                }
            }
            reached = known;
        }
        return known;
    }

    /** The name without its directories. */
    public String shortName() {
        return shorten(name);
    }

    public static String shorten(String path) {
        return JarFormat.fileName(path);
    }
}
