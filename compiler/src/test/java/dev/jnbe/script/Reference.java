package dev.jnbe.script;

import dev.jnbe.script.Expr.Lambda;
import dev.jnbe.script.Expr.Literal;
import dev.jnbe.script.Expr.Name;
import dev.jnbe.script.Expr.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Answers one question by substitution, call by name. It shares nothing, remembers nothing, and uses no code of the product. */
final class Reference {
    /** The question takes too long. */
    static final class OutOfFuel extends RuntimeException {
        private static final long serialVersionUID = 1;

        OutOfFuel() {
            super(null, null, false, false);
        }
    }

    private static final int MAX_SIZE = 1500;

    private final Signature signature;
    private final Set<Feature> features;
    private int fuel = 60_000;
    private int locals;
    private int callsBeingDecided;
    private boolean waited;
    private boolean contested;
    private boolean compared;

    Reference(Signature signature, Set<Feature> features) {
        this.signature = signature;
        this.features = features;
    }

    /** Whether a rule or an operation has looked at an open hole. It was taken for a constant, so the answer is a guess. */
    boolean hasWaited() {
        return waited;
    }

    /**
     * Whether a function was met that does not agree with its own calls, as when {@code f a} is {@code g} but {@code f a b} is
     * not {@code g b}. Such rules are not confluent, and a normal form cannot stand in for its term.
     */
    boolean isContested() {
        return contested;
    }

    /** Whether the answer may depend on the order in which conversion or a λ pattern evaluates such a function. */
    boolean isAmbiguous() {
        return contested && compared;
    }

    Expr normalForm(Expr term) {
        Expr value = weakHead(term);
        if (value instanceof Lambda lambda) {
            Name variable = fresh(lambda.parameter());
            return Lambda.over(variable, normalForm(lambda.open(variable)));
        }
        return value.head()
                .apply(value.arguments().stream().map(this::normalForm).toList());
    }

    Expr weakHead(Expr start) {
        Expr term = start;
        for (Optional<Expr> next = step(term); next.isPresent(); next = step(term)) {
            term = next.get();
        }
        waited |= callsBeingDecided > 0 && term.startsWith(Role.HOLE);
        return term;
    }

    private Optional<Expr> step(Expr term) {
        int size = term.size();
        fuel -= size;
        if (fuel < 0 || size > MAX_SIZE) {
            throw new OutOfFuel();
        }
        Expr head = term.head();
        List<Expr> arguments = term.arguments();
        if (head instanceof Lambda lambda) {
            return arguments.stream().findFirst().map(first -> lambda.open(first)
                    .apply(rest(arguments, 1)));
        } else if (signature.body(head) != null) {
            return Optional.of(signature.body(head).apply(arguments));
        }
        callsBeingDecided++;
        Optional<Expr> result = operate(head, arguments).or(() -> rewrite(head, arguments));
        callsBeingDecided--;
        return result;
    }

    private Optional<Expr> rewrite(Expr symbol, List<Expr> arguments) {
        List<Step.Rule> rules = signature.rules(symbol);
        for (int i = 0; i < rules.size(); i++) {
            Step.Rule rule = rules.get(i);
            contested |= rule.arity() > arguments.size() && features.contains(Feature.ETA);
            contested |= rest(rules, i).stream().anyMatch(later -> later.arity() < rule.arity());
            Map<Name, List<Expr>> found = new HashMap<>();
            if (rule.arity() <= arguments.size()
                    && matchAll(rule.left().arguments(), arguments, List.of(), found)
                    && rule.variables().stream().allMatch(variable -> allEqual(found.get(variable), variable.type()))) {
                Map<Name, Expr> values = new HashMap<>();
                found.forEach((variable, occurrences) -> values.put(variable, occurrences.get(0)));
                return Optional.of(rule.right().substitute(values).apply(rest(arguments, rule.arity())));
            }
        }
        return Optional.empty();
    }

    private boolean allEqual(List<Expr> terms, Type type) {
        return rest(terms, 1).stream().allMatch(other -> convertible(terms.get(0), other, type));
    }

    private boolean matchAll(List<Expr> patterns, List<Expr> subjects, List<Name> bound, Map<Name, List<Expr>> found) {
        return IntStream.range(0, patterns.size()).allMatch(i -> match(patterns.get(i), subjects.get(i), bound, found));
    }

