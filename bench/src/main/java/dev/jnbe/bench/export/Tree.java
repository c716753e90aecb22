package dev.jnbe.bench.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A first-order term. Its names are valid in every language that is exported to. */
record Tree(Kind kind, String name, String sort, List<Tree> arguments) {
    enum Kind {
        CONSTRUCTOR,
        CALL,
        VARIABLE
    }

    static Tree variable(String name, String sort) {
        return new Tree(Kind.VARIABLE, name, sort, List.of());
    }

    boolean isConstant() {
        return kind == Kind.CONSTRUCTOR && arguments.isEmpty();
    }

    /** The calls in it, one for each occurrence. */
    List<Tree> calls() {
        List<Tree> calls = new ArrayList<>();
        collectCalls(calls);
        return calls;
    }

    private void collectCalls(List<Tree> calls) {
        if (kind == Kind.CALL) {
            calls.add(this);
        }
        arguments.forEach(argument -> argument.collectCalls(calls));
    }

    /** Whether some term matches both linear patterns. */
    boolean overlaps(Tree other) {
        return kind == Kind.VARIABLE
                || other.kind == Kind.VARIABLE
                || (name.equals(other.name)
                        && IntStream.range(0, arguments.size())
                                .allMatch(i -> arguments.get(i).overlaps(other.arguments.get(i))));
    }
}
