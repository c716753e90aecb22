package dev.jnbe.lean;

import java.util.List;

/** What a check has found. */
public final class Report {
    private final Verdict verdict;
    private final int declarations;
    private final int skipped;
    private final List<String> axioms;

    Report(Verdict verdict, int declarations, int skipped, List<String> axioms) {
        this.verdict = verdict;
        this.declarations = declarations;
        this.skipped = skipped;
        this.axioms = List.copyOf(axioms);
    }

    /** {@return how the check has ended} Unless the export is accepted, the counts are 0 and there are no axioms. */
    public Verdict verdict() {
        return verdict;
    }

    /** {@return how many declarations were checked} Each type, constructor and recursor of a block counts. */
    public int declarations() {
        return declarations;
    }

    /** {@return how many more were skipped, because they are unsafe or partial} */
    public int skipped() {
        return skipped;
    }

    /** {@return the names of the axioms that the declarations use, sorted} */
    public List<String> axioms() {
        return axioms;
    }
}
