package dev.jnbe.runtime.term;

import dev.jnbe.runtime.control.Run;

/** The variables in scope at each position of a {@link Flat}, for a walk from left to right. */
public final class Scopes {
    private final Flat term;
    private final Ints binders = new Ints();

    public Scopes(Flat term) {
        this.term = term;
    }

    /** Leaves the innermost scope if it ends before the position, and returns where it was bound; else -1. */
    public int leave(int position) {
        return !binders.isEmpty() && term.scopeEnd(binders.top()) <= position ? binders.pop() : -1;
    }

    /** Leaves the scopes that end before the position, and enters the one that starts there, if any. */
    public void advance(int position) {
        Run.poll();
        while (leave(position) >= 0) {
            Run.poll();
        }
        if (term.binds(position)) {
            binders.add(position);
        }
    }

    public int depth() {
        return binders.size();
    }

    /** Where the variable of this level is bound. */
    public int binder(int level) {
        return binders.get(level);
    }
}
