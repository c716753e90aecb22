package dev.jnbe.script;

import dev.jnbe.script.Expr.Name;
import dev.jnbe.script.Expr.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What the steps of a script have declared so far, and have not rolled back. */
final class Signature {
    private final List<Step> steps = new ArrayList<>();
    private final List<Integer> marks = new ArrayList<>();
    private final Set<Name> names = new LinkedHashSet<>();
    private final Map<Name, Expr> bodies = new HashMap<>();
    private final Map<Expr, List<Step.Rule>> rules = new HashMap<>();

    void apply(Step step) {
        if (!allows(step)) {
            throw new IllegalArgumentException("it mentions what is not there: " + step);
        } else if (step instanceof Step.OpenMark) {
            marks.add(steps.size());
        } else if (step instanceof Step.CloseMark close) {
            marks.subList(close.mark(), marks.size()).clear();
        } else if (step instanceof Step.RollBack back) {
            marks.subList(back.mark() + 1, marks.size()).clear();
            rollBack(marks.get(back.mark()));
        } else if (!(step instanceof Step.Ask)) {
            add(step);
        }
    }

    boolean allows(Step step) {
        int mark = step instanceof Step.RollBack back
                ? back.mark()
                : step instanceof Step.CloseMark close ? close.mark() : -1;
        return mark < marks.size()
                && !(step instanceof Step.Solve solve && bodies.containsKey(solve.hole()))
                && step.uses().stream()
                        .flatMap(Expr::names)
                        .allMatch(name -> name.role() == Role.PATTERN_VARIABLE || names.contains(name));
    }

    private void add(Step step) {
        steps.add(step);
        if (step instanceof Step.Declare declare) {
            names.add(declare.name());
        } else if (step instanceof Step.Define define) {
            names.add(define.name());
            bodies.put(define.name(), define.body());
        } else if (step instanceof Step.Solve solve) {
            bodies.put(solve.hole(), solve.solution());
        } else if (step instanceof Step.Rule rule) {
            rules.computeIfAbsent(rule.left().head(), symbol -> new ArrayList<>())
                    .add(rule);
        }
    }

    /** A later value lasts unless it mentions a global that is dropped. */
    private void rollBack(int kept) {
        List<Step> all = List.copyOf(steps);
        steps.clear();
        names.clear();
        bodies.clear();
        rules.clear();
        all.subList(0, kept).forEach(this::add);
        for (Step step : all.subList(kept, all.size())) {
            if (step instanceof Step.Define define && define.name().role() == Role.VALUE && allows(step)) {
                add(step);
            }
        }
    }

    int openMarks() {
        return marks.size();
    }

    /** In the order of their declarations. */
    List<Name> names() {
        return List.copyOf(names);
    }

    List<Name> names(Role role) {
        return names.stream().filter(name -> name.role() == role).toList();
    }

    /** Of a definition, a value or a solved hole; otherwise null. */
    Expr body(Expr name) {
        return bodies.get(name);
    }

    List<Step.Rule> rules(Expr symbol) {
        return rules.getOrDefault(symbol, List.of());
    }

    List<Step.Declare> openHoles() {
        return steps.stream()
                .flatMap(step -> step instanceof Step.Declare declare ? Stream.of(declare) : Stream.empty())
                .filter(declare -> declare.name().role() == Role.HOLE && body(declare.name()) == null)
                .toList();
    }

    /** The shortest way to this state, which is the same whatever the order of solving has been. */
    List<Step> steps() {
        return steps.stream()
                .sorted(Comparator.comparing(
                        step -> step instanceof Step.Solve solve ? solve.hole().text() : ""))
                .toList();
    }

    /** This signature, with one of its candidates for each open hole. */
    Signature completed(int choice) {
        Signature full = new Signature();
        steps.forEach(full::add);
        for (Step.Declare hole : openHoles()) {
            full.add(new Step.Solve(
                    hole.name(),
                    hole.candidates().get(choice % hole.candidates().size())));
        }
        return full;
    }
}
