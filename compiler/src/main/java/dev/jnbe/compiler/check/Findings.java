package dev.jnbe.compiler.check;

import dev.jnbe.compiler.core.Key;
import dev.jnbe.compiler.load.SourceFile;
import dev.jnbe.compiler.resolve.Declarations;
import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.compiler.resolve.Resolved;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.text.Problem;
import dev.jnbe.runtime.types.Catalogue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the checks of one program share: its meaning, their allowance, and the warnings so far. */
final class Findings {
    final Linkage linkage;
    final Trials trials;
    final DataTypes types;
    final Effort effort = new Effort();
    final List<Problem> problems = new ArrayList<>();
    private final Declarations declarations;

    Findings(Resolved program, Trials trials) {
        this.linkage = trials.linkage;
        this.trials = trials;
        this.types = new DataTypes(linkage);
        this.declarations = program.declarations();
    }

    /** Runs a check with a fresh allowance, and owns up if that was too small. */
    void check(Place place, String what, Runnable check) {
        if (!effort.suffices(check)) {
            problems.add(
                    new Problem(Problem.Severity.NOTE, place, "gave up on checking " + what + ": it takes too long"));
        }
    }

    void warn(Place place, String message) {
        problems.add(new Problem(Problem.Severity.WARNING, place, message));
    }

    /** The source of what a node calls, if there is any. */
    @Nullable
    Definition definition(Key key) {
        return key.kind() == Key.Kind.CALL ? declarations.definition(key.head().head()) : null;
    }

    String quote(Flat term, SourceFile file) {
        return Quotation.of(Excerpt.of(term, linkage), file);
    }

    /** How a message that stands at this place refers to a clause of that function. */
    static String describe(Item.Clause clause, Key function, Place from) {
        return Catalogue.isOfPrelude(function.head())
                ? "the prelude's clause"
                : "the clause " + where(clause.place(), from);
    }

    /** How a message that stands at one place refers to another. */
    static String where(Place other, Place from) {
        return other.source() == from.source() ? "on line " + other.line() : "at " + other;
    }
}
