package dev.jnbe.script;

import static dev.jnbe.script.Type.BINARY;
import static dev.jnbe.script.Type.DATA;
import static dev.jnbe.script.Type.PROOF;
import static dev.jnbe.script.Type.RECORD;
import static dev.jnbe.script.Type.UNARY;

import dev.jnbe.property.Dice;
import dev.jnbe.script.Expr.Literal;
import dev.jnbe.script.Expr.Name;
import dev.jnbe.script.Expr.Role;
import dev.jnbe.script.Step.Look;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Rounds of declarations, values, changes and questions. At the end all holes are solved, and all values are asked for. */
final class RandomScript {
    private final Dice dice;
    private final Set<Feature> features;
    private final Signature signature = new Signature();
    private final List<Step> steps = new ArrayList<>();
    private final List<Step.Ask> comparisons = new ArrayList<>();
    private final Set<Step.Rule> probed = new HashSet<>();

    private RandomScript(Dice dice, Set<Feature> features) {
        this.dice = dice;
        this.features = features;
    }

    static Script of(Dice dice, Set<Feature> features) {
        RandomScript script = new RandomScript(dice, features);
        script.declareWhatIsKnown();
        for (int round = dice.between(3, 4); round > 0; round--) {
            script.round();
        }
        script.signature.openHoles().forEach(script::solve);
        script.ask(100);
        return new Script(features, script.steps);
    }

    /** What a global's rules and solutions may call, so that nothing calls itself. */
    static List<Name> globalsBefore(Name global, Signature signature) {
        return signature.names().stream()
                .takeWhile(name -> !name.equals(global))
                .filter(name -> name.role() != Role.VALUE)
                .filter(name -> name.role() != Role.VARIABLE || global.role() == Role.HOLE)
                .toList();
    }

    private void add(Step step) {
        signature.apply(step);
        steps.add(step);
    }

    private void declare(List<Name> names) {
        names.forEach(name -> add(new Step.Declare(name, List.of())));
    }

    private void declareWhatIsKnown() {
        if (features.contains(Feature.HOST_VALUES)) {
            declare(Known.OF_PROGRAM);
            declare(Known.VARIABLES);
        }
        declare(Known.CONSTRUCTORS);
        if (features.contains(Feature.OPERATIONS)) {
            declare(Known.OPERATIONS);
        }
        if (features.contains(Feature.EQUALITIES)) {
            declare(Known.FOR_EQUALITIES);
            Name content = new Name("X", Role.PATTERN_VARIABLE, DATA);
            Name evidence = new Name("Y", Role.PATTERN_VARIABLE, PROOF);
            add(new Step.Rule(Known.CONTENT.apply(Known.MAKE.apply(content, evidence)), content));
            add(new Step.Rule(Known.EVIDENCE.apply(Known.MAKE.apply(content, evidence)), evidence));
        }
    }

    private void round() {
        moveMarks();
        for (int i = dice.between(2, 4); i > 0; i--) {
            declareGlobal();
        }
        for (int i = dice.between(2, 3); i > 0; i--) {
            makeValue();
        }
        for (Name symbol : signature.names(Role.SYMBOL)) {
            for (Step.Rule rule : signature.rules(symbol)) {
                if (probed.add(rule) && dice.percent(80)) {
                    probe(rule);
                }
            }
        }
        ask(25);
        for (int changes = features.contains(Feature.SEARCH) ? 3 : 1; changes > 0; changes--) {
            moveMarks();
            List<Name> symbols = signature.names().stream()
                    .filter(name -> name.role() == Role.SYMBOL || name.role() == Role.OPERATION)
                    .filter(name -> !Known.FOR_EQUALITIES.contains(name))
                    .toList();
            while (!symbols.isEmpty() && dice.percent(40)) {
                addRule(dice.pick(symbols), 2);
            }
            signature.openHoles().stream().filter(hole -> dice.percent(35)).forEach(this::solve);
            ask(25);
        }
    }

    private void moveMarks() {
        while (features.contains(Feature.SEARCH) && dice.percent(55)) {
            int open = signature.openMarks();
            if (open == 0 || dice.percent(40)) {
                add(new Step.OpenMark());
            } else {
                int mark = dice.percent(70) ? open - 1 : dice.below(open);
                add(dice.percent(70) ? new Step.RollBack(mark) : new Step.CloseMark(mark));
                ask(15);
            }
        }
    }

