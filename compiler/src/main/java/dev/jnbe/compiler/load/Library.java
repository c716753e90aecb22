package dev.jnbe.compiler.load;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.syntax.Parser;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.text.Decoder;
import dev.jnbe.runtime.text.Problem;
import dev.jnbe.runtime.text.Refusal;
import dev.jnbe.runtime.text.Source;
import dev.jnbe.runtime.types.Notes;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A library that ships with the compiler, {@code std} or {@code text}. Each is parsed once, if it is used.
 * Its names are built in, as the prelude's are, so a program's own can hide
 * them. Each paragraph of its text counts as a file, and so becomes a unit that jars can share or do without.
 */
public final class Library {
    public static final List<String> ALL = List.of(Notes.LIBRARY_UNIT, Notes.TEXT_UNIT);

    /** They are not made in an initialiser, which a full stack or an interrupt would break for good. */
    private static final Map<String, Library> PARSED = new ConcurrentHashMap<>();

    /** The name is one that it declares. */
    private record Paragraph(String name, List<Item> items, String digest) {}

    private final List<Paragraph> paragraphs = new ArrayList<>();
    private final Set<String> names = new HashSet<>();

    private Library(Source source) {
        List<Problem> problems = new ArrayList<>();
        List<Item> items = Parser.ofLibrary(source).items(new NoImports(), problems);
        Refusal.throwIfAny(problems);
        String text = source.text() + "\n";
        for (int first = 0, next = 0; first < items.size(); first = next) {
            int start = items.get(first).place().offset();
            int end = text.indexOf("\n\n", start);
            while (next < items.size() && items.get(next).place().offset() < end) {
                next++;
            }
            List<String> declared = items.get(first) instanceof Item.Signature signature
                    ? List.of(signature.name())
                    : items.get(first).declared();
            names.addAll(declared);
            String digest = new Digest()
                    .add(source.name())
                    .add(text.substring(start, end))
                    .hex();
            paragraphs.add(new Paragraph(declared.get(0), List.copyOf(items.subList(first, next)), digest));
        }
    }

    private static Library get(String name) {
        Library library = PARSED.get(name);
        if (library == null) {
            String file = fileName(name);
            try (InputStream in = requireNonNull(Library.class.getResourceAsStream(file), file)) {
                library = new Library(new Source(file, Decoder.decode(in.readAllBytes())));
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
            PARSED.put(name, library);
        }
        return library;
    }

    private static String fileName(String library) {
        return library + ".lam";
    }

    /** The names that a library declares. */
    public static Set<String> names(String library) {
        return get(library).names;
    }

    public static boolean anyDeclares(String name) {
        return names(Notes.libraryOf(name)).contains(name);
    }

    /** The end of a message about a name of a library that is not imported. */
    public static String advice(String name) {
        return "; `import " + Notes.libraryOf(name) + "` declares it";
    }

    /** Whether a name that the library declares is brought in by its import. */
    public static boolean isPublic(String name) {
        return name.indexOf('\'') < 0;
    }

    /** A file for each paragraph that this program does not have yet. */
    static List<SourceFile> missingFrom(Linkage linkage, String library) {
        List<SourceFile> files = new ArrayList<>();
        for (Paragraph paragraph : get(library).paragraphs) {
            if (linkage.builtin(paragraph.name()) == null) {
                SourceFile file = new SourceFile(fileName(library));
                file.items.addAll(paragraph.items());
                file.digest = paragraph.digest();
                file.library = true;
                file.libraries.add(library);
                files.add(file);
            }
        }
        return files;
    }

    private static final class NoImports implements Parser.Importer {
        @Override
        public Collection<String> load(Item.Import item) {
            throw new Refusal(item.place(), "the library imports nothing");
        }
    }
}
