package example.checker;

import dev.jnbe.Declaration;
import dev.jnbe.Evaluator;
import dev.jnbe.HeadForm;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import dev.jnbe.Term;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A bidirectional checker for dependent functions. It has no evaluator, and no substitution: jnbe does both. */
final class Checker {
    private static final Term UNIVERSE = Term.name("U");

    /** Since {@code U : U}, a well-typed term may have no normal form. */
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Map<String, Term> globals = new HashMap<>();
    private Program program;

    Checker(String primitiveRules, List<Item> primitiveTypes) {
        program = JnbeCompiler.create().compile(primitiveRules);
        for (Item item : primitiveTypes) {
            globals.put(item.name(), program.parse(item.type()));
        }
    }

    /** Checks an item and compiles it, so that later types can compute with it. */
    void add(Item item) {
        if (globals.containsKey(item.name())) {
            throw new TypeError(item.name() + " is already defined");
        }
        Term type = program.parse(item.type());
        check(Scope.EMPTY, type, UNIVERSE);
        Declaration declaration = Declaration.symbol(item.name());
        if (item.body().isPresent()) {
            Term body = program.parse(item.body().get());
            check(Scope.EMPTY, body, type);
            declaration = Declaration.clause(item.name(), List.of(), body);
        }
        program = program.extend(List.of(declaration));
        globals.put(item.name(), type);
    }

    private Evaluator evaluator() {
        return program.evaluator().withEta(true).withTimeout(PATIENCE);
    }

    private void check(Scope scope, Term term, Term expected) {
        if (term.kind() == Term.Kind.LAMBDA) {
            Pi pi = asPi(expected, term);
            Scope inner = scope.bind(term.binders().get(0), pi.domain(), globals.keySet());
            check(
                    inner,
                    term.parts().get(0),
                    pi.codomain().apply(inner.locals().get(0).variable()));
            return;
        }
        Term actual = infer(scope, term);
        if (!evaluator().convertible(actual, expected)) {
            throw new TypeError(term + " has type " + show(actual) + ", not " + show(expected));
        }
    }

    private Term infer(Scope scope, Term term) {
        return switch (term.kind()) {
            case NAME ->
                scope.typeOf(term.name())
                        .or(() -> Optional.ofNullable(globals.get(term.name())))
                        .orElseThrow(() -> new TypeError(term + " is not defined"));
            case APPLICATION -> {
                Term function = term.parts().get(0);
                Term argument = term.parts().get(1);
                Pi pi = asPi(infer(scope, function), function);
                check(scope, argument, pi.domain());
                yield pi.codomain().apply(scope.meaning(argument));
            }
            default -> throw new TypeError("cannot infer a type for " + term);
        };
    }

    /** The codomain is a function from the argument to the type of the result. */
    private record Pi(Term domain, Term codomain) {}

    private Pi asPi(Term type, Term function) {
        HeadForm head = evaluator().headForm(type);
        if (!head.name().equals(Optional.of("Pi"))) {
            throw new TypeError(function + " is used as a function, but its type is " + show(type));
        }
        return new Pi(head.normaliseArgument(0), head.normaliseArgument(1));
    }

    private Term show(Term type) {
        return evaluator().normalise(type);
    }
}
