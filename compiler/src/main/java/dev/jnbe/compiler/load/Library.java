package dev.jnbe.compiler.load;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.syntax.Parser;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.text.Decoder;
import dev.jnbe.runtime.text.Problem;
import dev.jnbe.runtime.text.Refusal;
import dev.jnbe.runtime.text.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The standard library, which is parsed once. Its names are built in, as the prelude's are, so a program's own can hide
 * them. Each paragraph of its text counts as a file, and so becomes a unit that jars can share or do without.
 */
public final class Library {
    private static final String NAME = "std.lam";

    /** Not made in an initialiser, which a full stack or an interrupt would break for good. */
    private static volatile @Nullable Library parsed;

    /** The name is one that it declares. */
    private record Paragraph(String name, List<Item> items, String digest) {}

    private final List<Paragraph> paragraphs = new ArrayList<>();
    private final Set<String> names = new HashSet<>();

    private Library(Source source) {
        List<Problem> problems = new ArrayList<>();
        List<Item> items = new Parser(source, List.of()).items(new NoImports(), problems);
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
            String digest =
                    new Digest().add(NAME).add(text.substring(start, end)).hex();
            paragraphs.add(new Paragraph(declared.get(0), List.copyOf(items.subList(first, next)), digest));
        }
    }

    private static Library get() {
        Library library = parsed;
        if (library == null) {
            try (InputStream in = requireNonNull(Library.class.getResourceAsStream(NAME), NAME)) {
                library = new Library(new Source(NAME, Decoder.decode(in.readAllBytes())));
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
            parsed = library;
        }
        return library;
    }

    /** The names that {@code import std} brings in. */
    public static Set<String> names() {
        return get().names;
    }

    /** Whether a name that the library declares is among those. */
    public static boolean isPublic(String name) {
        return name.indexOf('\'') < 0;
    }

    /** A file for each paragraph that this program does not have yet. */
    static List<SourceFile> missingFrom(Linkage linkage) {
        List<SourceFile> files = new ArrayList<>();
        for (Paragraph paragraph : get().paragraphs) {
            if (linkage.builtin(paragraph.name()) == null) {
                SourceFile file = new SourceFile(NAME);
                file.items.addAll(paragraph.items());
                file.digest = paragraph.digest();
                file.library = true;
                file.seesLibrary = true;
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
