package dev.jnbe.compiler.types;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.graph.Components;
import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.text.Problem;
import dev.jnbe.runtime.types.Scheme;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The types of the sources' definitions. Each is inferred when it is first reached, and the answer does not depend on
 * what was asked before. Many threads may ask at once, and one that is stopped leaves nothing half done.
 */
final class ProgramTypes implements FileVocabulary.Schemes, Comparator<Definition> {
    final Declared declared;
    private final Map<Definition, Verdict> verdicts = new ConcurrentHashMap<>();

    ProgramTypes(Declared declared) {
        this.declared = declared;
    }

    @Override
    public Scheme of(Definition definition) {
        return verdict(definition).scheme();
    }

    /** The order of the sources. */
    @Override
    public int compare(Definition one, Definition other) {
        return Integer.compare(declared.order(one), declared.order(other));
    }

    Verdict verdict(Definition definition) {
        if (!verdicts.containsKey(definition)) {
            checkFrom(definition);
        }
        return requireNonNull(verdicts.get(definition));
    }

    private void checkFrom(Definition root) {
        Map<Definition, List<Equation>> equations = new HashMap<>();
        Map<Definition, Set<Definition>> mentions = new LinkedHashMap<>();
        ArrayDeque<Definition> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Run.poll();
            Definition next = pending.pop();
            if (!mentions.containsKey(next) && !verdicts.containsKey(next)) {
                List<Equation> own = Equation.allOf(next, declared);
                Set<Definition> mentioned = new LinkedHashSet<>();
                for (Equation equation : own) {
                    mentioned.addAll(equation.mentions);
                }
                equations.put(next, own);
                mentions.put(next, mentioned);
                pending.addAll(mentioned);
            }
        }
        for (List<Definition> component : Components.of(mentions)) {
            component.sort(this);
            Group group = Group.checked(component, equations, this);
            Problem cause = cause(component, group, mentions);
            Map<Definition, Verdict> found = new HashMap<>();
            for (Definition member : component) {
                List<Problem> own = group.problems(member);
                List<Definition> mentioned = List.copyOf(requireNonNull(mentions.get(member)));
                // Types that build on a fault would be of no use, and might grow too large all over again.
                Scheme scheme =
                        cause == null || declared.signature(member.head()) != null ? group.of(member) : Scheme.ANY;
                found.put(member, new Verdict(scheme, own, mentioned, own.isEmpty() ? cause : own.get(0)));
            }
            publish(component.get(0), found);
        }
    }

    /** The first verdicts stay. A thread that was overtaken may have seen only a part of the group. */
    private synchronized void publish(Definition member, Map<Definition, Verdict> found) {
        if (!verdicts.containsKey(member)) {
            verdicts.putAll(found);
        }
    }

    private @Nullable Problem cause(
            List<Definition> component, Group group, Map<Definition, Set<Definition>> mentions) {
        Set<Definition> members = new HashSet<>(component);
        for (Definition member : component) {
            if (!group.problems(member).isEmpty()) {
                return group.problems(member).get(0);
            }
            for (Definition other : requireNonNull(mentions.get(member))) {
                if (!members.contains(other) && verdict(other).cause() != null) {
                    return verdict(other).cause();
                }
            }
        }
        return null;
    }
}
