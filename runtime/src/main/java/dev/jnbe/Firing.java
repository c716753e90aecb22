package dev.jnbe;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.trace.Site;

/** One use of a clause or rule; see {@link Evaluator#withTrace}. */
public final class Firing {
    final Site site;
    private final dev.jnbe.runtime.value.Value values;

    Firing(Site site, dev.jnbe.runtime.value.Value values) {
        this.site = site;
        this.values = values;
    }

    /** {@return the function, symbol or operator that the clause or rule is for} */
    public String name() {
        return site.name;
    }

    /** {@return the name of its source, or an empty string if it was built in Java} */
    public String file() {
        return site.place.source().name();
    }

    /** {@return its line, counted from 1, or 0 if it was built in Java} */
    public int line() {
        return site.place.line();
    }

    /**
     * {@return a note that points to the clause or rule}
     *
     * @param message what to say
     */
    public Diagnostic note(String message) {
        return new Diagnostic(Diagnostic.Severity.NOTE, site.place, requireNonNull(message));
    }

    /**
     * {@return {@code file:line: call = result}, cut short} It evaluates nothing, so it has {@code _} for some parts that
     * have not been needed yet. Call it in the listener: later it shows them as they are then.
     */
    @Override
    public String toString() {
        return site.place + ": " + site.show(values);
    }
}
