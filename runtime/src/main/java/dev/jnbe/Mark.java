package dev.jnbe;

import dev.jnbe.runtime.workspace.History;

/**
 * A state of a {@link Workspace} that a search can return to. {@link Workspace#mark} makes one. While it is open, the
 * workspace remembers how to undo what is done, so close it when the search has made its choice.
 *
 * <pre>{@code
 * try (Mark mark = workspace.mark()) {
 *     for (Value candidate : candidates) {
 *         if (unify(goal, candidate)) {
 *             return true;
 *         }
 *         mark.rollBack();
 *     }
 * }
 * }</pre>
 */
public final class Mark implements AutoCloseable {
    private final History.Point point;

    Mark(History.Point point) {
        this.point = point;
    }

    /**
     * Takes back the solutions, rules and globals that have been added since the mark, at a cost in what has been done
     * since. Every value gives the answers again that it gave then. A global that is dropped loses its name, and must not
     * be used any more; one that a call-back has declared is not dropped. This mark stays open, and later ones are closed.
     *
     * @throws IllegalStateException if the mark is closed
     */
    public void rollBack() {
        point.rollBack();
    }

    /** Keeps what has been added, unless an earlier mark takes it back. Later marks are closed too. */
    @Override
    public void close() {
        point.close();
    }
}
