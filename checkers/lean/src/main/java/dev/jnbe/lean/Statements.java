package dev.jnbe.lean;

import dev.jnbe.lean.export.Printer;
import dev.jnbe.lean.kernel.Arithmetic;
import dev.jnbe.lean.kernel.Environment;
import dev.jnbe.lean.term.Constant;
import dev.jnbe.lean.term.Mentions;
import dev.jnbe.lean.term.Name;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says what the declarations of an accepted export state, and which axioms and trusted operations they rest on. */
final class Statements {
    /** A statement is a graph, whose tree may be astronomically large. */
    private static final int MAX_LENGTH = 100_000;

    private final Environment environment;
    private final Map<String, Constant> byText = new HashMap<>();

    Statements(Environment environment) {
        this.environment = environment;
        for (Constant constant : environment.constants()) {
            byText.put(constant.name().toString(), constant);
        }
    }

    /** Returns why a name cannot be shown, or null if all have been. */
    @Nullable
    Failure show(List<String> names, Listener listener) {
        List<String> texts = new ArrayList<>();
        for (String name : names) {
            Constant constant = byText.get(name);
            if (constant == null || !environment.isSafe(constant.name())) {
                String reason = constant == null ? "is not declared" : "is unsafe or partial, so it was not checked";
                return new Failure(0, Verdict.REJECTED, "`" + name + "` " + reason, null);
            }
            texts.add(describe(constant));
        }
        texts.forEach(listener::shown);
        return null;
    }

    private String describe(Constant constant) {
        List<String> levels =
                constant.levelParameters().stream().map(Name::toString).toList();
        List<Name> axioms = new ArrayList<>();
        List<Name> trusted = new ArrayList<>();
        for (Name name : foundationOf(constant)) {
            Constant used = environment.get(name);
            Arithmetic operation = operationOf(used);
            if (used instanceof Constant.Axiom) {
                axioms.add(name);
            } else if (operation != null && operation.isTrusted()) {
                trusted.add(name);
            }
        }
        return keyword(constant) + " " + constant.name()
                + (levels.isEmpty() ? "" : ".{" + String.join(", ", levels) + "}")
                + " : " + Printer.print(constant.type(), MAX_LENGTH)
                + (axioms.isEmpty() ? "\n  rests on no axioms" : "\n  rests on " + String.join(", ", sorted(axioms)))
                + (trusted.isEmpty() ? "" : "\n  trusts the definitions of " + String.join(", ", sorted(trusted)));
    }

    /** Only a definition is ever computed by its name. */
    private static @Nullable Arithmetic operationOf(Constant constant) {
        return constant instanceof Constant.Definition ? Arithmetic.named(constant.name()) : null;
    }

    private static String keyword(Constant constant) {
        if (constant instanceof Constant.Valued) {
            return constant instanceof Constant.Theorem
                    ? "theorem"
                    : constant instanceof Constant.Opaque ? "opaque" : "def";
        } else if (constant instanceof Constant.Axiom) {
            return "axiom";
        } else if (constant instanceof Constant.Inductive) {
            return "inductive";
        } else if (constant instanceof Constant.Constructor) {
            return "constructor";
        }
        return constant instanceof Constant.Recursor ? "recursor" : "quot";
    }

    static List<String> sorted(Collection<Name> names) {
        return names.stream().map(Name::toString).sorted().toList();
    }

    /** A constant and all that it rests on. */
    private Set<Name> foundationOf(Constant root) {
        Mentions mentions = new Mentions();
        Set<Name> seen = new HashSet<>();
        Deque<Name> waiting = new ArrayDeque<>(List.of(root.name()));
        while (!waiting.isEmpty()) {
            Constant next = environment.get(waiting.remove());
            if (!seen.add(next.name())) {
                continue;
            }
            waiting.addAll(mentions.newIn(next.type()));
            if (next instanceof Constant.Valued valued) {
                waiting.addAll(mentions.newIn(valued.value()));
            } else if (next instanceof Constant.Inductive inductive) {
                waiting.addAll(inductive.constructors());
            } else if (next instanceof Constant.Recursor recursor) {
                recursor.rules().forEach(rule -> waiting.addAll(mentions.newIn(rule.right())));
            }
            Arithmetic operation = operationOf(next);
            if (operation != null) {
                waiting.addAll(operation.inEquations());
            }
        }
        return seen;
    }
}
