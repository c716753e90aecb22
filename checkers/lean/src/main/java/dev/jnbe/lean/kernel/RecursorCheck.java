package dev.jnbe.lean.kernel;

import static dev.jnbe.lean.kernel.Family.join;
import static java.util.Objects.requireNonNull;

import dev.jnbe.Head;
import dev.jnbe.Value;
import dev.jnbe.lean.term.Constant;
import dev.jnbe.lean.term.Constant.Recursor;
import dev.jnbe.lean.term.Expr;
import dev.jnbe.lean.term.Name;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Works out, binder by binder, the type and the rules of each family's recursor, and requires the export to agree. */
final class RecursorCheck {
    private static final Name MAJOR = Name.of("t");

    private final Kernel kernel;
    private final Globals globals;
    private final List<Family> families;
    private final Constant.Inductive first;
    private final List<Value> parameters;
    private final boolean eliminatesLarge;
    private final boolean k;
    private final List<Recursor> recursors = new ArrayList<>();

    /** The recursions that have a hypothesis in the first recursor. All other recursors, and all rules, must have the same. */
    private final IdentityHashMap<Family.Case, List<Family.Recursion>> hypotheses = new IdentityHashMap<>();

    RecursorCheck(Kernel kernel, Globals globals, List<Family> families, boolean eliminatesLarge, boolean k) {
        this.kernel = kernel;
        this.globals = globals;
        this.families = families;
        this.eliminatesLarge = eliminatesLarge;
        this.k = k;
        first = families.get(0).inductive();
        parameters = families.get(0).parameters();
    }

    void check(List<Recursor> exported) {
        Fault.unlessEqual(exported.size(), families.size(), "the number of recursors", first.name());
        for (int i = 0; i < families.size(); i++) {
            int nested = i - first.block().size();
            Name name = nested < 0
                    ? first.block().get(i).child("rec")
                    : first.name().child("rec_" + (nested + 1));
            recursors.add(exported.stream()
                    .filter(recursor -> recursor.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new Fault("the block lacks the recursor `" + name + "`")));
            checkHeader(recursors.get(i), families.get(i));
        }
        globals.recursors.withholdRules(recursors);
        List<List<Value>> premises = new ArrayList<>();
        for (int i = 0; i < families.size(); i++) {
            premises.add(checkType(recursors.get(i), i));
        }
        int minor = parameters.size() + families.size();
        for (int i = 0; i < families.size(); i++) {
            List<Family.Case> cases = families.get(i).cases();
            for (int c = 0; c < cases.size(); c++) {
                checkRule(recursors.get(i), recursors.get(i).rules().get(c), cases.get(c), premises.get(i), minor++);
            }
        }
        globals.recursors.releaseRules();
    }

    private void checkHeader(Recursor recursor, Family family) {
        Name name = recursor.name();
        List<Name> levels = recursor.levelParameters();
        int own = eliminatesLarge ? 1 : 0;
        if (levels.size() != first.levelParameters().size() + own) {
            throw new Fault(
                    "`" + name + "` must eliminate " + (eliminatesLarge ? "into any sort" : "only into `Prop`"));
        }
        List<Name> expected = new ArrayList<>(recursors.get(0).levelParameters().subList(0, own));
        expected.addAll(first.levelParameters());
        Fault.unlessEqual(levels, expected, "the level parameters", name);
        Fault.unlessEqual(recursor.block(), first.block(), "the block", name);
        Fault.unlessEqual(recursor.parameters(), parameters.size(), "the number of parameters", name);
        Fault.unlessEqual(recursor.motives(), families.size(), "the number of motives", name);
        int cases = families.stream().mapToInt(each -> each.cases().size()).sum();
        Fault.unlessEqual(recursor.minors(), cases, "the number of minor premises", name);
        Fault.unlessEqual(recursor.indices(), family.indices().size(), "the number of indices", name);
        Fault.unlessEqual(recursor.k(), k, "the flag `k`", name);
        List<Name> ruled =
                recursor.rules().stream().map(Recursor.Rule::constructor).toList();
        Fault.unlessEqual(ruled, family.inductive().constructors(), "the constructors in the rules", name);
    }

    /** Returns variables for the parameters, the motives and the minor premises. */
    private List<Value> checkType(Recursor recursor, int index) {
        Typing typing = kernel.typingOf(recursor, 0);
        typing.sortOf(Typing.closed(recursor.type()), typing.empty);
        String subject = "the type of `" + recursor.name() + "`";
        Binders type = new Binders(globals, subject, typing.eval(recursor.type(), typing.empty)).expect(parameters);
        Universe target = eliminatesLarge
                ? globals.universes.parameter(recursor.levelParameters().get(0))
                : globals.universes.zero;
        List<Value> motives = new ArrayList<>();
        for (Family family : families) {
            Value motive = type.open();
            binders(subject, motive).expect(indicesAndMajor(family)).expectResult(globals.sort(target));
            motives.add(motive);
        }
        List<Value> premises = join(parameters, motives);
        for (int i = 0; i < families.size(); i++) {
            for (Family.Case each : families.get(i).cases()) {
                Value minor = type.open();
                checkMinor(subject, minor, each, motives, motives.get(i));
                premises.add(minor);
            }
        }
        List<Value> targets = indicesAndMajor(families.get(index));
        type.expect(targets).expectResult(globals.apply(motives.get(index), targets));
        requireWrittenOut(recursor, families.get(index), subject);
        return premises;
    }

