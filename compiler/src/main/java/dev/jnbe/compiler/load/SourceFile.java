package dev.jnbe.compiler.load;

import dev.jnbe.runtime.domain.Unit;
import dev.jnbe.runtime.term.Item;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A parsed source, or a jar. */
public final class SourceFile {
    public final String name;
    public final List<Item> items = new ArrayList<>();
    public final List<SourceFile> imports = new ArrayList<>();

    /** The units that hold this file's declarations, if they are compiled already. */
    public final List<Unit> units = new ArrayList<>();

    /** The soft keywords that it and its imports declare. */
    final Set<String> keywordsAsNames = new HashSet<>();

    String digest = "";
    boolean strict;
    boolean eta;
    boolean rec;

    SourceFile(String name) {
        this.name = name;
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

    public boolean isCompiled() {
        return !units.isEmpty();
    }

    /** The name without its directories. */
    public String shortName() {
        return shorten(name);
    }

    public static String shorten(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }
}
