package dev.jnbe;

import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.Spelling;
import dev.jnbe.runtime.types.Catalogue;
import dev.jnbe.runtime.types.Notes;
import java.time.Duration;

/** How one term has to be written for one program. */
final class ProgramSpelling extends Spelling {
    private static final Duration PATIENCE = Duration.ofSeconds(1);

    private final Program program;

    // Many programs define the projections again, and theirs then serve as well as the prelude's.
    private final boolean ownFirstServes;
    private final boolean ownSecondServes;

    ProgramSpelling(Program program, Term term) {
        this.program = program;
        this.ownFirstServes = projects(program, term, Head.FIRST, "a");
        this.ownSecondServes = projects(program, term, Head.SECOND, "b");
    }

    private static boolean projects(Program program, Term term, String name, String component) {
        if (program.linkage.declared(name) == null || !hasBuiltin(term, name)) {
            return false;
        }
        Term call = Term.name(name).apply(Term.pair(Term.name("a"), Term.name("b")));
        try {
            return program.evaluator().withTimeout(PATIENCE).convertible(closed(call), closed(Term.name(component)));
        } catch (LimitException undecided) {
            return false;
        }
    }

    private static boolean hasBuiltin(Term term, String name) {
        for (Head head : term.graph().heads()) {
            if (head.isBuiltin(name)) {
                return true;
            }
        }
        return false;
    }

    private static Term closed(Term body) {
        return Term.lambda("a", Term.lambda("b", body));
    }

    @Override
    protected boolean isDeclared(String name) {
        return program.linkage.declared(name) != null;
    }

    @Override
    protected boolean isConstructor(String name) {
        Symbol symbol = program.linkage.declared(name);
        return symbol != null && symbol.heading().isConstructor();
    }

    @Override
    protected boolean hides(String name) {
        if (!Catalogue.isOfPrelude(name) && program.linkage.unit(Notes.libraryOf(name)) == null) {
            // Only an imported file sees the library, so to a query the name is a free variable.
            return program.linkage.builtin(name) != null;
        }
        return isDeclared(name)
                && !(ownFirstServes && name.equals(Head.FIRST))
                && !(ownSecondServes && name.equals(Head.SECOND));
    }
}
