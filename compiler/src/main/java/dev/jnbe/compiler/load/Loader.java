package dev.jnbe.compiler.load;

import dev.jnbe.compiler.rec.RecParser;
import dev.jnbe.compiler.syntax.BinaryParser;
import dev.jnbe.compiler.syntax.Parser;
import dev.jnbe.runtime.jar.JarReader;
import dev.jnbe.runtime.jar.StoredUnit;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.link.Unit;
import dev.jnbe.runtime.spi.Options;
import dev.jnbe.runtime.spi.Text;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.text.Locations;
import dev.jnbe.runtime.text.Names;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.text.Problem;
import dev.jnbe.runtime.text.Refusal;
import dev.jnbe.runtime.text.Source;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads and parses the given sources and all that they import, and links the jars among them. */
public final class Loader {
    private static final List<String> SOFT_KEYWORDS = List.of("if", "then", "else", "case", "of");

    /** Stands for a text that is no file, and so has the working directory. */
    private static final Path HERE = Path.of("text");

    /**
     * What has been read.
     *
     * @param roots a file for each source that was given
     * @param files all files, each after those that it imports
     * @param linkage the base program with the jars
     */
    public record Loaded(List<SourceFile> roots, List<SourceFile> files, Linkage linkage) {
        /** Whether the terms that are put to the program see this library. */
        public boolean seesLibrary(String name) {
            for (SourceFile root : roots) {
                if (root.seesLibrary(name)) {
                    return true;
                }
            }
            return linkage.unit(name) != null;
        }
    }

    private final Options options;
    private final List<Problem> problems = new ArrayList<>();
    private final Map<String, SourceFile> byPath = new HashMap<>();
    private final List<SourceFile> reading = new ArrayList<>();
    private final List<SourceFile> files = new ArrayList<>();
    private final List<SourceFile> roots = new ArrayList<>();

    /** The roots that are no files. */
    private final List<SourceFile> texts = new ArrayList<>();

    private final RecBases recBases = new RecBases();
    private final Set<String> earlierKeywords;
    private Linkage linkage;

    private Loader(Options options, Linkage base) {
        this.options = options;
        // The library's source supplies what a jar's spare units would, and can still be given rules.
        this.linkage = base.withoutSpares();
        this.earlierKeywords = keywordsDeclaredIn(base);
    }

    public static Set<String> keywordsDeclaredIn(Linkage linkage) {
        Set<String> declared = new HashSet<>();
        for (String keyword : SOFT_KEYWORDS) {
            if (linkage.declared(keyword) != null) {
                declared.add(keyword);
            }
        }
        return declared;
    }

    /** The items, if there are any, make one more source. */
    public static Loaded load(List<Text> sources, List<Item> items, Options options, Linkage base) {
        Loader loader = new Loader(options, base);
        for (Text text : sources) {
            try {
                loader.root(text);
            } catch (Refusal refusal) {
                loader.problems.addAll(refusal.problems());
            }
        }
        if (!items.isEmpty()) {
            SourceFile file = new SourceFile("declarations");
            file.items.addAll(items);
            file.digest = ItemDigest.of(items);
            file.root = true;
            loader.roots.add(loader.finish(file));
        }
        Refusal.throwIfAny(loader.problems);
        loader.preferCompiled();
        for (String library : Library.ALL) {
            loader.addLibrary(library, base);
        }
        return new Loaded(loader.roots, loader.files, loader.linkage);
    }

    private void root(Text text) {
        int earlier = files.size();
        SourceFile file = file(text, Place.file(text.name()));
        file.root = true;
        roots.add(file);
        if (text.path() == null) {
            file.text = true;
            texts.add(file);
        }
        if (text.effect() == Text.Effect.RETRACTS) {
            Revision.retract(file, files.subList(0, earlier));
        } else if (text.effect() != Text.Effect.ADDS) {
            Replacement.apply(file, files.subList(0, earlier));
        }
        if (text.effect() == Text.Effect.REVISES) {
            Revision.revise(file, files.subList(0, earlier));
        }
        earlierKeywords.addAll(file.keywordsAsNames);
    }

    /** What extends a program sees the library if that does, and so does a text that is given beside such a file. */
    private void addLibrary(String name, Linkage base) {
        boolean baseSees = base.unit(name) != null;
        boolean rootSees = false;
        for (SourceFile root : roots) {
            if (baseSees) {
                root.libraries.add(name);
            }
            rootSees |= root.seesLibrary(name);
        }
        for (SourceFile text : texts) {
            if (rootSees) {
                text.libraries.add(name);
            }
        }
        for (SourceFile file : files) {
            if (file.seesLibrary(name) && (file.root || !file.isCompiled())) {
                files.addAll(0, Library.missingFrom(linkage, name));
                return;
            }
        }
    }

