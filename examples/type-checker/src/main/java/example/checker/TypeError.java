package example.checker;

/** Why an item is refused. */
final class TypeError extends RuntimeException {
    private static final long serialVersionUID = 1;

    TypeError(String message) {
        super(message);
    }
}
