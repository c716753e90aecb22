package dev.jnbe.compiler.types;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.graph.Components;
import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.text.Problem;
import dev.jnbe.runtime.types.Catalogue;
import dev.jnbe.runtime.types.Monotype;
import dev.jnbe.runtime.types.Scheme;
import dev.jnbe.runtime.types.TypeError;
import dev.jnbe.runtime.types.Unifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Checks definitions that all reach each other. Declared types come first, which allows polymorphic recursion; then the
 * other functions are inferred from their clauses; then the remaining clauses and the rules are held to those types.
 */
final class Group implements FileVocabulary.Schemes {
    /** An inferred type may have so many distinct parts, and more for each node of its clauses. */
    private static final int MAX_PARTS = 2000;

    private static final int MAX_PARTS_PER_NODE = 4;

    private final List<Definition> members;
    private final Map<Definition, List<Equation>> equations;
    private final ProgramTypes program;
    private final Declared declared;

    /** The rules that take part in inference as clauses do. */
    private final Set<Equation> defining;

    private final Unifier unifier = new Unifier();
    private final Map<Definition, Scheme> schemes = new HashMap<>();
    private final Map<Definition, List<Problem>> problems = new HashMap<>();
    private final Map<Definition, Set<Definition>> inferred = new LinkedHashMap<>();

    /** The rules that need a narrower type than the clauses give. */
    private final Set<Equation> narrowing = new HashSet<>();

    private Group(
            List<Definition> members,
            Map<Definition, List<Equation>> equations,
            ProgramTypes program,
            Set<Equation> defining) {
        this.members = members;
        this.equations = equations;
        this.program = program;
        this.declared = program.declared;
        this.defining = defining;
    }

    static Group checked(List<Definition> members, Map<Definition, List<Equation>> equations, ProgramTypes program) {
        Group group = new Group(members, equations, program, Set.of());
        group.check();
        if (group.narrowing.isEmpty()) {
            return group;
        }
        Group narrower = new Group(members, equations, program, group.narrowing);
        narrower.check();
        return narrower.problems.isEmpty() ? narrower : group;
    }

    @Override
    public Scheme of(Definition definition) {
        Scheme scheme = schemes.get(definition);
        return scheme != null ? scheme : program.of(definition);
    }

    List<Problem> problems(Definition member) {
        return problems.getOrDefault(member, List.of());
    }

    private void check() {
        for (Definition member : members) {
            schemes.put(member, declaredType(member));
        }
        for (List<Definition> recursive : Components.of(inferred)) {
            recursive.sort(program);
            infer(recursive);
        }
        for (Definition member : members) {
            if (problems(member).isEmpty()) {
                verify(member);
            }
        }
    }

    /** A function that has none is put down for inference. */
    private Scheme declaredType(Definition member) {
        if (member.isStandIn()) {
            return Catalogue.ofPrelude(member.name);
        }
        Declared.Constructor constructor = declared.constructor(member.head());
        Declared.Signature signature = declared.signature(member.head());
        try {
            if (constructor != null) {
                return Scheme.closing(FileVocabulary.read(declared, constructor));
            } else if (signature != null) {
                return Scheme.closing(FileVocabulary.read(declared, signature));
            }
        } catch (TypeError error) {
            Place item =
                    constructor == null && signature != null ? signature.item().place() : member.place;
            report(member, Problem.error(item.source().at(error.at()), error.reason()));
            return Scheme.ANY;
        }
        List<Equation> own = definingEquations(member);
        if (own.isEmpty()) {
            String remedy = "; add `" + member.name + " : ` and its type";
            report(member, Problem.error(member.place, "the symbol `" + member.name + "` needs a signature" + remedy));
        } else {
            Set<Definition> mentions = new LinkedHashSet<>();
            for (Equation equation : own) {
                mentions.addAll(equation.mentions);
            }
            inferred.put(member, mentions);
        }
        return Scheme.ANY;
    }

    private List<Equation> definingEquations(Definition member) {
        List<Equation> chosen = new ArrayList<>();
        for (Equation equation : requireNonNull(equations.get(member))) {
            if (!equation.isRule || defining.contains(equation)) {
                chosen.add(equation);
            }
        }
        return chosen;
    }

    private void infer(List<Definition> recursive) {
        for (Definition member : recursive) {
            schemes.put(member, Scheme.of(unifier.fresh()));
        }
        long limit = MAX_PARTS;
        boolean sound = true;
        for (Definition member : recursive) {
            for (Equation equation : definingEquations(member)) {
                sound &= holds(member, equation, of(member).instance(unifier), false);
                limit += (long) MAX_PARTS_PER_NODE * equation.size();
            }
        }
        for (Definition member : recursive) {
            Scheme scheme = sound ? Scheme.closing(of(member).instance(unifier)) : Scheme.ANY;
            if (scheme.size() > limit) {
                report(member, Problem.error(member.place, "the type of `" + member.name + "` is too large to infer"));
                sound = false;
            }
            schemes.put(member, sound ? scheme : Scheme.ANY);
        }
    }

    private void verify(Definition member) {
        // What has no type is at fault already, or is recursive with something that is.
        if (of(member) == Scheme.ANY) {
            return;
        }
        Declared.Signature signature = declared.signature(member.head());
        for (Equation equation : requireNonNull(equations.get(member))) {
            if (equation.isRule) {
                if (!holds(member, equation, of(member).instance(unifier), true) && inferred.containsKey(member)) {
                    narrowing.add(equation);
                }
            } else if (signature != null) {
                holds(member, equation, FileVocabulary.read(declared, signature), false);
            }
        }
    }

    private boolean holds(Definition member, Equation equation, Monotype self, boolean leftDecides) {
        Problem problem = equation.check(self, leftDecides, unifier, new FileVocabulary(declared, equation.file, this));
        if (problem != null) {
            report(member, problem);
        }
        return problem == null;
    }

    private void report(Definition member, Problem problem) {
        problems.putIfAbsent(member, new ArrayList<>());
        problems(member).add(problem);
    }
}
