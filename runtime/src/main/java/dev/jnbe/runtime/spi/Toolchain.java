package dev.jnbe.runtime.spi;

import dev.jnbe.runtime.domain.Linkage;
import dev.jnbe.runtime.eval.QueryCompiler;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.Item;
import java.util.List;

/** What the public API needs of the compiler, which may be absent. Its methods run in a run, and may be repeated. */
public interface Toolchain extends QueryCompiler {
    /** Compiles the sources, and after them the items, on top of a program. */
    Compiled compile(List<Text> sources, List<Item> items, Options options, Linkage base);

    /** Parses a term, and resolves its names in the program. */
    Flat parseTerm(String text, Linkage linkage, boolean guessConstructors);

    /** The bytes of a jar that holds the whole program. */
    byte[] jar(Linkage linkage);

    /** The compiler's form of the program's sources, or their disassembled classes. */
    String dump(Linkage linkage, boolean bytecode);
}
