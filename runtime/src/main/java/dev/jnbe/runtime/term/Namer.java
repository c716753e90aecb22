package dev.jnbe.runtime.term;

/** Chooses the names that binders are printed with. */
public interface Namer {
    /** The name of the variable that is bound at this position, under so many others. */
    String name(int position, int level);

    /** Source names, with a suffix only where one would capture. */
    static Namer bySource(Flat term) {
        return new SourceNamer(term, new Spelling());
    }
}