    /** Reduction finds the type of the major premise without evaluating anything. */
    private static void requireWrittenOut(Recursor recursor, Family family, String subject) {
        Expr rest = recursor.type();
        for (int i = 0; i < recursor.premises() + recursor.indices() && rest instanceof Expr.Pi pi; i++) {
            rest = pi.body;
        }
        if (!(rest instanceof Expr.Pi major
                && major.domain.head() instanceof Expr.Reference type
                && type.name.equals(family.inductive().name()))) {
            throw new Fault(subject + " must be written out as far as its major premise");
        }
    }

    private Binders binders(String subject, Value variable) {
        return new Binders(globals, subject, Binders.typeOf(globals, variable));
    }

    private List<Value> indicesAndMajor(Family family) {
        return join(
                family.indices(), List.of(globals.variable(MAJOR, globals.apply(family.former(), family.indices()))));
    }

    private List<Value> indicesAndMajor(Family.Recursion recursion) {
        return join(recursion.indices(), List.of(globals.apply(recursion.field(), recursion.arguments())));
    }

    private void checkMinor(String subject, Value minor, Family.Case each, List<Value> motives, Value motive) {
        List<Family.Recursion> recursions =
                hypotheses.computeIfAbsent(each, absent -> chooseHypotheses(subject, minor, each, motives));
        Binders type = binders(subject, minor).expect(each.fields());
        for (Family.Recursion recursion : recursions) {
            binders(subject, type.open())
                    .expect(recursion.arguments())
                    .expectResult(globals.apply(motives.get(recursion.family()), indicesAndMajor(recursion)));
        }
        type.expectResult(globals.apply(motive, join(each.indices(), List.of(each.built()))));
    }

    /** Of the recursions that a field can have, the one that the minor premise names, or else one that is required. */
    private List<Family.Recursion> chooseHypotheses(
            String subject, Value minor, Family.Case each, List<Value> motives) {
        Binders type = binders(subject, minor).expect(each.fields());
        List<Family.Recursion> chosen = new ArrayList<>();
        for (Value field : each.fields()) {
            List<Family.Recursion> possible = each.recursions().stream()
                    .filter(recursion -> recursion.field().equals(field))
                    .toList();
            possible.stream()
                    .filter(recursion -> isNextHypothesis(subject, type.rest(), motives.get(recursion.family()), field))
                    .findFirst()
                    .or(() ->
                            possible.stream().filter(Family.Recursion::required).findFirst())
                    .ifPresent(recursion -> {
                        chosen.add(recursion);
                        type.open();
                    });
        }
        return chosen;
    }

    private boolean isNextHypothesis(String subject, Head rest, Value motive, Value field) {
        if (!rest.is(globals.pi)) {
            return false;
        }
        Binders hypothesis = new Binders(globals, subject, rest.argument(0));
        hypothesis.openAll();
        Head claim = hypothesis.rest();
        return claim.is(motive)
                && globals.workspace
                        .head(claim.argument(claim.argumentCount() - 1))
                        .is(field);
    }

    private void checkRule(Recursor recursor, Recursor.Rule rule, Family.Case each, List<Value> premises, int minor) {
        String subject = "the rule of `" + recursor.name() + "` for `" + rule.constructor() + "`";
        Fault.unlessEqual(rule.fields(), each.fields().size(), "the number of fields in the rule", rule.constructor());
        Typing typing = kernel.typingOf(recursor, 1);
        Context context = typing.empty;
        Expr body = Typing.closed(rule.right());
        for (Value variable : join(premises, each.fields())) {
            if (!(body instanceof Expr.Lambda lambda)) {
                throw new Fault(subject + " has too few binders");
            }
            Value domain = typing.bind(lambda, context).type;
            new Binders(globals, subject, domain).expectResult(Binders.typeOf(globals, variable));
            context = context.with(lambda.name, domain, variable);
            body = lambda.body;
        }
        typing.infer(body, context);
        Value right = typing.eval(body, context);
        if (!isMinorApplied(globals.workspace.head(right), premises.get(minor), each, premises)) {
            throw new Complaints(globals)
                    .about(subject + " must apply its minor premise to the fields and the recursive calls", right);
        }
    }

    private boolean isMinorApplied(Head right, Value minor, Family.Case each, List<Value> premises) {
        int fields = each.fields().size();
        List<Family.Recursion> recursions = requireNonNull(hypotheses.get(each));
        boolean agrees = right.is(minor) && right.argumentCount() == fields + recursions.size();
        for (int i = 0; agrees && i < fields; i++) {
            agrees = areSame(right.argument(i), each.fields().get(i));
        }
        for (int i = 0; agrees && i < recursions.size(); i++) {
            Family.Recursion recursion = recursions.get(i);
            Value recursor = globals.atOwnLevels(recursors.get(recursion.family())).value;
            agrees = areSame(
                    globals.apply(right.argument(fields + i), recursion.arguments()),
                    globals.apply(recursor, join(premises, indicesAndMajor(recursion))));
        }
        return agrees;
    }

    /** Without types, so that it also tells proofs apart. */
    private boolean areSame(Value left, Value right) {
        return globals.workspace.convertibleAt(left, right, LazyType.UNTYPED);
    }
}
