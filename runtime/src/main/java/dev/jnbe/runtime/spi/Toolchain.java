package dev.jnbe.runtime.spi;

import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.term.TypeExpr;
import dev.jnbe.runtime.text.Problem;
import dev.jnbe.runtime.workspace.HotCompiler;
import java.util.List;

/** What the public API needs of the compiler, which may be absent. Its methods run in a run, and may be repeated. */
public interface Toolchain extends HotCompiler {
    /** The same compiler, for which no code ever turns hot. */
    Toolchain interpreting();

    /** Compiles the sources, and after them the items, on top of a program. */
    Compiled compile(List<Text> sources, List<Item> items, Options options, Linkage base);

    /** The warnings about sources. Errors are thrown. */
    List<Problem> check(List<Text> sources, Options options);

    /** Parses a term, and resolves its names in the program. */
    Flat parseTerm(String text, Linkage linkage, boolean guessConstructors);

    TypeExpr parseType(String text);

    /** Why the first few stuck calls of a normal form are stuck. */
    List<Problem> explain(Flat normalForm, Linkage linkage);

    /** A note at each item that makes this name's meaning, with the item's text; none if there is no source. */
    List<Problem> declarations(Symbol symbol);

    /** A copy of the program whose sources call a probe as their clauses and rules fire. */
    Linkage traced(Linkage linkage);

    /** The bytes of a jar that holds the whole program, and is found on the class path under this name. */
    byte[] jar(Linkage linkage, String name);

    /** The compiler's form of the program's sources, or their disassembled classes. */
    String dump(Linkage linkage, boolean bytecode);
}