    private Type type(int leastArity, int mostArity) {
        boolean sorted = features.contains(Feature.EQUALITIES);
        List<Type> parameters = Stream.generate(() -> {
                    if (sorted && dice.percent(35)) {
                        return dice.pick(List.of(PROOF, RECORD));
                    }
                    return dice.percent(70)
                            ? DATA
                            : dice.pick(List.of(UNARY, UNARY, UNARY, UNARY, BINARY, DATA.from(UNARY)));
                })
                .limit(dice.between(leastArity, mostArity))
                .toList();
        return (sorted && dice.percent(25) ? dice.pick(List.of(PROOF, RECORD)) : DATA).from(parameters);
    }

    /** A function that is short of arguments takes and gives only data, since a quoted λ does not keep its type. */
    private static boolean isPlain(Type type) {
        return type.arity() == 0
                || Stream.concat(type.parameters().stream(), Stream.of(type))
                        .allMatch(part -> part.result().equals(DATA.result()));
    }

    private static Type plain(Type type) {
        return isPlain(type) ? type : type.after(type.arity());
    }

    private void declareGlobal() {
        int kind = dice.below(features.contains(Feature.HOLES) ? 12 : 10);
        if (kind < 2) {
            declareRepeatedCall();
        } else if (kind < 6) {
            Name symbol = new Name(dice.name("f"), Role.SYMBOL, type(dice.percent(90) ? 1 : 0, 3));
            declare(List.of(symbol));
            for (int i = dice.below(5); i > 0; i--) {
                addRule(symbol, 2);
            }
            if (dice.percent(35)) {
                addRule(symbol, 0);
            }
        } else if (kind < 7) {
            declare(List.of(new Name(dice.name("c"), dice.percent(50) ? Role.OPAQUE : Role.CONSTRUCTOR, type(0, 3))));
        } else if (kind < 10) {
            Name name = new Name(dice.name("d"), Role.DEFINITION, type(0, 2));
            add(new Step.Define(name, body(name), features.contains(Feature.SEARCH) ? dice.below(4) : 0));
        } else {
            Name hole = new Name(dice.name("h"), Role.HOLE, plain(type(0, dice.below(3))));
            add(new Step.Declare(hole, List.of(body(hole), body(hole), body(hole))));
        }
    }

    /** A symbol that is small enough to be inlined and that no switch can match, and a rule that calls it twice alike. */
    private void declareRepeatedCall() {
        Name small = new Name(dice.name("f"), Role.SYMBOL, DATA.from(dice.pick(List.of(DATA, UNARY))));
        declare(List.of(small));
        Stream.generate(() -> new RandomRule(dice, features, signature, small).make(2))
                .limit(30)
                .filter(rule -> rule.right().size() < 3 && rule.left().size() < 6)
                .filter(rule -> rule.left().arguments().stream()
                        .anyMatch(pattern -> pattern instanceof Expr.Lambda || pattern.startsWith(Role.SYMBOL)))
                .limit(dice.between(1, 2))
                .forEach(this::add);
        Name caller = new Name(dice.name("f"), Role.SYMBOL, small.type());
        Name argument =
                new Name(dice.name("X"), Role.PATTERN_VARIABLE, small.type().parameter(0));
        declare(List.of(caller));
        add(new Step.Rule(caller.apply(argument), Known.CONS.apply(small.apply(argument), small.apply(argument))));
    }

    private Expr body(Name global) {
        return new RandomExprs(dice, features, signature, globalsBefore(global, signature))
                .term(global.type(), List.of(), dice.between(global.role() == Role.HOLE ? 0 : 1, 2));
    }

    private void addRule(Name symbol, int depth) {
        add(new RandomRule(dice, features, signature, symbol).make(depth));
    }

    private void solve(Step.Declare hole) {
        add(new Step.Solve(hole.name(), dice.pick(hole.candidates())));
    }

    private RandomExprs terms(boolean withValues) {
        List<Name> usable = signature.names().stream()
                .filter(name -> name.role() != Role.VALUE || withValues)
                .toList();
        return new RandomExprs(dice, features, signature, usable);
    }