    private SourceFile file(Text text, Place askedAt) {
        Path path = text.path();
        String key = path == null ? null : Locations.identity(path);
        SourceFile file = key == null ? null : byPath.get(key);
        if (file != null) {
            refuseCycle(file, askedAt);
            return file;
        }
        file = new SourceFile(text.name());
        if (key != null) {
            byPath.put(key, file);
        }
        switch (Format.of(file.name)) {
            case JAR -> link(file, text.bytes(askedAt), askedAt);
            case PACKED_BITS -> file.items.add(BinaryParser.packed(file.name, text.bytes(askedAt)));
            case SPELLED_BITS -> file.items.add(BinaryParser.spelled(new Source(file.name, text.characters(askedAt))));
            case REC -> parseRec(file, new Source(file.name, text.characters(askedAt)), path == null ? HERE : path);
            case LAM -> parse(file, new Source(file.name, text.characters(askedAt)), path == null ? HERE : path);
        }
        return finish(file);
    }

    private void refuseCycle(SourceFile file, Place askedAt) {
        int start = reading.indexOf(file);
        if (start >= 0) {
            StringBuilder cycle = new StringBuilder();
            for (SourceFile member : reading.subList(start, reading.size())) {
                cycle.append(member.name).append(" imports ");
            }
            throw new Refusal(askedAt, "a cycle of imports: " + cycle + file.name);
        }
    }

    private void link(SourceFile file, byte[] jar, Place askedAt) {
        List<StoredUnit> units = new ArrayList<>();
        for (StoredUnit unit : JarReader.read(jar, file.name, askedAt)) {
            // As with its source, the library is not passed on to a file that imports it.
            if (Library.ALL.contains(unit.identity().name())) {
                file.libraries.add(unit.identity().name());
            } else if (!unit.isSpare()) {
                units.add(unit);
            }
        }
        linkage = JarReader.link(units, file.name, askedAt, linkage, file.units);
        file.keywordsAsNames.addAll(keywordsDeclaredIn(linkage));
    }

    private void parse(SourceFile file, Source source, Path path) {
        Parser.Importer importer = new Parser.Importer() {
            @Override
            public Collection<String> load(Item.Import item) {
                return importInto(file, path, item);
            }
        };
        reading.add(file);
        file.items.addAll(new Parser(source, earlierKeywords).items(importer, problems));
        reading.remove(reading.size() - 1);
        file.digest = new Digest().add(source.text()).hex();
    }

    private void parseRec(SourceFile file, Source source, Path path) {
        RecParser.Result result = RecParser.parse(source, path, options.includes(), problems);
        file.rec = true;
        file.items.addAll(result.items());
        Digest digest = new Digest();
        for (Source part : result.sources().keySet()) {
            digest.add(part.text());
        }
        file.digest = digest.hex();
        Map<Source, String> paths = new HashMap<>(result.sources());
        if (path == HERE) {
            paths.remove(source);
        }
        recBases.share(file, paths);
    }

    private Set<String> importInto(SourceFile file, Path path, Item.Import item) {
        try {
            SourceFile imported = file(Text.of(Locations.beside(path, item.path())), item.place());
            file.imports.add(imported);
            file.keywordsAsNames.addAll(imported.keywordsAsNames);
            return imported.keywordsAsNames;
        } catch (InvalidPathException invalid) {
            throw new Refusal(item.place(), "not a path: " + invalid.getReason());
        }
    }

    private SourceFile finish(SourceFile file) {
        for (Item item : file.items) {
            if (item instanceof Item.Use use) {
                file.strict |= use.option().equals("strict");
                file.eta |= use.option().equals("eta");
            } else if (item instanceof Item.ImportLibrary library) {
                file.libraries.add(library.name());
            } else if (item instanceof Item.Clause clause && Names.isSoftKeyword(clause.name())) {
                file.keywordsAsNames.add(clause.name());
            } else if (item instanceof Item.Uninterpreted symbol && Names.isSoftKeyword(symbol.name())) {
                file.keywordsAsNames.add(symbol.name());
            }
        }
        file.strict = options.strict() != null ? options.strict() : file.strict;
        file.eta |= options.eta();
        files.add(file);
        return file;
    }

    /** A file that a jar or the base program was compiled from is loaded once, as compiled. */
    private void preferCompiled() {
        for (SourceFile file : byPath.values()) {
            Unit unit = linkage.compiledFrom(file.digest);
            if (unit != null && !file.isCompiled()) {
                file.units.add(unit);
            }
        }
    }
}
