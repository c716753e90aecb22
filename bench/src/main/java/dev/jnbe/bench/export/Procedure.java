package dev.jnbe.bench.export;

import java.util.ArrayList;
import java.util.List;

/** An operation as a function of a typed functional language: a match on its parameters, whose arms are tried in order. */
record Procedure(String name, List<Tree> parameters, String result, List<Arm> arms) {
    record Arm(List<Tree> patterns, Body body) {}

    /** What an arm does. */
    sealed interface Body {}

    record Let(Tree variable, Tree value, Body rest) implements Body {}

    /** Compares two terms of one sort. A constant, if there is one, is on the right. */
    record If(Tree left, Tree right, Body equal, Body different) implements Body {}

    record Return(Tree value) implements Body {}

    /** No rule applies. The types of the export have no room for such a result. */
    record Stuck() implements Body {}

    List<String> callees() {
        List<Tree> terms = new ArrayList<>();
        arms.forEach(arm -> collect(arm.body(), terms));
        return terms.stream()
                .flatMap(term -> term.calls().stream())
                .map(Tree::name)
                .toList();
    }

    private static void collect(Body body, List<Tree> terms) {
        if (body instanceof Let let) {
            terms.add(let.value());
            collect(let.rest(), terms);
        } else if (body instanceof If test) {
            collect(test.equal(), terms);
            collect(test.different(), terms);
        } else if (body instanceof Return result) {
            terms.add(result.value());
        }
    }
}
