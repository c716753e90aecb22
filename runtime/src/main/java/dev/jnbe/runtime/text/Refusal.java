package dev.jnbe.runtime.text;

import java.util.List;

/** Bad input, on its way to the public API. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Problem> problems;

    public Refusal(List<Problem> problems) {
        super(problems.get(0).message(), null, false, false);
        this.problems = List.copyOf(problems);
    }

    public Refusal(Place place, String message) {
        this(List.of(Problem.error(place, message)));
    }

    public List<Problem> problems() {
        return problems;
    }

    public static void throwIfAny(List<Problem> problems) {
        if (!problems.isEmpty()) {
            throw new Refusal(problems);
        }
    }
}