    /** A call that the rule matches or nearly matches, perhaps only once some holes are solved. */
    private void probe(Step.Rule rule) {
        RandomExprs terms = terms(false);
        Type type = rule.left().type();
        Expr call = terms.filled(
                terms.instance(rule, List.of(), dice.between(1, 2)), type.after(type.arity()), List.of(), 1);
        List<Expr> arguments = call.arguments().stream()
                .map(argument ->
                        features.contains(Feature.HOLES) && dice.percent(50) ? hidden(argument, List.of()) : argument)
                .toList();
        int early = dice.below(arguments.size() + 1);
        Expr function = call.head().apply(arguments.subList(0, early));
        if (features.contains(Feature.HOST_VALUES) && isPlain(function.type()) && dice.percent(40)) {
            function = value(function);
            add(new Step.Ask(Look.QUOTE, (Name) function, (Name) function));
        }
        Name value = value(function.apply(arguments.subList(early, arguments.size())));
        if (dice.percent(50)) {
            add(new Step.Ask(Look.QUOTE, value, value));
        }
    }

    /** The term with a new hole in place of a part, which is the first of the hole's candidates. */
    private Expr hidden(Expr term, List<Name> scope) {
        RandomExprs terms = terms(false);
        List<Expr> arguments = term.arguments();
        if (term instanceof Expr.Lambda lambda && dice.percent(70)) {
            Name variable = terms.local(lambda.parameter());
            return Expr.Lambda.over(variable, hidden(lambda.open(variable), RandomExprs.with(scope, variable)));
        } else if (!arguments.isEmpty() && dice.percent(55)) {
            int index = dice.below(arguments.size());
            arguments.set(index, hidden(arguments.get(index), scope));
            return term.head().apply(arguments);
        }
        Expr solution = Expr.abstracted(scope, term);
        if (!isPlain(solution.type())) {
            return term;
        }
        Name hole = new Name(dice.name("h"), Role.HOLE, solution.type());
        add(new Step.Declare(hole, List.of(solution, solution, terms.term(hole.type(), List.of(), 1))));
        return hole.apply(scope);
    }

    private void makeValue() {
        RandomExprs terms = terms(features.contains(Feature.HOST_VALUES));
        Type type = plain(type(0, dice.percent(25) ? 1 : 0));
        List<Name> symbols = signature.names(Role.SYMBOL).stream()
                .filter(name -> name.type().canGive(type))
                .toList();
        Expr term = symbols.isEmpty() || dice.percent(30)
                ? terms.term(type, List.of(), 3)
                : terms.call(dice.pick(symbols), type, List.of(), dice.between(2, 3));
        Name value = value(term);
        if (dice.percent(60)) {
            comparisons.add(new Step.Ask(Look.CONVERTIBLE, value, value(relativeOf(term))));
        }
    }

    private Name value(Expr term) {
        Name value = new Name(dice.name("v"), Role.VALUE, term.type());
        add(new Step.Define(value, term, 0));
        return value;
    }

    /** A term that is convertible with this one now, or may be later, or just fails to be. */
    private Expr relativeOf(Expr term) {
        Expr relative = term;
        try {
            if (dice.percent(60)) {
                relative = new Reference(signature.completed(dice.below(3)), features).normalForm(term);
            }
        } catch (Reference.OutOfFuel tooLong) {
            return term;
        }
        Map<Expr, Expr> swaps = Map.of(
                Known.X,
                Known.Y,
                Known.NIL,
                Known.ZERO,
                new Literal(1L),
                Known.SUCCESSOR.apply(Known.ZERO),
                new Literal("a"),
                Known.CONS.apply(Known.ZERO, new Literal("")),
                new Literal(2L),
                Known.SUCCESSOR.apply(new Literal(1L)),
                new Literal(""),
                Known.NIL,
                Known.ONE_PROOF,
                Known.OTHER_PROOF,
                Known.SOME_RECORD,
                Known.MAKE.apply(Known.CONTENT.apply(Known.SOME_RECORD), Known.ONE_PROOF));
        return relative.size() > 100
                ? term
                : relative.mapLeaves(0, (leaf, depth) -> dice.percent(40) ? swaps.getOrDefault(leaf, leaf) : leaf);
    }

    private void ask(int percent) {
        List<Name> values = signature.names(Role.VALUE);
        for (Step.Ask comparison : comparisons) {
            if (values.contains(comparison.value()) && values.contains(comparison.other()) && dice.percent(percent)) {
                add(comparison);
            }
        }
        for (Name value : values) {
            if (dice.percent(percent)) {
                add(new Step.Ask(dice.percent(70) ? Look.QUOTE : Look.WALK, value, value));
            }
        }
    }
}
