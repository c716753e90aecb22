package dev.jnbe;

/** What the library throws when it refuses an input or gives up on a query. The program stays usable. */
public abstract class JnbeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    JnbeException(String message) {
        super(message);
    }
}
