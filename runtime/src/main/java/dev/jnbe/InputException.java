package dev.jnbe;

import java.util.List;
import java.util.stream.Collectors;

/** A source, a term or a jar is refused. */
public final class InputException extends JnbeException {
    private static final long serialVersionUID = 1;

    /** @serial */
    private final Diagnostic[] diagnostics;

    InputException(List<Diagnostic> diagnostics) {
        super(diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
        this.diagnostics = diagnostics.toArray(new Diagnostic[0]);
    }

    /** {@return the errors, at least one} */
    public List<Diagnostic> diagnostics() {
        return List.of(diagnostics);
    }
}
