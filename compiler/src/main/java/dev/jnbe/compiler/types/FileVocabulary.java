package dev.jnbe.compiler.types;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.load.SourceFile;
import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.TypeExpr;
import dev.jnbe.runtime.types.DataType;
import dev.jnbe.runtime.types.Monotype;
import dev.jnbe.runtime.types.Scheme;
import dev.jnbe.runtime.types.TypeError;
import dev.jnbe.runtime.types.TypeReader;
import dev.jnbe.runtime.types.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What names mean in one source file, and the types that its signatures and data declarations write. */
final class FileVocabulary implements Vocabulary {
    /** The types of the sources' definitions, as far as they are known. */
    interface Schemes {
        Scheme of(Definition definition);
    }

    private final Declared declared;
    private final SourceFile file;
    private final @Nullable Schemes schemes;

    /** Without schemes it serves to read types only. */
    FileVocabulary(Declared declared, SourceFile file, @Nullable Schemes schemes) {
        this.declared = declared;
        this.file = file;
        this.schemes = schemes;
    }

    @Override
    public List<Scheme> typesOf(Head head) {
        Definition definition = declared.definition(head);
        if (definition != null) {
            return List.of(requireNonNull(schemes).of(definition));
        }
        if (!head.builtin()) {
            Scheme signed = narrowed(declared, head.name());
            return signed != null ? List.of(signed) : declared.compiled.typesOf(head);
        }
        List<Scheme> types = new ArrayList<>();
        for (Declared.Constructor borrower : declared.borrowers(head.name())) {
            if (file.sees(borrower.data().file())) {
                addBorrowed(declared, borrower, types);
            }
        }
        types.addAll(declared.compiled.typesOf(head));
        return types;
    }

    @Override
    public @Nullable DataType dataType(String name) {
        return declared.dataType(name, file);
    }

    /** The type that the sources give to a function or symbol that is compiled already, if they give it one. */
    static @Nullable Scheme narrowed(Declared declared, String name) {
        Declared.Signature signature = declared.signature(new Head(name, false));
        Symbol symbol = declared.declarations.compiled(name);
        if (signature == null || symbol == null || symbol.heading().isConstructor()) {
            return null;
        }
        try {
            return Scheme.closing(read(declared, signature));
        } catch (TypeError reportedAtTheSignature) {
            return Scheme.ANY;
        }
    }

    /** Adds the type that another data declaration gives to a constructor of the prelude, if it gives it one. */
    static void addBorrowed(Declared declared, Declared.Constructor constructor, List<Scheme> types) {
        try {
            types.add(Scheme.closing(read(declared, constructor)));
        } catch (TypeError untyped) {
            // With a field `_`, say, the constructor has just the type that the prelude gives it.
        }
    }

    static Monotype read(Declared declared, Declared.Signature signature) {
        return new TypeReader(new FileVocabulary(declared, signature.file(), null))
                .read(signature.item().type());
    }

    static Monotype read(Declared declared, Declared.Constructor constructor) {
        Declared.Data data = constructor.data();
        TypeReader reader = new TypeReader(new FileVocabulary(declared, data.file(), null));
        Monotype type = data.type()
                .applied(reader.parameters(
                        data.item().parameters(), data.item().place().offset()));
        List<Monotype> fields = new ArrayList<>();
        for (TypeExpr field : constructor.item().fields()) {
            fields.add(reader.read(field));
        }
        for (int i = fields.size() - 1; i >= 0; i--) {
            type = Monotype.function(fields.get(i), type);
        }
        return type;
    }
}