    private boolean match(Expr pattern, Expr subject, List<Name> bound, Map<Name, List<Expr>> found) {
        if (pattern.startsWith(Role.PATTERN_VARIABLE)) {
            List<Name> allowed =
                    pattern.arguments().stream().map(Name.class::cast).toList();
            Expr body = mentionsOthers(subject, bound, allowed) ? normalForm(subject) : subject;
            found.computeIfAbsent((Name) pattern.head(), variable -> new ArrayList<>())
                    .add(Expr.abstracted(allowed, body));
            return !mentionsOthers(body, bound, allowed);
        }
        Expr value = weakHead(subject);
        if (pattern instanceof Lambda || value instanceof Lambda) {
            compared = true;
            Name variable = fresh(pattern.type().parameter(0));
            List<Name> inner =
                    Stream.concat(bound.stream(), Stream.of(variable)).toList();
            return areFunctions(pattern, value)
                    && match(enter(pattern, variable), enter(value, variable), inner, found);
        }
        return haveOneHead(viewed(pattern), viewed(value))
                && matchAll(viewed(pattern).arguments(), viewed(value).arguments(), bound, found);
    }

    private static boolean mentionsOthers(Expr term, List<Name> bound, List<Name> allowed) {
        return term.names().anyMatch(name -> bound.contains(name) && !allowed.contains(name));
    }

    boolean convertible(Expr left, Expr right, Type type) {
        compared = true;
        if (type.equals(Type.PROOF)) {
            return true;
        }
        Expr one = viewed(weakHead(left));
        Expr other = viewed(weakHead(right));
        if (one instanceof Lambda || other instanceof Lambda) {
            Name variable = fresh(type.parameter(0));
            return areFunctions(one, other) && convertible(enter(one, variable), enter(other, variable), type.after(1));
        } else if (haveOneHead(one, other)) {
            return IntStream.range(0, one.arguments().size())
                    .allMatch(i -> convertible(
                            one.arguments().get(i),
                            other.arguments().get(i),
                            one.head().type().parameter(i)));
        }
        return (one.head().equals(Known.MAKE) || other.head().equals(Known.MAKE))
                && convertible(Known.CONTENT.apply(one), Known.CONTENT.apply(other), Type.DATA);
    }

    private boolean areFunctions(Expr one, Expr other) {
        return features.contains(Feature.ETA) || (one instanceof Lambda && other instanceof Lambda);
    }

    private static Expr enter(Expr function, Name variable) {
        return function instanceof Lambda lambda ? lambda.open(variable) : function.apply(variable);
    }

    private static boolean haveOneHead(Expr one, Expr other) {
        return one.head().equals(other.head())
                && one.arguments().size() == other.arguments().size();
    }

    private Expr viewed(Expr value) {
        return features.contains(Feature.VIEWS) && value instanceof Literal literal ? view(literal) : value;
    }

    /** The constructor and the arguments that a literal stands for. */
    static Expr view(Literal literal) {
        if (literal.value() instanceof Long number) {
            return number == 0 ? Known.ZERO : Known.SUCCESSOR.apply(new Literal(number - 1));
        }
        String text = (String) literal.value();
        return text.isEmpty()
                ? Known.NIL
                : Known.CONS.apply(new Literal((long) text.charAt(0) - 'a'), new Literal(text.substring(1)));
    }

    private Optional<Expr> operate(Expr head, List<Expr> arguments) {
        if (!head.startsWith(Role.OPERATION)) {
            return Optional.empty();
        } else if (arguments.size() < head.type().arity()) {
            contested |= features.contains(Feature.ETA);
            return Optional.empty();
        }
        Expr first = arguments.get(0);
        if (head.equals(Known.ADD)) {
            return numeral(first).flatMap(a -> numeral(arguments.get(1)).map(b -> new Literal(a + b)));
        } else if (head.equals(Known.SAME)) {
            return Optional.of(first).filter(same -> convertible(first, arguments.get(1), Type.DATA));
        } else if (head.equals(Known.TWICE)) {
            return Optional.of(first.apply(first.apply(arguments.get(1))));
        }
        return numeral(first.apply(fresh(Type.DATA)))
                .filter(number -> number == 0)
                .map(zero -> Known.ZERO);
    }

    private Optional<Long> numeral(Expr term) {
        Expr value = weakHead(term);
        if (value instanceof Literal literal && literal.value() instanceof Long number) {
            return Optional.of(number);
        }
        return value.head().equals(Known.SUCCESSOR)
                ? numeral(value.arguments().get(0)).map(number -> number + 1)
                : Optional.of(0L).filter(zero -> value.equals(Known.ZERO));
    }

    private Name fresh(Type type) {
        return new Name("fresh" + locals++, Role.LOCAL, type);
    }

    private static <T> List<T> rest(List<T> list, int from) {
        return list.subList(from, list.size());
    }
}
